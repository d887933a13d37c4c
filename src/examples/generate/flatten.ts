/** Decides the alternatives of a composed schema, one combination after another. */
import { asList, asObject, asStrings, isObject, type JsonObject } from '../../document/json.js';
import { discriminatorsOf } from '../../references/discriminators.js';
import { certainParts, listedSubtypes } from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';
import type { FlatSchema } from './site.js';

const CHOICE_KEYWORDS = ['oneOf', 'anyOf', 'not', 'if', 'dependentSchemas', 'discriminator', '$dynamicRef'];
const MAX_CHOICES = 200;

interface Option {
  readonly adds: readonly unknown[];
  readonly excluded?: readonly unknown[];
}

type Choice = (parts: readonly JsonObject[]) => readonly Option[];

/** The flat schemas that a value for all these schemas could take, the most telling first. */
export function flatten(schemas: readonly unknown[], dialect: Dialect): Iterable<FlatSchema> {
  const parts = certainParts(schemas, dialect);
  if (!parts.some((part) => CHOICE_KEYWORDS.some((keyword) => keyword in part)))
    return [{ parts, excluded: [] }];
  return decide({ parts: [], excluded: [] }, { adds: schemas }, [], dialect, 0);
}

function* decide(
  before: FlatSchema,
  { adds, excluded = [] }: Option,
  pending: readonly Choice[],
  dialect: Dialect,
  decided: number,
): Generator<FlatSchema> {
  const added = withDynamicTargets(adds, dialect).filter((part) => !before.parts.includes(part));
  const flat = {
    parts: [...before.parts, ...added],
    excluded: [...before.excluded, ...excluded, ...added.map((part) => part.not).filter(isObject)],
  };
  const [choice, ...rest] = [...pending, ...added.flatMap((part) => choicesOf(part, dialect))];
  if (!choice || decided > MAX_CHOICES) yield flat;
  else for (const option of choice(flat.parts)) yield* decide(flat, option, rest, dialect, decided + 1);
}

/** A `$dynamicRef` is generated from its first target. The checker has the last word on whether that fits. */
function withDynamicTargets(schemas: readonly unknown[], dialect: Dialect): JsonObject[] {
  const parts = certainParts(schemas, dialect);
  const targets = parts.flatMap((part) => {
    const target = typeof part.$dynamicRef === 'string' && dialect.resolver.resolve(part.$dynamicRef, part);
    return typeof target === 'object' ? [target.value] : [];
  });
  return targets.length > 0 ? certainParts([...schemas, ...targets], dialect) : parts;
}

function choicesOf(part: JsonObject, dialect: Dialect): Choice[] {
  const choices: Choice[] = [];
  for (const keyword of ['oneOf', 'anyOf']) {
    const branches = asList(part[keyword]);
    if (branches.length === 0) continue;
    // A parent that lists its children needs no choice within one of them, and the tag tells them apart.
    const children = listedSubtypes(part, dialect);
    const isExclusive = keyword === 'oneOf' && !(children.size > 0 && isObject(part.discriminator));
    choices.push((parts) =>
      parts.some((each) => children.has(each))
        ? [{ adds: [] }]
        : rank(branches, parts, dialect).map((branch) => ({
            adds: [branch],
            get excluded() {
              return isExclusive ? branches.filter((other) => other !== branch) : [];
            },
          })),
    );
  }
  if (choices.length === 0 && isObject(part.discriminator)) {
    // The base schema alone comes last.
    choices.push((parts) =>
      [...mappedSubtypes(part, parts, dialect), true].map((each) => ({ adds: [each] })),
    );
  }
  if (part.if !== undefined) {
    const asked = { required: Object.keys(asObject(asObject(part.if).properties)) };
    choices.push(() => [{ adds: [part.if, asked, part.then] }, { adds: [part.else], excluded: [part.if] }]);
  }
  for (const [name, schema] of Object.entries(asObject(part.dependentSchemas))) {
    const present = { required: [name] };
    choices.push(() => [{ adds: [present, schema] }, { adds: [], excluded: [present] }]);
  }
  return choices;
}

/** The schemas that a base schema maps its tags to, unless the parts are of one of its subtypes already. */
function mappedSubtypes(base: JsonObject, parts: readonly JsonObject[], dialect: Dialect): unknown[] {
  const discriminators = discriminatorsOf(dialect);
  const isSubtype = (part: JsonObject) =>
    discriminators.tagsOf(base, part).some(({ isMapped }) => isMapped || part !== base);
  if (parts.some(isSubtype)) return [];
  return [...discriminators.subtypesOf(base).values()].flatMap((each) => (each.isMapped ? [each.value] : []));
}

/** A branch that applies anyway comes first, and those that show nothing (`null`, `""`) come last. */
function rank(branches: readonly unknown[], parts: readonly JsonObject[], dialect: Dialect): unknown[] {
  const scored = branches.map((branch) => {
    const own = certainParts([branch], dialect);
    if (own.some(showsNothing)) return { branch, score: 3 };
    if (own.some((part) => part.deprecated === true)) return { branch, score: 2 };
    const applies = own.every((part) => parts.includes(part) || typeof part.$ref === 'string');
    return { branch, score: applies ? 0 : 1 };
  });
  return scored.sort((a, b) => a.score - b.score).map(({ branch }) => branch);
}

function showsNothing({ type, const: constant, enum: values }: JsonObject): boolean {
  const isBlank = (value: unknown) => value === null || value === '';
  const isNull = asStrings([type].flat()).join() === 'null';
  return isNull || isBlank(constant) || (Array.isArray(values) && values.every(isBlank));
}
