import { setAll, setKey } from '../src/document/edit.js';
import { addTo } from '../src/document/groups.js';
import { asList, asObject, asStrings, getOwn, isObject, type JsonObject } from '../src/document/json.js';
import { joinPointer, type Located } from '../src/document/pointer.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { walk } from '../src/document/walk.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { type Finding, warningAt } from '../src/pipeline/findings.js';
import { isReference } from '../src/references/resolve.js';
import { certainParts, dialectOf, referencedSchema } from '../src/schema/parts.js';
import type { Dialect } from '../src/schema/scope.js';
import { warnOfBrokenExamples } from './pin-discriminators/examples.js';
import { listPins, type Pin } from './pin-discriminators/subtypes.js';
import { declarationsOf, listedValues } from './pin-discriminators/tags.js';

interface PinnedValues {
  readonly propertyName: string;
  readonly values: readonly unknown[];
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

    const pinned = new Map<unknown, PinnedValues>();
    const edits = pins.flatMap((pin) => {
      const declarations = declarationsOf(pin.value, pin.propertyName, dialect);
      const listed = listedValues(declarations);
      const tags = [...pin.tags].filter((tag) => !listed || isListed(listed, tag));
      const type = declarations.flatMap((part) => part.type ?? []).find((each) => each !== 'null');
      const values = tags.flatMap((tag) => toValue(tag, type ?? typeof (listed?.[0] ?? '')) ?? []);
      const shown = (pin.isMapped ? [] : shownTags(pin)).find((tag) => !pin.tags.has(tag));
      if (values.length === 0) report(warnOfUnpinned(pin, 'does not allow that value'));
      else if (values.length !== listed?.length && shown !== undefined)
        report(warnOfUnpinned(pin, `is "${shown}" in its example or default`));
      else {
        pinned.set(pin.value, { propertyName: pin.propertyName, values });
        if (values.length !== listed?.length) return [pinEdit(pin, values, type, dialect)];
      }
      return [];
    });
    const result = setAll(document, [...edits, ...narrowParentBranches(document, pinned, dialect)]);
    if (result !== document) warnOfBrokenExamples(document, result).forEach(report);
    return result;
  },
});

/** A subtype, and the members of its `allOf` that are no references. */
function ownParts({ value, pointer }: Pin): Located<JsonObject>[] {
  const members = asList(value.allOf).flatMap((member, index) =>
    isObject(member) && !isReference(member) ? { value: member, pointer: `${pointer}/allOf/${index}` } : [],
  );
  return [{ value, pointer }, ...members];
}

/** The tags in a subtype's own examples and default. If they differ from its name, they are more likely right. */
function shownTags(pin: Pin): string[] {
  const valuesIn = (schema: unknown) => {
    const { example, examples, default: fallback } = asObject(schema);
    return [example, fallback, ...asList(examples)];
  };
  const tags = ownParts(pin).flatMap(({ value }) => [
    ...valuesIn(getOwn(value.properties, pin.propertyName)),
    ...valuesIn(value).map((example) => getOwn(example, pin.propertyName)),
  ]);
  return asStrings(tags);
}

/** The keys of a mapping are text, whatever the type of the property. */
function toValue(tag: string, type: unknown): unknown {
  if (type === 'boolean') return tag === 'true' || (tag === 'false' ? false : undefined);
  if (type !== 'integer' && type !== 'number') return type === 'array' || type === 'object' ? undefined : tag;
  return String(Number(tag)) === tag ? Number(tag) : undefined;
}

/** The `enum` goes where the subtype declares the property, or else among its own properties. */
function pinEdit(pin: Pin, values: unknown[], type: unknown, { isLegacy }: Dialect): [string, unknown] {
  const { propertyName } = pin;
  const own = ownParts(pin);
  const declaredIn = ({ value }: Located<JsonObject>) => getOwn(value.properties, propertyName);
  const part =
    own.find((each) => declaredIn(each) !== undefined) ??
    own.findLast(({ value }) => isObject(value.properties)) ??
    own.at(-1) ??
    pin;
  const declared = asObject(declaredIn(part) ?? { type: type ?? typeof values[0] });
  // 3.0 ignores all that stands beside a `$ref`.
  const schema = isLegacy && isReference(declared) ? { allOf: [declared] } : declared;
  return [joinPointer(part.pointer, 'properties', propertyName), setKey(schema, 'enum', values)];
}

function warnOfUnpinned({ pointer, propertyName, tags }: Pin, reason: string): Finding {
  const message = `"${[...tags][0]}" selects this schema, but its "${propertyName}" ${reason}, so it was not pinned.`;
  const hint = "Add the value that payloads hold to the discriminator's mapping.";
  return warningAt(pointer, 'kept-existing', message, hint);
}

/**
 * A payload of a subtype also fits each schema that the subtype extends, which no `enum` there can change.
 * springdoc lists a concrete parent beside its subtypes, so in such a `oneOf` the parent's branch refuses their tags.
 */
function narrowParentBranches(
  document: OpenApiDocument,
  pinned: ReadonlyMap<unknown, PinnedValues>,
  dialect: Dialect,
): [string, unknown][] {
  const edits: [string, unknown][] = [];
  if (pinned.size === 0) return edits;
  walk(document, {
    Schema(node) {
      const branches = asList(node.value.oneOf);
      const schemas = branches.map((branch) => isReference(branch) && referencedSchema(branch, dialect));
      const extending = new Map<unknown, PinnedValues[]>();
      for (const schema of schemas) {
        const own = pinned.get(schema);
        if (own) for (const parent of certainParts([schema], dialect).slice(1)) addTo(extending, parent, own);
      }
      for (const [index, branch] of branches.entries()) {
        const subtypes = extending.get(schemas[index]);
        if (!subtypes?.[0] || !isObject(branch) || branch.not !== undefined) continue;
        const { propertyName } = subtypes[0];
        const tags = new Set(
          subtypes.flatMap((each) => (each.propertyName === propertyName ? each.values : [])),
        );
        const not = { required: [propertyName], properties: { [propertyName]: { enum: [...tags] } } };
        edits.push([
          `${node.pointer}/oneOf/${index}`,
          { ...(dialect.isLegacy ? { allOf: [branch] } : branch), not },
        ]);
      }
    },
  });
  return edits;
}
