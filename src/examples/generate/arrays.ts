import { asList } from '../../document/json.js';
import { joinPointer } from '../../document/pointer.js';
import { itemKeywords, schemasForKey } from '../../schema/parts.js';
import { type FlatSchema, lowerBound, MAX_SIZE, type Search, type Site, sizeOf, upperBound } from './site.js';
import { singular } from './words.js';

const TOO_MANY = `It needs more than ${MAX_SIZE} values.`;

/** Lists of a flat schema: one that shows its items first, then the shortest. */
export function* arraysFor(flat: FlatSchema, site: Site, search: Search): Generator<unknown> {
  const { parts } = flat;
  const tupleLength = Math.max(0, ...parts.map((part) => asList(part[itemKeywords(part).tuple]).length));
  const containing = parts.filter((part) => part.contains !== undefined);
  const contains = containing.map((part) => ({
    schema: part.contains,
    left: typeof part.minContains === 'number' ? part.minContains : 1,
  }));
  const fewest = lowerBound(flat, 'minItems');
  const most = upperBound(flat, 'maxItems');
  if (Math.max(fewest, ...contains.map(({ left }) => left)) > MAX_SIZE) return search.giveUp(site, TOO_MANY);

  const isUnique = parts.some((part) => part.uniqueItems === true);
  const wanted = site.budget > 0 ? Math.max(1, tupleLength) : 0;
  const budget = Math.floor(Math.max(0, site.budget - 1) / Math.max(1, fewest, tupleLength));
  const items: unknown[] = [];
  let size = 1;

  function itemFor(schemas: readonly unknown[], isNeeded: boolean): unknown {
    if (!isNeeded && search.shouldSkip(schemas)) return undefined;
    const itemSite = {
      name: singular(site.name),
      owner: site.owner,
      kinds: site.kinds,
      status: site.status,
      preferred: site.preferred?.filter((value) => typeof value === 'string'),
      pointer: joinPointer(site.pointer, items.length),
      budget,
      variant: site.variant + items.length,
    };
    // Items that differ read better, even where they may repeat.
    const distinct =
      isUnique || items.length < 8 ? search.valueFor(schemas, { ...itemSite, taken: items }) : undefined;
    const mayRepeat = distinct === undefined && !isUnique && items.length > 0;
    return mayRepeat ? search.valueFor(schemas, itemSite) : distinct;
  }

  while (items.length < most) {
    const open = contains.filter(({ left }) => left > 0);
    const isNeeded = items.length < fewest || open.length > 0;
    if (!isNeeded && items.length >= wanted) break;
    if (size > MAX_SIZE) return search.giveUp(site, TOO_MANY);
    const schemas = schemasForItem(flat, items.length, search);
    const [next] = open;
    let item = next && itemFor([...schemas, next.schema], true);
    if (next && item !== undefined) next.left--;
    else if (next && items.length >= tupleLength) return;
    else {
      const capped = containing.filter((part) => part.maxContains !== undefined);
      item = itemFor([...schemas, ...capped.map((part) => ({ not: part.contains }))], isNeeded);
    }
    if (item === undefined && isNeeded) return;
    if (item === undefined || (item === null && !isNeeded && items.length >= tupleLength)) break;
    items.push(item);
    size += sizeOf(item);
  }
  if (search.guesses.has(joinPointer(site.pointer, 0))) search.guesses.add(site.pointer);
  yield items;
  if (items.length > fewest) yield items.slice(0, fewest);
}

function schemasForItem({ parts }: FlatSchema, index: number, { dialect }: Search): unknown[] {
  const schemas = schemasForKey(parts, index, dialect);
  if (schemas.length > 0 || parts.some((part) => part.contains !== undefined)) return schemas;
  return parts.map((part) => part.unevaluatedItems).filter((schema) => schema !== undefined);
}
