import type { Located } from '../document/pointer.js';
import { isReference, type ReferenceObject, resolveRef } from './resolve.js';

type Link = Located<ReferenceObject>;

/** The circles of `$ref`s that these values lead into, each once. The first member is where it was entered. */
export function findReferenceLoops(document: object, starts: Iterable<Located>): [Link, ...Link[]][] {
  const loops: [Link, ...Link[]][] = [];
  const followed = new Set<unknown>();
  for (const start of starts) {
    const chain: Link[] = [];
    let link: Located | undefined = start;
    while (link && isReference(link.value) && !followed.has(link.value)) {
      followed.add(link.value);
      chain.push(link as Link);
      link = resolveRef(document, link.value.$ref, link.value);
    }
    const entry = chain.findIndex(({ value }) => value === link?.value);
    if (entry >= 0) loops.push(chain.slice(entry) as [Link, ...Link[]]);
  }
  return loops;
}
