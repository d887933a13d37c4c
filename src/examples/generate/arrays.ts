import { asList } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import { itemKeywords, schemasForKey } from '../../schema/parts.js';
import { type Drafter, lowerBound, MAX_SIZE, type Shape, type Site, sizeOf, upperBound } from './site.js';
import { singular } from './words.js';

const TOO_MANY = `It needs more than ${MAX_SIZE} values.`;

/** Lists of a shape: one that shows its items first, then the shortest. */
export function* arraysFor(shape: Shape, site: Site, drafter: Drafter): Generator<unknown> {
  const { parts } = shape;
  const tupleLength = Math.max(0, ...parts.map((part) => asList(part[itemKeywords(part).tuple]).length));
  const demands = parts
    .filter((part) => part.contains !== undefined)
    .map((part) => ({
      schema: part.contains,
      left: typeof part.minContains === 'number' ? part.minContains : 1,
    }));
  const fewest = lowerBound(shape, 'minItems');
  const most = upperBound(shape, 'maxItems');
  if (Math.max(fewest, ...demands.map(({ left }) => left)) > MAX_SIZE) {
    return drafter.giveUp(site, TOO_MANY);
  }

  const isUnique = parts.some((part) => part.uniqueItems === true);
  const wanted = site.room > 0 ? Math.max(1, tupleLength) : 0;
  const room = Math.floor(Math.max(0, site.room - 1) / Math.max(1, fewest, tupleLength));
  const items: unknown[] = [];
  let size = 1;

  function draftItem(schemas: readonly unknown[], isNeeded: boolean): unknown {
    if (!isNeeded && drafter.isFutile(schemas)) return undefined;
    const itemSite = {
      name: singular(site.name),
      owner: site.owner,
      pointer: joinPointer(site.pointer, items.length),
      room,
      variant: site.variant + items.length,
    };
    // Items that differ read better, even where they may repeat.
    const distinct =
      isUnique || items.length < 8 ? drafter.draft(schemas, { ...itemSite, taken: items }) : undefined;
    return distinct !== undefined || isUnique || items.length === 0
      ? distinct
      : drafter.draft(schemas, itemSite);
  }

  while (items.length < most) {
    const open = demands.filter(({ left }) => left > 0);
    const isNeeded = items.length < fewest || open.length > 0;
    if (!isNeeded && items.length >= wanted) break;
    if (size > MAX_SIZE) return drafter.giveUp(site, TOO_MANY);
    const schemas = schemasForItem(shape, items.length, drafter);
    const [demand] = open;
    let item = demand && draftItem([...schemas, demand.schema], true);
    if (demand && item !== undefined) demand.left--;
    else if (demand && items.length >= tupleLength) return;
    else {
      const capped = parts.filter((part) => part.maxContains !== undefined && part.contains !== undefined);
      item = draftItem([...schemas, ...capped.map((part) => ({ not: part.contains }))], isNeeded);
    }
    if (item === undefined && isNeeded) return;
    if (item === undefined || (item === null && !isNeeded && items.length >= tupleLength)) break;
    items.push(item);
    size += sizeOf(item);
  }
  yield items;
  if (items.length > fewest) yield items.slice(0, fewest);
}

function schemasForItem({ parts }: Shape, index: number, { dialect }: Drafter): unknown[] {
  const schemas = schemasForKey(parts, index, dialect);
  if (schemas.length > 0 || parts.some((part) => part.contains !== undefined)) return schemas;
  return parts.map((part) => part.unevaluatedItems).filter((schema) => schema !== undefined);
}
