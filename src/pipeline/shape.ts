import { describeType, describeValue } from '../document/describe.js';
import { asObject, isExtension, type JsonObject, jsonTypeOf } from '../document/json.js';
import { COMPONENT_SECTIONS, type NodeKind, PATH_ITEM_FIELDS, type Slot, slotOf } from '../document/nodes.js';
import { joinPointer, type Located, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { isReference, resolveRef } from '../references/resolve.js';
import { loopObstacle } from '../schema/obstacles.js';
import { type Finding, warningAt } from './findings.js';

/** Finds components and paths whose `$ref`s go round in a circle. Each circle is reported once. */
export function findReferenceLoops(document: OpenApiDocument): Finding[] {
  const sections = Object.values(COMPONENT_SECTIONS).map((section) => `/components/${section}`);
  const findings: Finding[] = [];
  const followed = new Set<unknown>();
  for (const section of [...PATH_ITEM_FIELDS.map((field) => `/${field}`), ...sections]) {
    for (const [name, value] of Object.entries(asObject(valueAt(document, section)))) {
      if (!isReference(value)) continue;
      const trail = new Set<unknown>();
      let link: Located | undefined = { value, pointer: joinPointer(section, name) };
      while (link && isReference(link.value) && !followed.has(link.value)) {
        followed.add(link.value);
        trail.add(link.value);
        link = resolveRef(document, link.value.$ref);
      }
      if (!link || !isReference(link.value) || !trail.has(link.value)) continue;
      const { pointer, code, message } = loopObstacle(link.value.$ref, `${link.pointer}/$ref`);
      findings.push(warningAt(pointer, code, message));
    }
  }
  return findings;
}

/**
 * Finds parts that are an object where a list belongs, or the like. Transforms pass those through.
 * What is wrong inside a schema is for the audit to say.
 */
export function findMalformedParts(document: OpenApiDocument): Finding[] {
  const findings: Finding[] = [];
  const path: (string | number)[] = [];

  function expect(type: 'object' | 'array' | 'string', value: unknown): boolean {
    if (jsonTypeOf(value) === type) return true;
    const message = `Expected ${describeType(type)}, found ${describeValue(value)}. It was left as it is.`;
    findings.push(warningAt(joinPointer('', ...path), 'malformed-document', message));
    return false;
  }

  function checkNode(kind: NodeKind, node: unknown): void {
    if (!expect('object', node)) return;
    for (const field of Object.keys(node as JsonObject)) {
      const slot = slotOf(kind, field);
      const content = (node as JsonObject)[field];
      // An extension may have any shape.
      if (content === undefined || isExtension(field)) continue;
      path.push(field);
      if (slot) checkSlot(slot, content);
      else if (kind === 'Operation' && field === 'tags' && expect('array', content))
        checkEach(undefined, content);
      path.pop();
    }
  }

  function checkSlot({ kind, holds }: Slot, content: unknown): void {
    if (holds === 'one') {
      if (kind !== 'Schema') checkNode(kind, content);
    } else if (expect(holds === 'list' ? 'array' : 'object', content) && kind !== 'Schema')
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
