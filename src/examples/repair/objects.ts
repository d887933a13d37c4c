/** Repairs the properties of an object. */

import { asObject, asStrings, getOwn, type JsonObject } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import { declarationsIn } from '../../schema/declarations.js';
import { possibleParts, schemasForKey } from '../../schema/parts.js';
import type { BranchChoice } from './alternatives.js';
import { withRenames } from './renames.js';
import {
  addition,
  childOf,
  memberOf,
  type Repaired,
  type Repairer,
  removal,
  type Subject,
} from './repairs.js';
import { type Spelled, setSpelled } from './spelled.js';

export function repairObject(
  subject: Subject,
  { schemas, parts }: BranchChoice,
  repairer: Repairer,
): Repaired {
  const { dialect, all } = repairer;
  const written = asObject(subject.value);
  const known = possibleParts(schemas, dialect);
  const schemasFor = (name: string) => {
    const own = schemasForKey(parts, name, dialect);
    if (own.length > 0 || schemasForKey(known, name, dialect).length > 0) return own;
    return parts.map((part) => part.unevaluatedProperties).filter((schema) => schema !== undefined);
  };
  const suggest = (name: string) => {
    const suggestion = memberOf(repairer.generate(schemas, subject.name)?.value, name);
    return suggestion.value !== undefined && repairer.fits(suggestion, schemasFor(name))
      ? suggestion
      : undefined;
  };
  const { object, names, repairs } = withRenames(subject, parts, known, repairer);
  const required = requiredNames(object, parts);
  const edits = new Map<string, Spelled>();

  for (const key of Object.keys(written)) {
    const name = names.get(key) ?? key;
    const child = { ...childOf(subject, key), name, suggest: () => suggest(name) };
    const own = schemasFor(name);
    if (child.value === undefined) continue;
    const mayGo = all && !required.has(name);
    const isUnwanted =
      mayGo &&
      ((child.value === null && !repairer.fits(child, own)) || isForbidden(name, own, parts, repairer));
    const repaired = isUnwanted ? undefined : repairer.repair(child, own);
    if (!repaired || (mayGo && repairer.isLastResort && !repairer.fits(repaired, own))) {
      edits.set(name, { value: undefined });
      repairs.push(removal(child, key));
    } else if (repaired.repairs.length > 0) {
      edits.set(name, repaired);
      for (const repair of repaired.repairs) repairs.push(repair);
    }
  }

  const add = (name: string) => {
    const value = suggest(name) ?? repairer.generate(schemasFor(name), name);
    if (!value) return;
    edits.set(name, value);
    repairs.push(addition(subject, name, value));
  };
  const isAbsent = (name: string) => getOwn(object, name) === undefined && !edits.has(name);
  if (all) {
    for (const name of required) if (isAbsent(name) && !mayBeAbsent(schemasFor(name), repairer)) add(name);
    const removed = [...edits.values()].filter(({ value }) => value === undefined).length;
    const size = new Set([...Object.keys(object), ...edits.keys()]).size - removed;
    const lacking = Math.max(0, ...parts.map((part) => Number(part.minProperties) || 0)) - size;
    const spare = lacking > 0 ? Object.keys(asObject(repairer.generate(schemas, subject.name)?.value)) : [];
    for (const name of spare.filter(isAbsent).slice(0, lacking)) add(name);
  }
  const byPointer = [...edits].map(([name, edit]) => [joinPointer('', name), edit] as const);
  return { ...setSpelled(object, byPointer), repairs };
}

function requiredNames(object: JsonObject, parts: readonly JsonObject[]): Set<string> {
  const lists = parts.flatMap(({ required, dependentRequired }) => [
    required,
    ...(dependentRequired ? Object.keys(object).map((key) => getOwn(dependentRequired, key)) : []),
  ]);
  return new Set(lists.flatMap(asStrings));
}

/** Where one part forbids what another declares, the schema is wrong, so the property stays if it can. */
function isForbidden(
  name: string,
  own: readonly unknown[],
  parts: readonly JsonObject[],
  repairer: Repairer,
): boolean {
  const declared = declarationsIn(parts, name);
  if (declared.length > 0) return declared.includes(false);
  const nameRules = parts.map((part) => part.propertyNames).filter((schema) => schema !== undefined);
  return own.includes(false) || !repairer.fits({ value: name }, nameRules);
}

function mayBeAbsent(schemas: readonly unknown[], { dialect, direction }: Repairer): boolean {
  if (!direction) return false;
  return possibleParts(schemas, dialect).some(
    ({ readOnly, writeOnly }) =>
      (readOnly === true && direction !== 'response') || (writeOnly === true && direction !== 'request'),
  );
}
