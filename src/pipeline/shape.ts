import { SECTIONS } from '../document/components.js';
import { describeType, describeValue } from '../document/describe.js';
import {
  asObject,
  isContainer,
  isExtension,
  isObject,
  type JsonObject,
  jsonTypeOf,
} from '../document/json.js';
import {
  isComponentKind,
  type NodeKind,
  OPERATION_FIELDS,
  PATH_ITEM_FIELDS,
  type Slot,
  slotOf,
} from '../document/nodes.js';
import { joinPointer, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { findReferenceLoops } from '../references/loops.js';
import { isReference } from '../references/resolve.js';
import { referenceLoop, UNQUOTED_REF_HINT } from '../schema/findings.js';
import { type Finding, warningAt } from './findings.js';

/** Finds components and paths whose `$ref`s go round in a circle. Each circle is reported once. */
export function warnOfLoops(document: OpenApiDocument): Finding[] {
  const sections = [
    ...PATH_ITEM_FIELDS.map((field) => `/${field}`),
    ...SECTIONS.map((name) => `/components/${name}`),
  ];
  const starts = sections.flatMap((section) =>
    Object.entries(asObject(valueAt(document, section)))
      .filter(([, value]) => isReference(value))
      .map(([name, value]) => ({ value, pointer: joinPointer(section, name) })),
  );
  return findReferenceLoops(document, starts).map(([entry]) => {
    const { pointer, code, message } = referenceLoop(entry.value.$ref, `${entry.pointer}/$ref`);
    return warningAt(pointer, code, message);
  });
}

/**
 * Finds parts that are an object where a list belongs, or the like. Transforms pass those through.
 * Of a schema only `$ref` is looked at: the rest is for the audit to say.
 */
export function findMalformedParts(document: OpenApiDocument): Finding[] {
  const findings: Finding[] = [];
  const path: (string | number)[] = [];

  function expect(type: 'object' | 'array' | 'string', value: unknown): boolean {
    if (jsonTypeOf(value) === type) return true;
    const message = `Expected ${describeType(type)}, found ${describeValue(value)}. It was left as it is.`;
    report(message, value === null && path.at(-1) === '$ref' ? UNQUOTED_REF_HINT : undefined);
    return false;
  }

  function report(message: string, hint?: string): void {
    findings.push(warningAt(joinPointer('', ...path), 'malformed-document', message, hint));
  }

  function checkNode(kind: NodeKind, node: unknown): void {
    if (kind === 'Schema' ? !isObject(node) : !expect('object', node)) return;
    for (const field of Object.keys(node as JsonObject)) {
      const slot = slotOf(kind, field);
      const content = (node as JsonObject)[field];
      // An extension may have any shape.
      if (content === undefined || isExtension(field)) continue;
      path.push(field);
      if (slot) checkSlot(slot, content, kind === 'Schema');
      else if (field === '$ref' && isComponentKind(kind)) expect('string', content);
      else if (kind === 'PathItem' && OPERATION_FIELDS.includes(field.toLowerCase()))
        report(
          `"${field}" is no operation, since methods are written in lower case.`,
          `Write "${field.toLowerCase()}".`,
        );
      else if (kind === 'Operation' && field === 'tags' && expect('array', content))
        checkEach(undefined, content);
      path.pop();
    }
  }

  function checkSlot({ kind, holds }: Slot, content: unknown, isInSchema: boolean): void {
    if (isInSchema && kind !== 'Schema') return;
    if (holds === 'one') checkNode(kind, content);
    else if (isInSchema ? isContainer(content) : expect(holds === 'list' ? 'array' : 'object', content))
      checkEach(kind, content);
  }

  /** Without a kind, the entries are names. */
  function checkEach(kind: NodeKind | undefined, entries: unknown): void {
    for (const key of Array.isArray(entries) ? entries.keys() : Object.keys(entries as JsonObject)) {
      const entry = (entries as JsonObject)[key];
      if (entry === undefined) continue;
      path.push(key);
      if (kind) checkNode(kind, entry);
      else expect('string', entry);
      path.pop();
    }
  }

  checkNode('Document', document);
  return findings;
}
