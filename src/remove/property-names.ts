/** Takes removed properties out of the keywords that name them. */

import { mapValues } from '../document/edit.js';
import { addTo } from '../document/groups.js';
import { asObject, isObject } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';
import type { Node } from '../document/walk.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { declarationsIn, isDeclaredIn } from '../schema/declarations.js';
import { certainParts, propertyNamesOf } from '../schema/parts.js';
import { type HiddenProperties, withEnclosing } from './hidden-properties.js';
import { editData } from './redact.js';
import type { Removal } from './removal.js';
import { editList, isEmpty, withoutNames } from './tidy.js';

export function removePropertyNames(removal: Removal, hidden: HiddenProperties): Finding[] {
  const schemas = [...removal.nodes.values()].filter(({ kind }) => kind === 'Schema');
  for (const node of schemas) removeNamesFromSchema(node, removal, hidden);
  for (const { kind, parent, field, key, pointer } of removal.nodes.values()) {
    if (kind !== 'Encoding' || parent?.kind !== 'MediaType' || field !== 'encoding') continue;
    if (createGoneTest(() => [parent.value.schema], hidden)(key)) removal.remove([pointer]);
  }
  removeDiscriminatorTags(schemas, removal, hidden);
  return findSharedDeclarations(schemas, removal, hidden);
}

/** Tells whether a property is gone from the value that these schemas describe. */
function createGoneTest(listSchemas: () => unknown[], hidden: HiddenProperties) {
  return (name: unknown): boolean => {
    if (typeof name !== 'string' || !hidden.names.has(name)) return false;
    const schemas = listSchemas();
    const certain = certainParts(schemas, hidden.dialect);
    // What always applies decides. Alternatives only count where that is silent.
    const isDeclared = isDeclaredIn(certain, name);
    return (
      hidden.isRemovedFromAny(name, certain) ||
      hidden.isGone(name, isDeclared ? certain : hidden.possible(schemas, { [name]: {} }))
    );
  };
}

function removeNamesFromSchema(node: Node, removal: Removal, hidden: HiddenProperties): void {
  const { value, pointer } = node;
  const isGone = createGoneTest(() => hidden.sameValueSchemas(node), hidden);
  const withoutGone = (names: unknown) => editList(names, (name) => (isGone(name) ? undefined : name));

  const declared = propertyNamesOf(value, hidden.dialect);
  const gone = declared.filter(isGone).map((name) => joinPointer(pointer, 'properties', name));
  const repeated = gone.filter((each) => !removal.has(each));
  const required = withoutGone(value.required);
  if (required !== value.required || gone.length > 0) {
    // Within an `if` or `not`, dropping one name would change the condition, so all of it goes.
    const condition = conditionAround(node);
    const isEmptied =
      required === undefined &&
      repeated.length === declared.length &&
      Object.keys(value).every((key) => key === 'required' || key === 'properties') &&
      withEnclosing(node).length > 1;
    removal.remove(condition || isEmptied ? [(condition ?? node).pointer] : repeated);
    if (required !== value.required) removal.replace(`${pointer}/required`, required);
  }
  const { enum: names, const: onlyName } = asObject(value.propertyNames);
  const namesLeft = withoutGone(names);
  if (isGone(onlyName) || (names && !namesLeft)) removal.remove([`${pointer}/propertyNames`]);
  else if (namesLeft !== names) removal.replace(`${pointer}/propertyNames/enum`, namesLeft);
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
  if (isObject(value.discriminator) && isGone(value.discriminator.propertyName))
    removal.remove([`${pointer}/discriminator`]);
}

/** The `if` or `not` that a schema is, or is a part of. */
function conditionAround(node: Node): Node | undefined {
  if (node.field === 'not' || node.field === 'if') return node;
  return node.parent && withEnclosing(node).length > 1 ? conditionAround(node.parent) : undefined;
}

/** Takes the values that picked removed schemas out of each discriminating property. */
function removeDiscriminatorTags(schemas: readonly Node[], removal: Removal, hidden: HiddenProperties): void {
  const places = new Map<unknown, string[]>();
  for (const { value, pointer } of schemas) addTo(places, value, pointer);
  for (const { value: schema } of schemas) {
    if (!isObject(schema.discriminator)) continue;
    const tags = hidden.removedTags(schema);
    if (tags.size === 0) continue;
    const family = certainParts([schema, ...hidden.subtypesOf(schema)], hidden.dialect);
    const declarations = declarationsIn(family, String(schema.discriminator.propertyName));
    const parts = certainParts(declarations, hidden.dialect);
    for (const pointer of parts.flatMap((part) => places.get(part) ?? [])) {
      for (const field of ['enum', 'examples', 'example', 'default']) {
        editData(removal, `${pointer}/${field}`, (data) =>
          tags.has(data) ? undefined : withoutNames(data, tags),
        );
      }
    }
  }
}

/** A schema that others may use as well keeps its property, though one that builds on it flags that. */
function findSharedDeclarations(
  schemas: readonly Node[],
  removal: Removal,
  hidden: HiddenProperties,
): Finding[] {
  const shared = new Set<unknown>();
  for (const { value, pointer } of schemas) {
    const isComposed =
      value.allOf !== undefined || (value.$ref !== undefined && value.properties !== undefined);
    const parts = isComposed && !removal.covers(pointer) ? certainParts([value], hidden.dialect) : [];
    for (const [name, property] of parts.flatMap((part) => Object.entries(asObject(part.properties)))) {
      if (hidden.names.has(name) && hidden.isRemovedFromAny(name, parts)) shared.add(property);
    }
  }
  return schemas
    .filter(({ field, key }) => field === 'properties' && hidden.names.has(String(key)))
    .filter(({ value, pointer }) => shared.has(value) && !removal.covers(pointer))
    .map(({ pointer, key }) => {
      const message = `"${key}" is internal in a schema that builds on this one, but not here, so it was kept.`;
      return warningAt(pointer, 'internal-in-use', message, 'Flag it here too.');
    });
}
