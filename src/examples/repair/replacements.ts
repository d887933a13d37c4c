/** What could stand in place of a value that does not fit, the closest first. The checker decides which does. */

import { setKey } from '../../document/edit.js';
import { asObject, asStrings, isContainer, isObject, type JsonObject } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import { certainParts, possibleParts, schemasForKey } from '../../schema/parts.js';
import { approximations, equivalents } from './conversions.js';
import { stringifyJsonText } from './json-text.js';
import {
  addition,
  after,
  changed,
  childOf,
  countValues,
  lossOf,
  memberOf,
  type Repaired,
  type Repairer,
  removal,
  type Subject,
  show,
} from './repairs.js';
import { listOf, type Spelled, setSpelled } from './spelled.js';

const MOST_SINGLE_CHANGES = 30;

/** Replacements that keep the meaning. */
export function* equivalentValues(
  subject: Subject,
  schemas: readonly unknown[],
  repairer: Repairer,
): Generator<Repaired> {
  for (const other of equivalents(subject, possibleParts(schemas, repairer.dialect))) {
    // `[]` for `{}` and back again would never end.
    yield isContainer(subject.value)
      ? changed(subject, other)
      : changedAndRepaired(subject, other, schemas, repairer);
  }
}

/** Replacements that keep some of the author's value, and last a generated one. */
export function* otherValues(
  subject: Subject,
  schemas: readonly unknown[],
  repairer: Repairer,
): Generator<Repaired> {
  const { value, name } = subject;
  const parts = possibleParts(schemas, repairer.dialect);
  for (const other of approximations(subject, parts))
    yield changedAndRepaired(subject, other, schemas, repairer);
  if (countValues(value) > 0) {
    if (Array.isArray(value)) yield* insteadOfList(subject, value, schemas, repairer);
    else if (parts.some(isList)) yield* insteadOfItem(subject, schemas, parts, repairer);
    if (isContainer(value) && parts.some(isPlainString))
      yield changed(subject, { value: stringifyJsonText(value) });
  }
  const generated = subject.suggest?.() ?? repairer.generate(schemas, name);
  if (!generated) return;
  const message = `Replaced ${show(subject)} with ${show(generated)}.`;
  const loss = Math.max(1, countValues(value));
  yield { ...generated, repairs: [{ pointer: subject.pointer, message, loss }] };
}

/** An object with none of the declared keys may be one level too deep, or lack the level around it. */
export function* otherLevels(
  subject: Subject,
  schemas: readonly unknown[],
  repairer: Repairer,
): Generator<Repaired> {
  const { value } = subject;
  const parts = possibleParts(schemas, repairer.dialect);
  if (!isObject(value) || declaresKeyOf(value, parts)) return;
  const [key, otherKey] = Object.keys(value);
  const inner = key !== undefined && otherKey === undefined ? childOf(subject, key) : undefined;
  if (inner && (isObject(inner.value) ? declaresKeyOf(inner.value, parts) : key === subject.name))
    yield after(changed(subject, inner), repairer.repair({ ...inner, name: subject.name }, schemas));

  const schemasOf = (name: string) => schemasForKey(parts, name, repairer.dialect);
  const [name, otherName] = [...new Set(parts.flatMap((part) => asStrings(part.required)))].filter((each) =>
    declaresKeyOf(value, possibleParts(schemasOf(each), repairer.dialect)),
  );
  if (name === undefined || otherName !== undefined) return;
  const own = repairer.repair({ ...subject, name, suggest: undefined }, schemasOf(name));
  if (lossOf(own) === 0 && repairer.fits(own, schemasOf(name)))
    yield wrapped(subject, { [name]: own.value }, own, schemas, repairer, { [name]: value });
}

/** One property more or less, for an object that fits too many alternatives or breaks a rule about its keys. */
export function* singleChanges(
  subject: Subject,
  repaired: Repaired,
  schemas: readonly unknown[],
  repairer: Repairer,
): Generator<Repaired> {
  const { value, repairs } = repaired;
  if (!isObject(value)) return;
  const generated = asObject(repairer.generate(schemas, subject.name)?.value);
  const absent = Object.keys(generated).filter((each) => !Object.hasOwn(value, each));
  for (const key of absent.slice(0, MOST_SINGLE_CHANGES)) {
    const member = memberOf(generated, key);
    yield {
      ...setSpelled(value, [[joinPointer('', key), member]]),
      repairs: [...repairs, addition(subject, key, member)],
    };
  }
  for (const key of Object.keys(value).reverse().slice(0, MOST_SINGLE_CHANGES))
    yield {
      value: setKey(value, key, undefined),
      repairs: [...repairs, removal(childOf({ ...subject, value }, key), key)],
    };
}

/** The list under the one property that takes such a list, or else its first item. */
function* insteadOfList(
  subject: Subject,
  items: readonly unknown[],
  schemas: readonly unknown[],
  repairer: Repairer,
): Generator<Repaired> {
  const parts = possibleParts(schemas, repairer.dialect);
  const first = childOf(subject, 0);
  const [key, other] = parts
    .flatMap((part) => Object.entries(asObject(part.properties)))
    .filter(([, schema]) => certainParts([schema], repairer.dialect).some(isList))
    .map(([name]) => name);
  const isItem = isObject(first.value) && declaresKeyOf(first.value, parts);
  if (key !== undefined && other === undefined && !isItem) {
    const listSchemas = schemasForKey(parts, key, repairer.dialect);
    const list = repairer.repair(subject, listSchemas);
    if (repairer.fits(list, listSchemas))
      yield wrapped(subject, { [key]: list.value }, list, schemas, repairer, { [key]: items });
  }
  if (items.length > 1 && isContainer(first.value) && parts.some(isPlainString)) return;
  const item = repairer.repair(first, schemas);
  // An item of which nothing is left is no better than a generated value.
  if (item.repairs.some(({ pointer, loss }) => pointer === first.pointer && loss > 0)) return;
  yield after(changed(subject, first, countValues(items.slice(1))), item);
}

/** The list that an object holds alone, or else the value as the one item. */
function* insteadOfItem(
  subject: Subject,
  schemas: readonly unknown[],
  parts: readonly JsonObject[],
  repairer: Repairer,
): Generator<Repaired> {
  const { value } = subject;
  const itemSchemas = schemasForKey(parts.filter(isList).slice(0, 1), 0, repairer.dialect);
  const itemParts = possibleParts(itemSchemas, repairer.dialect);
  const describesItems = itemParts.some((part) => part.type !== 'object' || part.properties);
  if (isObject(value) && describesItems && !declaresKeyOf(value, itemParts)) {
    const [key, other] = Object.keys(value).filter((each) => Array.isArray(value[each]));
    const list = key !== undefined && other === undefined ? childOf(subject, key) : undefined;
    const loss = countValues(value) - countValues(list?.value);
    if (list) yield after(changed(subject, list, loss), repairer.repair(list, schemas));
  }
  // `a,b` is how a list of names or numbers is written in a URL.
  if (typeof value === 'string' && /^[\w.:@-]+(,[\w.:@-]+)+$/.test(value))
    yield changedAndRepaired(subject, { value: value.split(',') }, schemas, repairer);
  const item = repairer.repair({ ...subject, suggest: undefined }, itemSchemas);
  if (repairer.fits(item, itemSchemas))
    yield wrapped(subject, listOf([item]), item, schemas, repairer, listOf([subject]));
}

/** `wrapper` holds the repaired value, and `shown` the same as it was written. */
function wrapped(
  subject: Subject,
  wrapper: unknown,
  inner: Repaired,
  schemas: readonly unknown[],
  repairer: Repairer,
  shown: unknown,
): Repaired {
  const whole = repairer.repair({ pointer: subject.pointer, name: subject.name, value: wrapper }, schemas);
  return after(after(changed(subject, { value: shown }), inner), whole);
}

function changedAndRepaired(
  subject: Subject,
  to: Spelled,
  schemas: readonly unknown[],
  repairer: Repairer,
): Repaired {
  const first = changed(subject, to);
  return isContainer(to.value) ? after(first, repairer.repair({ ...subject, ...to }, schemas)) : first;
}

function declaresKeyOf(object: JsonObject, parts: readonly JsonObject[]): boolean {
  return parts.some(({ properties }) =>
    Object.keys(asObject(properties)).some((name) => Object.hasOwn(object, name)),
  );
}

function isList({ type, items }: JsonObject): boolean {
  return [type].flat().includes('array') || items !== undefined;
}

function isPlainString({ type, enum: members, format }: JsonObject): boolean {
  return (
    [type].flat().includes('string') && members === undefined && (format === undefined || format === 'json')
  );
}
