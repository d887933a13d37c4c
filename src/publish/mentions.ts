/** Takes removed properties out of the keywords that name them. */
import { mapValues } from '../document/edit.js';
import { asObject, isObject, type JsonObject } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import { certainParts } from '../schema/parts.js';
import { type HiddenProperties, withEnclosing } from './hidden-properties.js';
import type { Removal } from './removal.js';
import { editList, isEmpty } from './tidy.js';

export function removeMentions(removal: Removal, hidden: HiddenProperties): void {
  for (const node of removal.nodes.values()) {
    if (node.kind === 'Schema') fromSchema(node, removal, hidden);
    else if (node.kind === 'Encoding' && node.parent?.kind === 'MediaType' && node.field === 'encoding') {
      if (hidden.isGone(node.key, hidden.possible([node.parent.value.schema])))
        removal.remove([node.pointer]);
    }
  }
}

function fromSchema(node: Node, removal: Removal, hidden: HiddenProperties): void {
  const { value, pointer } = node;
  let parts: JsonObject[][] | undefined;
  const isGone = (name: unknown) => {
    if (typeof name !== 'string' || !hidden.names.has(name)) return false;
    parts ??= [certainParts(withEnclosing(node), hidden.dialect), hidden.possible(withEnclosing(node))];
    // What always applies decides. Alternatives only count where that is silent.
    const declaring = parts.find((each) => Object.values(hidden.fateOf(name, each)).includes(true));
    return hidden.isGone(name, declaring ?? []);
  };
  const withoutGone = (names: unknown) => editList(names, (name) => (isGone(name) ? undefined : name));

  const required = withoutGone(value.required);
  if (required !== value.required) {
    // Asking for less there would change which values fit the schema around it.
    const isCondition = node.field === 'not' || node.field === 'if';
    const isSpent =
      required === undefined && Object.keys(value).length === 1 && withEnclosing(node).length > 1;
    if (isCondition || isSpent) removal.remove([pointer]);
    else removal.replace(`${pointer}/required`, required);
  }
  if (isObject(value.dependentRequired)) {
    const left = mapValues(value.dependentRequired, (names, name) =>
      isGone(name) ? undefined : withoutGone(names),
    );
    if (left !== value.dependentRequired) {
      removal.replace(`${pointer}/dependentRequired`, isEmpty(left) ? undefined : left);
    }
  }
  const dependents = Object.keys(asObject(value.dependentSchemas)).filter(isGone);
  removal.remove(dependents.map((name) => joinPointer(pointer, 'dependentSchemas', name)));
  if (isGone(asObject(value.discriminator).propertyName)) removal.remove([`${pointer}/discriminator`]);
}
