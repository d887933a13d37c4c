import { quote } from '../../document/describe.js';
import { objectFrom } from '../../document/edit.js';
import { asStrings, getOwn, isContainer } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import { certainParts } from '../../schema/parts.js';
import { componentName } from './discriminators.js';
import { extraProperties, isMap, listProperties, type Property } from './properties.js';
import { contradictRivals } from './rivals.js';
import { type Drafter, lowerBound, MAX_SIZE, type Shape, type Site, sizeOf, upperBound } from './site.js';

/** The most optional properties that one object shows. */
const MOST_OPTIONAL = 30;
/** The least and the most room for an object or list within another. */
const LEAST_SHARE = 3;
const MOST_SHARE = 24;

/** Objects of a shape: a full one first, then others in case `oneOf` or `not` refuses that. */
export function* objectsFor(shape: Shape, site: Site, drafter: Drafter): Generator<unknown> {
  if (lowerBound(shape, 'minProperties') > MAX_SIZE) {
    return drafter.giveUp(site, `It needs more than ${MAX_SIZE} properties.`);
  }
  const properties = listProperties(shape, drafter);
  const full = build(properties, shape, site, drafter);
  if (!full) return;
  yield objectFrom(full);

  // The same as an earlier item of its list, it has to differ in one property.
  const twins = site.taken ?? [];
  for (const [name] of twins.length > 0 ? full : []) {
    const taken = twins.map((twin) => getOwn(twin, name));
    const varied = properties.map((each) => (each.name === name ? { ...each, taken } : each));
    const other = build(varied, shape, site, drafter);
    if (other) yield objectFrom(other);
  }

  const isRequired = (name: string) => properties.some((each) => each.name === name && each.isRequired);
  const optional = full.filter(([name]) => !isRequired(name));
  if (shape.rivals.length > 0) {
    const contrary = contradictRivals(properties, shape, site, drafter);
    const other = contrary && build(contrary, shape, site, drafter);
    if (other) yield objectFrom(other);
    for (const kept of optional)
      yield objectFrom(full.filter((each) => each === kept || isRequired(each[0])));
  }
  if (optional.length > 0) yield objectFrom(full.filter(([name]) => isRequired(name)));
}

function build(properties: readonly Property[], shape: Shape, site: Site, drafter: Drafter) {
  const fewest = lowerBound(shape, 'minProperties');
  const most = upperBound(shape, 'maxProperties');
  const required = properties.filter((each) => each.isRequired);
  const optional = properties.filter((each) => !each.isRequired);
  const wanted = optional.filter((each) => !each.isUnwanted && !drafter.isFutile(each.schemas));
  const shown = wanted.slice(0, Math.max(0, Math.min(MOST_OPTIONAL, site.room - required.length)));
  const owner = shape.parts.map((part) => componentName(part, drafter.dialect)).find(Boolean) ?? site.name;
  const values = new Map<string, unknown>();
  let spare = site.room - required.length - shown.length;
  let nestedLeft = [...required, ...shown].filter((each) => each.isNested).length;

  function add(property: Property, isNeeded: boolean): boolean {
    const { name, schemas, suggestions, taken, isNested } = property;
    if (values.has(name)) return true;
    const share = Math.max(LEAST_SHARE, Math.floor(spare / Math.max(1, isNested ? nestedLeft-- : 1)));
    const room = Math.max(0, Math.min(share, spare, MOST_SHARE));
    if (!isNeeded && (values.size >= most || (isNested && room === 0) || drafter.isFutile(schemas)))
      return false;
    const pointer = joinPointer(site.pointer, name);
    const value = drafter.draft(schemas, {
      name,
      owner,
      pointer,
      room,
      variant: site.variant,
      suggestions,
      taken,
    });
    if (value === undefined) return false;
    if (!isNeeded && (sizeOf(value) > Math.max(spare, 0) + 1 || isHollow(value, property, drafter)))
      return false;
    values.set(name, value);
    spare -= sizeOf(value) - 1;
    if (companionsOf(name).every((each) => add(each, true))) return true;
    values.delete(name);
    return false;
  }

  function companionsOf(name: string): Property[] {
    const names = shape.parts.flatMap((part) => asStrings(getOwn(part.dependentRequired, name)));
    return properties.filter((each) => names.includes(each.name));
  }

  for (const property of required) {
    if (add(property, true) || property.isExcusable) continue;
    if (property.schemas.includes(false)) {
      drafter.giveUp(site, `The property ${quote(property.name)} is required, and also not allowed.`);
    }
    return undefined;
  }
  for (const property of shown) add(property, false);
  for (const property of [...wanted, ...optional]) if (values.size < fewest) add(property, true);

  // A map shows an entry, though it needs none.
  const size = Math.min(
    most,
    Math.max(fewest, properties.length === 0 && site.room > 0 && isMap(shape, site) ? 1 : 0),
  );
  if (values.size < size) {
    for (const property of extraProperties(shape, site, size, drafter)) {
      if (fewest > 0 || !drafter.isFutile(property.schemas)) add(property, values.size < fewest);
      if (values.size >= size) break;
    }
  }
  const order = new Map(properties.map(({ name, position }) => [name, position]));
  return [...values].sort(([a], [b]) => (order.get(a) ?? order.size) - (order.get(b) ?? order.size));
}

/** A `null`, or an object or list that came out empty for want of room, is not worth showing. */
function isHollow(value: unknown, { schemas }: Property, { dialect }: Drafter): boolean {
  if (value === null) return !certainParts(schemas, dialect).some((part) => part.type === 'null');
  return isContainer(value) && sizeOf(value) === 1;
}
