/** Decides the alternatives of a composed schema, one combination after another. */
import { asList, asObject, asStrings, isObject, type JsonObject } from '../../document/json.js';
import { certainParts } from '../../schema/parts.js';
import type { Dialect } from '../../schema/scope.js';
import { subtypesOf } from './discriminators.js';
import type { Shape } from './site.js';

/** Each choice multiplies the combinations. */
const MAX_SHAPES = 48;
const MAX_CHOICES = 200;

interface Option {
  readonly adds: readonly unknown[];
  readonly rivals?: readonly unknown[];
}

type Choice = (parts: readonly JsonObject[]) => readonly Option[];

/** The shapes that a value for all these schemas could take, the most telling first. */
export function* shapesOf(schemas: readonly unknown[], dialect: Dialect): Generator<Shape> {
  let count = 0;
  for (const shape of decide({ parts: [], rivals: [] }, { adds: schemas }, [], dialect, 0)) {
    yield shape;
    if (++count === MAX_SHAPES) return;
  }
}

function* decide(
  before: Shape,
  { adds, rivals = [] }: Option,
  pending: readonly Choice[],
  dialect: Dialect,
  decided: number,
): Generator<Shape> {
  const added = withDynamicTargets(adds, dialect).filter((part) => !before.parts.includes(part));
  const shape = {
    parts: [...before.parts, ...added],
    rivals: [...before.rivals, ...rivals, ...added.map((part) => part.not).filter(isObject)],
  };
  const [choice, ...rest] = [...pending, ...added.flatMap((part) => choicesOf(part, dialect))];
  if (!choice || decided > MAX_CHOICES) yield shape;
  else for (const option of choice(shape.parts)) yield* decide(shape, option, rest, dialect, decided + 1);
}

/** A `$dynamicRef` is drafted from its first target. The checker has the last word on whether that fits. */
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
    choices.push((parts) =>
      rank(branches, parts, dialect).map((branch) => ({
        adds: [branch],
        rivals: keyword === 'oneOf' ? branches.filter((other) => other !== branch) : [],
      })),
    );
  }
  if (choices.length === 0 && isObject(part.discriminator)) {
    choices.push((parts) => [
      ...subtypesOf(part, parts, dialect).map((each) => ({ adds: [each] })),
      { adds: [] },
    ]);
  }
  if (part.if !== undefined) {
    const asked = { required: Object.keys(asObject(asObject(part.if).properties)) };
    choices.push(() => [{ adds: [part.if, asked, part.then] }, { adds: [part.else], rivals: [part.if] }]);
  }
  for (const [name, schema] of Object.entries(asObject(part.dependentSchemas))) {
    const present = { required: [name] };
    choices.push(() => [{ adds: [present, schema] }, { adds: [], rivals: [present] }]);
  }
  return choices;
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
  return (
    asStrings([type].flat()).join() === 'null' ||
    isBlank(constant) ||
    (Array.isArray(values) && values.every(isBlank))
  );
}
