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
    if (!isObject(node)) return void expect('object', node);
    for (const field in node) {
      const content = node[field];
      // An extension may have any shape.
      if (content === undefined || isExtension(field)) continue;
      const slot = slotOf(kind, field);
      path.push(field);
      if (slot) checkSlot(slot, content);
      else if (field === '$ref' && isComponentKind(kind)) expect('string', content);
      else if (kind === 'PathItem' && OPERATION_FIELDS.includes(field.toLowerCase()))
        report(
          `"${field}" is no operation, since methods are written in lower case.`,
          `Write "${field.toLowerCase()}".`,
        );
      else if (kind === 'Operation' && field === 'tags' && expect('array', content))
        checkEach(content, (tag) => expect('string', tag));
      path.pop();
    }
  }

  function checkSlot({ kind, holds }: Slot, content: unknown): void {
    const check = (value: unknown) => (kind === 'Schema' ? checkSchema(value) : checkNode(kind, value));
    if (holds === 'one') check(content);
    else if (expect(holds === 'list' ? 'array' : 'object', content)) checkEach(content, check);
  }

  function checkSchema(schema: unknown): void {
    if (!isObject(schema)) return;
    for (const keyword in schema) {
      const content = schema[keyword];
      if (typeof content === 'string' || content === undefined) continue;
      const slot = slotOf('Schema', keyword);
      path.push(keyword);
      if (keyword === '$ref') expect('string', content);
      else if (slot?.kind === 'Schema' && slot.holds === 'one') checkSchema(content);
      else if (slot?.kind === 'Schema') checkEach(content, checkSchema);
      path.pop();
    }
  }

  function checkEach(entries: unknown, check: (entry: unknown) => void): void {
    if (!isContainer(entries)) return;
    for (const key in entries) {
      const entry = (entries as JsonObject)[key];
      path.push(key);
      if (entry !== undefined) check(entry);
      path.pop();
    }
  }

  checkNode('Document', document);
  return findings;
}
