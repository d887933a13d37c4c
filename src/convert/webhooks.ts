/** 3.0 has no webhooks, so generators and renderers use `x-webhooks`, in which they allow extensions too. */
import { mapValues, renameKeys, setKeys } from '../document/edit.js';
import { asObject, isExtension, isObject } from '../document/json.js';
import { slotOf } from '../document/nodes.js';
import { joinPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { listReferences } from '../references/list.js';
import { moveAll, retarget } from '../references/rewrite.js';

type Field = 'webhooks' | 'x-webhooks';

/** Moves the webhooks, with the references into them. An entry that is not a path item stays under the extension. */
export function moveWebhooks(original: OpenApiDocument, from: Field, to: Field): OpenApiDocument {
  const source = original[from];
  if (!isObject(source) || (to === 'webhooks' && original[to] !== undefined)) return original;
  const canMove = (name: string) => to === 'x-webhooks' || (!isExtension(name) && isPathItem(source[name]));
  const names = Object.keys(source).filter(canMove);
  const moves = new Map(names.map((name) => [joinPointer('', from, name), joinPointer('', to, name)]));
  const document = retarget(original, listReferences(original), moveAll(moves));

  const [entries, target] = [asObject(document[from]), document[to]];
  const isEmptied = names.length === Object.keys(entries).length;
  if (isEmptied && target === undefined) return renameKeys(document, (key) => (key === from ? to : key));
  const moving = names.map((name) => [name, entries[name]] as const);
  return setKeys(document, [
    [from, isEmptied ? undefined : mapValues(entries, (entry, name) => (canMove(name) ? undefined : entry))],
    [to, moving.length > 0 ? setKeys(asObject(target), moving) : target],
  ]);
}

/** Some authors give `x-webhooks` the shape of callbacks. */
export function isPathItem(entry: unknown): boolean {
  const isField = (key: string) =>
    slotOf('PathItem', key) || isExtension(key) || ['$ref', 'summary', 'description'].includes(key);
  return isObject(entry) && Object.keys(entry).every(isField);
}
