import { setAll, setKey } from '../src/document/edit.js';
import { asList, asObject, getOwn, isObject, type JsonObject } from '../src/document/json.js';
import { joinPointer, type Located } from '../src/document/pointer.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { walk } from '../src/document/walk.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { type Finding, warningAt } from '../src/pipeline/findings.js';
import { discriminatorsOf, listDiscriminators } from '../src/references/discriminators.js';
import { dereference, isReference } from '../src/references/resolve.js';
import { certainParts, dialectOf, referencedSchema } from '../src/schema/parts.js';
import type { Dialect } from '../src/schema/scope.js';
import { declarationsOf, listedValues } from './pin-discriminators/tags.js';

/** A subtype, and the values that its discriminating property must still allow. */
interface Pin extends Located<JsonObject> {
  readonly propertyName: string;
  readonly tags: Set<string>;
}

/**
 * Gives each subtype its tag as an `enum`. A discriminator changes no validation result, so without
 * this a payload may fit several branches of a `oneOf`, which makes it invalid.
 * @see https://spec.openapis.org/oas/v3.2.0.html#discriminator-object
 */
export const pinDiscriminators = defineTransform({
  name: 'pinDiscriminators',
  options: {},
  apply(document, _options, { report }) {
    const dialect = dialectOf(document);
    const pins = listPins(document, dialect);
    const enums = new Map<unknown, Set<string>>();
    const isListed = (list: readonly unknown[], tag: string) =>
      (enums.get(list) ?? enums.set(list, new Set(list.map(String))).get(list))?.has(tag);

    const edits = pins.flatMap((pin) => {
      const declarations = declarationsOf(pin.value, pin.propertyName, dialect);
      const listed = listedValues(declarations);
      const tags = [...pin.tags].filter((tag) => !listed || isListed(listed, tag));
      const type = declarations.flatMap((part) => part.type ?? []).find((each) => each !== 'null');
      const values = tags.flatMap((tag) => toValue(tag, type ?? typeof (listed?.[0] ?? '')) ?? []);
      if (values.length === 0) report(warnOfRefusedTag(pin));
      return values.length === 0 || values.length === listed?.length
        ? []
        : [pinEdit(pin, values, type, dialect)];
    });
    if (pins.length > 0) findOverlaps(document, pins, dialect).forEach(report);
    return setAll(document, edits);
  },
});

function listPins(document: OpenApiDocument, dialect: Dialect): Pin[] {
  const byProperty = new Map<string, { pins: Map<string, Pin>; unpinned: unknown[] }>();
  for (const { base, propertyName, subtypes } of listDiscriminators(document, dialect)) {
    if (typeof getOwn(base.discriminator, 'propertyName') !== 'string') continue;
    const { pins, unpinned } = byProperty.get(propertyName) ?? {
      pins: new Map<string, Pin>(),
      unpinned: [] as unknown[],
    };
    byProperty.set(propertyName, { pins, unpinned });
    // The root of a hierarchy and a `defaultMapping` allow any tag, so what they extend must too.
    const isRoot = !base.allOf && discriminatorsOf(dialect).namesExtending(base).length > 0;
    unpinned.push(isRoot ? base : undefined, discriminatorsOf(dialect).defaultOf(base)?.value);
    for (const { tag, value, pointer } of subtypes) {
      const schema = dialect.isLegacy ? dereference(document, value, pointer) : { value, pointer };
      if (!isObject(schema?.value)) continue;
      const pin = pins.get(schema.pointer) ?? {
        value: schema.value,
        pointer: schema.pointer,
        propertyName,
        tags: new Set(),
      };
      pins.set(schema.pointer, pin);
      pin.tags.add(tag);
    }
  }
  return [...byProperty.values()].flatMap(({ pins, unpinned }) => {
    const bySchema = new Map([...pins.values()].map((pin) => [pin.value, pin]));
    // A subtype that others extend must allow their tags too.
    for (const [{ value }, tags] of [...pins.values()].map((pin) => [pin, [...pin.tags]] as const)) {
      for (const part of certainParts([value], dialect).slice(1)) {
        for (const tag of tags) bySchema.get(part)?.tags.add(tag);
      }
    }
    const open = new Set(certainParts(unpinned, dialect));
    return [...pins.values()].filter((pin) => !open.has(pin.value) && !leavesTagToBranches(pin, dialect));
  });
}

/** A subtype that is itself a choice between schemas with tags of their own. */
function leavesTagToBranches({ value, propertyName }: Pin, dialect: Dialect): boolean {
  const branches = [value.oneOf, value.anyOf].flatMap(asList);
  if (branches.length > 0 && getOwn(value.discriminator, 'propertyName') === propertyName) return true;
  return branches.some((branch) => listedValues(declarationsOf(branch, propertyName, dialect)));
}

/** The keys of a mapping are text, whatever the type of the property. */
function toValue(tag: string, type: unknown): unknown {
  if (type === 'boolean') return tag === 'true' || (tag === 'false' ? false : undefined);
  if (type !== 'integer' && type !== 'number') return tag;
  return String(Number(tag)) === tag ? Number(tag) : undefined;
}

/** The `enum` goes where the subtype declares the property, or else among its own properties. */
function pinEdit(pin: Pin, values: unknown[], type: unknown, { isLegacy }: Dialect): [string, unknown] {
  const { value, pointer, propertyName } = pin;
  const members = asList(value.allOf).map((member, index) => ({
    value: member,
    pointer: `${pointer}/allOf/${index}`,
  }));
  const own = [
    { value, pointer },
    ...members.filter((member) => isObject(member.value) && !isReference(member.value)),
  ];
  const propertiesOf = (part: Located) => getOwn(part.value, 'properties');
  const holder =
    own.find((part) => getOwn(propertiesOf(part), propertyName) !== undefined) ??
    own.findLast((part) => isObject(propertiesOf(part))) ??
    own.at(-1) ??
    pin;
  const declared = asObject(getOwn(propertiesOf(holder), propertyName) ?? { type: type ?? typeof values[0] });
  // 3.0 ignores all that stands beside a `$ref`.
  const schema = isLegacy && isReference(declared) ? { allOf: [declared] } : declared;
  return [joinPointer(holder.pointer, 'properties', propertyName), setKey(schema, 'enum', values)];
}

function warnOfRefusedTag({ pointer, propertyName, tags }: Pin): Finding {
  const message = `"${[...tags][0]}" selects this schema, but its "${propertyName}" does not allow that value, so it was not pinned.`;
  return warningAt(
    pointer,
    'kept-existing',
    message,
    "Add the value that payloads hold to the discriminator's mapping.",
  );
}

/** A payload of a subtype also fits each schema that the subtype extends, which no `enum` can change. */
function findOverlaps(document: OpenApiDocument, pins: readonly Pin[], dialect: Dialect): Finding[] {
  const pinned = new Set<unknown>(pins.map(({ value }) => value));
  const nameOf = (schema: unknown) => discriminatorsOf(dialect).nameOf(schema);
  const findings: Finding[] = [];
  walk(document, {
    Schema({ value, pointer }) {
      if (!Array.isArray(value.oneOf)) return;
      const branches = new Set(
        value.oneOf.filter(isReference).map((branch) => referencedSchema(branch, dialect)),
      );
      for (const branch of branches) {
        const parts = pinned.has(branch) ? certainParts([branch], dialect) : [];
        const base = parts.find((part) => part !== branch && branches.has(part));
        if (!base) continue;
        const message = `"${nameOf(branch)}" extends "${nameOf(base)}", so its payloads still fit both branches.`;
        findings.push(warningAt(`${pointer}/oneOf`, 'suspect-schema', message, 'Make this an anyOf.'));
        return;
      }
    },
  });
  return findings;
}
