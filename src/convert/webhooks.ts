/** 3.0 has no webhooks, so generators and renderers use `x-webhooks`, in which they allow extensions too. */
import { mapValues, renameKeys, setKeys } from '../document/edit.js';
import { asObject, canHoldKeys, getOwn, isExtension, isObject } from '../document/json.js';
import { slotOf } from '../document/nodes.js';
import { joinPointer, refToPointer, splitPointer } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { mapReferences } from './map-references.js';

type Home = 'webhooks' | 'x-webhooks';

/** Moves the webhooks, with the references into them. What is no webhook stays under the extension. */
export function moveWebhooks(document: OpenApiDocument, from: Home, to: Home): OpenApiDocument {
  const source = getOwn(document, from);
  if (!isObject(source) || (to === 'webhooks' && getOwn(document, to) !== undefined)) return document;
  const moves = (name: string) => to === 'x-webhooks' || (!isExtension(name) && isPathItem(source[name]));

  function move(current: OpenApiDocument): OpenApiDocument {
    const [entries, target] = [asObject(current[from]), current[to]];
    const staying = mapValues(entries, (entry, name) => (moves(name) ? undefined : entry));
    const isEmptied = Object.keys(staying).length === 0;
    if (isEmptied && target === undefined) return renameKeys(current, (key) => (key === from ? to : key));
    const moving = Object.entries(entries).filter(([name]) => moves(name));
    return setKeys(current, [
      [from, isEmptied ? undefined : staying],
      [to, moving.length > 0 ? setKeys(canHoldKeys(target) ? asObject(target) : {}, moving) : target],
    ]);
  }

  const relink = (current: OpenApiDocument) =>
    mapReferences(current, (ref) => {
      const [field, name = ''] = splitPointer(refToPointer(ref) ?? '');
      return field === from && moves(name) ? ref.replace(joinPointer('#', from), joinPointer('#', to)) : ref;
    });
  // References inside the webhooks are only seen while those are no extension.
  return to === 'webhooks' ? relink(move(document)) : move(relink(document));
}

/** Some authors give `x-webhooks` the shape of callbacks. */
function isPathItem(entry: unknown): boolean {
  const isField = (key: string) =>
    slotOf('PathItem', key) || isExtension(key) || ['$ref', 'summary', 'description'].includes(key);
  return isObject(entry) && Object.keys(entry).every(isField);
}
