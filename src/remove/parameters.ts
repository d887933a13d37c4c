/** What is left of an operation's removed inputs: in the links to it, and by inheritance. */
import { mapValues } from '../document/edit.js';
import { asList, asObject, isObject } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { dereference } from '../references/resolve.js';
import type { HiddenProperties } from './hidden-properties.js';
import { redactValue, schemasOf } from './redact.js';
import type { Removal } from './removal.js';
import { isEmpty } from './tidy.js';

/** Takes removed parameters, bodies and properties out of what links pass to their operations. */
export function cleanLinks(removal: Removal, hidden: HiddenProperties): void {
  for (const { node: link, target = '' } of removal.references) {
    const operation = link.kind === 'Link' ? removal.nodes.get(target) : undefined;
    if (operation?.kind !== 'Operation') continue;
    const redact = (data: unknown, input: unknown) =>
      redactValue(data, schemasOf(asObject(dereference(removal.document, input)?.value), removal), hidden);
    const { parameters, requestBody } = link.value;
    if (isObject(parameters)) {
      const declared = [operation, operation.parent].flatMap((node) => parametersOf(node, removal));
      const left = mapValues(parameters, (data, key) => {
        const named = declared.filter(({ value, id }) => key === value.name || key === id);
        const staying = named.find(({ isRemoved }) => !isRemoved);
        return named.length > 0 ? staying && redact(data, staying.value) : data;
      });
      if (left !== parameters)
        removal.replace(`${link.pointer}/parameters`, isEmpty(left) ? undefined : left);
    }
    const body = removal.has(`${target}/requestBody`)
      ? undefined
      : redact(requestBody, operation.value.requestBody);
    if (body !== requestBody) removal.replace(`${link.pointer}/requestBody`, body);
  }
}

/** Warns of each removed parameter that overrode one of its path item, which now shows in its place. */
export function warnOfInherited(removal: Removal): Finding[] {
  return [...removal.nodes.values()].flatMap((node) => {
    if (node.kind !== 'Operation' || removal.covers(node.pointer)) return [];
    const inherited = new Set(
      parametersOf(node.parent, removal).flatMap(({ isRemoved, id }) => (isRemoved ? [] : id)),
    );
    return parametersOf(node, removal)
      .filter(({ isRemoved, id }) => isRemoved && inherited.has(id))
      .map(({ pointer, value }) => {
        const message = `The parameter "${value.name}" was removed, but the operation still inherits it from its path.`;
        const hint = 'Flag it there too, or move it to the other operations.';
        return warningAt(pointer, 'internal-in-use', message, hint);
      });
  });
}

function parametersOf(node: Node | undefined, removal: Removal) {
  return asList(node?.value.parameters).flatMap((entry, index) => {
    const pointer = joinPointer(node?.pointer ?? '', 'parameters', index);
    const value = dereference(removal.document, entry)?.value;
    return value ? { value, pointer, id: `${value.in}.${value.name}`, isRemoved: removal.has(pointer) } : [];
  });
}
