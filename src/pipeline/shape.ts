import { describeType, describeValue } from '../document/describe.js';
import { asObject, isObject, jsonTypeOf } from '../document/json.js';
import { COMPONENT_SECTIONS, kindsLeadingTo, type Slot, slotOf } from '../document/nodes.js';
import { joinPointer, valueAt } from '../document/pointer.js';
import { isReference, type Located, resolveRef } from '../document/references.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Node, walk } from '../document/walk.js';
import { loopObstacle } from '../schema/obstacles.js';
import { type Finding, warningAt } from './findings.js';

/** All that surrounds schemas. What is wrong inside a schema is for the audit to say. */
const STRUCTURE = [...kindsLeadingTo(['Header', 'Example', 'Link'])];

/** Finds components and paths whose `$ref`s go round in a circle. Each circle is reported once. */
export function findReferenceLoops(document: OpenApiDocument): Finding[] {
  const sections = Object.values(COMPONENT_SECTIONS).map((section) => `/components/${section}`);
  const findings: Finding[] = [];
  const followed = new Set<unknown>();
  for (const section of ['/paths', '/webhooks', ...sections]) {
    for (const [name, value] of Object.entries(asObject(valueAt(document, section)))) {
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

/** Finds parts that are an object where a list belongs, or the like. Transforms pass those through. */
export function findMalformedParts(document: OpenApiDocument): Finding[] {
  const findings: Finding[] = [];

  function expect(type: 'object' | 'array' | 'string', value: unknown, pointer: () => string): boolean {
    if (jsonTypeOf(value) === type) return true;
    const message = `Expected ${describeType(type)}, found ${describeValue(value)}. It was left as it is.`;
    findings.push(warningAt(pointer(), 'malformed-document', message));
    return false;
  }

  function checkSlot({ kind, holds }: Slot, content: unknown, pointer: () => string): void {
    if (kind === 'Schema' && holds === 'one') return;
    if (!expect(holds === 'list' ? 'array' : 'object', content, pointer)) return;
    if (holds === 'one' || kind === 'Schema') return;
    for (const [key, child] of Object.entries(content as object)) {
      if (child !== undefined && !isObject(child)) expect('object', child, () => joinPointer(pointer(), key));
    }
  }

  function checkNode({ kind, value, pointer }: Node): void {
    for (const field of Object.keys(value)) {
      const content = value[field];
      if (content === undefined) continue;
      const slot = slotOf(kind, field);
      const fieldPointer = () => joinPointer(pointer, field);
      if (slot) checkSlot(slot, content, fieldPointer);
      else if (kind === 'Operation' && field === 'tags' && expect('array', content, fieldPointer)) {
        for (const [index, tag] of (content as unknown[]).entries()) {
          expect('string', tag, () => joinPointer(pointer, field, index));
        }
      }
    }
  }

  walk(document, Object.fromEntries(STRUCTURE.map((kind) => [kind, checkNode])));
  return findings;
}
