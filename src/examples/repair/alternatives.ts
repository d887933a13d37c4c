/** Works out which branches of a composed schema an object or list was meant for. */

import { getOwn, isObject, type JsonContainer, type JsonObject, jsonTypeOf } from '../../document/json.js';
import { declarationsIn } from '../../schema/declarations.js';
import { discriminatingPart, indexOfBranch, selectedSchema } from '../../schema/discriminator.js';
import { certainParts, listedSubtypes, partsOf, possibleParts } from '../../schema/parts.js';
import type { Repairer } from './repairs.js';

/** The schemas that apply once a branch of each `oneOf`, `anyOf` and `if` is chosen. */
export interface BranchChoice {
  readonly schemas: readonly unknown[];
  readonly parts: readonly JsonObject[];
  /** Higher for a closer match. */
  readonly score: number;
}

/** The choices of branches that allow the value's type, the closest first. */
export function* chooseBranches(
  value: JsonContainer,
  schemas: readonly unknown[],
  repairer: Repairer,
  settled: readonly unknown[] = [],
  score = 0,
): Generator<BranchChoice> {
  const parts = certainParts(schemas, repairer.dialect);
  if (!parts.every((part) => allowsTypeOf(value, part))) return;
  for (const part of parts) {
    const lists = [part.oneOf, part.anyOf, part.if !== undefined && part, part.dependentSchemas];
    const open = lists.find((each) => each && !settled.includes(each));
    if (!open) continue;
    for (const branch of branchesFor(value, open, part, parts, repairer))
      yield* chooseBranches(
        value,
        [...schemas, ...branch.adds],
        repairer,
        [...settled, open],
        score + branch.score,
      );
    return;
  }
  yield { schemas, parts, score };
}

function branchesFor(
  value: JsonContainer,
  open: unknown,
  part: JsonObject,
  parts: readonly JsonObject[],
  repairer: Repairer,
) {
  const { dialect } = repairer;
  const only = (...adds: unknown[]) => [{ adds: adds.filter((each) => each !== undefined), score: 0 }];
  if (open === part) return only(repairer.fits({ value }, [part.if]) ? part.then : part.else);
  if (!Array.isArray(open)) return only(...Object.keys(value).map((key) => getOwn(open, key)));

  const subtypes = listedSubtypes(part, dialect);
  if (open.length === 0 || parts.some((each) => subtypes.has(each))) return only();
  const owner = discriminatingPart(part, dialect);
  const selected = owner && selectedSchema(owner, value, dialect);
  const index = selected ? indexOfBranch(open, selected.value, dialect) : -1;
  if (index >= 0) return only(open[index]);
  return open
    .map((branch) => ({ adds: [branch], score: scoreOf(value, branch, repairer) }))
    .sort((a, b) => b.score - a.score);
}

/** How many of the keys a branch declares. A property with one allowed value tells more than all others. */
function scoreOf(value: JsonContainer, branch: unknown, { dialect }: Repairer): number {
  if (!isObject(value)) return 0;
  const parts = possibleParts([branch], dialect);
  const keys = Object.keys(value);
  return keys.reduce((score, key) => {
    const declared = declarationsIn(parts, key);
    const tags = declared.flatMap((schema) => partsOf(schema, dialect)).flatMap(soleValueOf);
    const isTag = (tag: unknown) => String(tag).toLowerCase() === String(value[key]).toLowerCase();
    if (tags.length > 0 && typeof value[key] !== 'object')
      return score + (tags.some(isTag) ? keys.length : 0);
    return score + Math.min(declared.length, 1);
  }, 0);
}

function soleValueOf(schema: JsonObject): readonly unknown[] {
  if (schema.const !== undefined) return [schema.const];
  return Array.isArray(schema.enum) && schema.enum.length === 1 ? schema.enum : [];
}

function allowsTypeOf(value: JsonContainer, { type, enum: members, const: constant }: JsonObject): boolean {
  if (members !== undefined || constant !== undefined) return false;
  return type === undefined || [type].flat().includes(jsonTypeOf(value));
}
