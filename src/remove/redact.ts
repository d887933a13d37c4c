/** Takes removed properties out of examples and defaults, where their values would still be published. */

import { mapItems, mapValues } from '../document/edit.js';
import { asList, asObject, isContainer, isObject, type JsonObject } from '../document/json.js';
import { joinPointer } from '../document/pointer.js';
import { dereference } from '../references/resolve.js';
import { isDeclaredIn } from '../schema/declarations.js';
import { certainParts, schemasForKey } from '../schema/parts.js';
import { type HiddenProperties, withEnclosing } from './hidden-properties.js';
import type { Removal } from './removal.js';
import { editList } from './tidy.js';

/** A value without what is hidden, or nothing if all of it is. */
type Redact = (value: unknown) => unknown;

/** Keywords that describe what an object or list holds. */
const CONTENTS = [
  'properties',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'items',
  'prefixItems',
  'unevaluatedItems',
  'contains',
];

export function redactExamples(removal: Removal, hidden: HiddenProperties): void {
  for (const node of removal.nodes.values()) {
    const { kind, value, pointer } = node;
    const edit = (field: string, change: Redact) => editData(removal, `${pointer}/${field}`, change);
    if (kind === 'Schema') {
      const redact: Redact = (data) => redactValue(data, withEnclosing(node), hidden);
      for (const field of ['example', 'default', 'const']) if (field in value) edit(field, redact);
      if ('examples' in value) edit('examples', (list) => redactEach(list, redact));
      if (asList(value.enum).some(isContainer)) edit('enum', (list) => redactEach(list, redact));
    } else if (kind === 'MediaType' || kind === 'Parameter' || kind === 'Header') {
      const schemas = schemasOf(value, removal);
      const redact: Redact = (data) => redactValue(data, schemas, hidden);
      if ('example' in value) edit('example', redact);
      for (const [name, entry] of Object.entries(asObject(value.examples))) {
        const example = dereference(removal.document, entry, joinPointer(pointer, 'examples', name));
        if (example) redactExampleObject(example.pointer, redact, removal);
      }
    }
  }
}

/** Some generators write a schema's examples as a map. */
function redactEach(values: unknown, redact: Redact): unknown {
  return isObject(values) ? mapValues(values, redact) : editList(values, redact);
}

/** The schemas of a media type, parameter, header or request body. */
export function schemasOf(value: JsonObject, { document }: Removal): unknown[] {
  const mediaTypes = Object.values(asObject(value.content)).map((each) => dereference(document, each)?.value);
  // An example of a stream is a list of its items, or one of them.
  const stream = value.itemSchema ? [{ items: value.itemSchema }, value.itemSchema] : [];
  return [value.schema, ...stream, ...mediaTypes.map((mediaType) => mediaType?.schema)];
}

function redactExampleObject(pointer: string, redact: Redact, removal: Removal): void {
  const fields = ['value', 'dataValue', 'serializedValue'].map((field) => `${pointer}/${field}`);
  const present = fields.filter((field) => removal.valueAt(field) !== undefined);
  for (const field of present) editData(removal, field, redact);
  const isEmptied = present.length > 0 && present.every((field) => removal.valueAt(field) === undefined);
  if (isEmptied) removal.remove([pointer]);
}

export function editData(removal: Removal, pointer: string, change: Redact): void {
  const data = removal.valueAt(pointer);
  const changed = data === undefined ? data : change(data);
  if (changed !== data) removal.replace(pointer, changed);
}

export function redactValue(value: unknown, schemas: readonly unknown[], hidden: HiddenProperties): unknown {
  if (schemas.some((schema) => hidden.isRemoved(schema))) return undefined;
  const parts = partsFor(value, schemas, hidden);
  if (parts.length === 0) return value;
  if (selectsOnlyRemoved(value, schemas, parts, hidden)) return undefined;
  if (typeof value === 'string') return redactText(value, schemas, parts, hidden);

  let applicable: JsonObject[] | undefined;
  const redactChild = (child: unknown, key: string | number) => {
    const redactBy = (each: JsonObject[]) => {
      const declaring = each.filter((part) => isDeclaredIn([part], String(key)));
      if (declaring.some((part) => hidden.isRemoved(part)) && hidden.isGone(key, each)) return undefined;
      const own = schemasForChild(each, key, child, hidden);
      // A list or wrapper that the schema does not foresee may still hold what the schema describes.
      return redactValue(child, own.length === 0 && isContainer(child) ? schemas : own, hidden);
    };
    const redacted = redactBy(parts);
    if (redacted === child || !hidden.declarationsOf(String(key), parts).isKept) return redacted;
    // One alternative hides what another shows. It is safe only if the value is of the latter.
    applicable ??= hidden.applicable(schemas, value);
    const isAmbiguous =
      applicable.length < parts.length && hidden.declarationsOf(String(key), applicable).isKept;
    return isAmbiguous && redacted === undefined ? redactBy(applicable) : redacted;
  };
  if (Array.isArray(value)) return mapItems(value, redactChild);
  return isObject(value) ? mapValues(value, redactChild) : value;
}

/** An object that stands where only a list may is read as one of its items. */
function partsFor(value: unknown, schemas: readonly unknown[], hidden: HiddenProperties): JsonObject[] {
  const parts = hidden.possible(schemas, value);
  if (!isObject(value) || parts.some((part) => part.properties ?? part.additionalProperties)) return parts;
  const items = schemasForKey(parts, 0, hidden.dialect);
  return items.length > 0 ? hidden.possible([...schemas, ...items], value) : parts;
}

function schemasForChild(
  parts: JsonObject[],
  key: string | number,
  child: unknown,
  hidden: HiddenProperties,
) {
  const isItem = typeof key === 'number';
  const declared = schemasForKey(parts, key, hidden.dialect);
  const unevaluated = parts.flatMap(
    (part) => (isItem ? part.unevaluatedItems : part.unevaluatedProperties) ?? [],
  );
  // Removing a `contains` removes only the items that fit it.
  const contained = parts
    .flatMap((part) => (isItem ? (part.contains ?? []) : []))
    .filter((schema) => !hidden.isRemoved(schema) || hidden.fits(schema, child));
  return [...(declared.length > 0 ? declared : unevaluated), ...contained];
}

/** Whether a value stands only for alternatives that go. */
function selectsOnlyRemoved(
  value: unknown,
  schemas: readonly unknown[],
  parts: JsonObject[],
  hidden: HiddenProperties,
) {
  if (!parts.some((part) => hidden.isRemoved(part))) return false;
  return certainParts(schemas, hidden.dialect).some((part) => {
    const chosen = hidden.selectedBy(part, value);
    return chosen.length > 0 && chosen.every((schema) => hidden.isRemoved(schema));
  });
}

/** An object may be written out as JSON, XML or a form. JSON is redacted; other text goes if it names a removed property. */
function redactText(
  text: string,
  declared: readonly unknown[],
  parts: JsonObject[],
  hidden: HiddenProperties,
): unknown {
  const isText = parts.some((part) => [part.type].flat().includes('string'));
  const schemas = isText ? parts.flatMap((part) => part.contentSchema ?? []) : [...declared];
  if (!hidden.possible(schemas).some((part) => CONTENTS.some((keyword) => part[keyword]))) {
    return text;
  }
  const data = parseJson(text);
  if (!isContainer(data)) return hidden.isNamedIn(text) ? undefined : text;
  const redacted = redactValue(data, schemas, hidden);
  if (redacted === data) return text;
  return JSON.stringify(redacted, undefined, /\n([ \t]+)/.exec(text)?.[1]);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
