/** Which components of one document say the same as components of the documents before it. */
import { componentPointer, enclosingComponent, listComponents } from '../../src/document/components.js';
import { setAll } from '../../src/document/edit.js';
import { canonicalJson } from '../../src/document/equal.js';
import { addTo } from '../../src/document/groups.js';
import { asObject, getOwn } from '../../src/document/json.js';
import { compareText } from '../../src/document/order.js';
import { joinPointer, parentPointer, valueAt } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { listDiscriminators, schemaNameAt } from '../../src/references/discriminators.js';
import { listReferences } from '../../src/references/list.js';
import { setReferences } from '../../src/references/rewrite.js';

/** What counts when two components are compared. Renaming changes only the pointers in it. */
interface Summary {
  /** The same for all equal components, and for few others. */
  readonly fingerprint: string;
  /** The components that it refers to, in the order of the places that do. */
  readonly targets: readonly string[];
  /** By tag, the schemas that its discriminators select by name, whether or not a mapping spells that out. */
  readonly subtypes: ReadonlyMap<string, string>;
}

/** Summaries by the pointers of their components. */
export type Summaries = ReadonlyMap<string, Summary>;

/** The components that have their place in the merged document. */
export class MergedComponents {
  readonly #summaries = new Map<string, Summary>();
  readonly #byFingerprint = new Map<string, string[]>();

  has(pointer: string): boolean {
    return this.#summaries.has(pointer);
  }

  add(pointer: string, summary: Summary): void {
    this.#summaries.set(pointer, summary);
    // `User2` may be what a `User` became.
    for (let end = withoutNumber(pointer).length; end <= pointer.length; end++)
      addTo(this.#byFingerprint, `${summary.fingerprint} ${pointer.slice(0, end)}`, pointer);
  }

  /**
   * For each new component, its equals under one of `namesOf(pointer)`, with or without a number.
   * Equal text is not enough: what both refer to must be equal too.
   */
  findEquals(
    summaries: Summaries,
    namesOf: (pointer: string) => string[],
    mustMove: (pointer: string) => boolean,
  ) {
    const equals = new Map<string, Set<string>>();
    const referrers = new Map<string, string[]>();
    for (const [pointer, { fingerprint, targets, subtypes }] of summaries) {
      const alike = namesOf(pointer).flatMap(
        (name) => this.#byFingerprint.get(`${fingerprint} ${name}`) ?? [],
      );
      equals.set(pointer, new Set(alike));
      for (const target of [...targets, ...subtypes.values()]) addTo(referrers, target, pointer);
    }

    // All pairs are presumed equal until a reference tells them apart, which lets equal cycles match.
    const isEqual = (added: string, merged = '') => equals.get(added)?.has(merged) ?? added === merged;
    const refersAlike = (added?: Summary, merged?: Summary) =>
      added?.targets.every((target, index) => isEqual(target, merged?.targets[index])) &&
      [...added.subtypes].every(([tag, target]) => {
        const selected = merged?.subtypes.get(tag) ?? componentPointer('schemas', tag);
        return this.has(selected) ? isEqual(target, selected) : target === selected && !mustMove(target);
      });
    const queue = new Set(summaries.keys());
    for (const pointer of queue) {
      queue.delete(pointer);
      for (const candidate of equals.get(pointer) ?? []) {
        if (refersAlike(summaries.get(pointer), this.#summaries.get(candidate))) continue;
        equals.get(pointer)?.delete(candidate);
        for (const referrer of referrers.get(pointer) ?? []) queue.add(referrer);
      }
    }
    return equals;
  }
}

/**
 * `prefixedNames` has `Dog BillingDog` for each name that may get a prefix.
 * `textIds` numbers each different text, and is shared by all the documents that are compared.
 */
export function summarize(
  original: OpenApiDocument,
  prefixedNames: ReadonlySet<string>,
  textIds: Map<string, number>,
): Summaries {
  const { document, subtypes } = withoutNameMappings(original, prefixedNames);
  const pointers = new Set(listComponents(document).map(({ pointer }) => pointer));
  const schemeCounts = new Map<string, number>();
  const references = listReferences(document)
    .filter(({ pointer }) => pointers.has(enclosingComponent(pointer)))
    .map((reference) => {
      const { form, pointer, text, target = '' } = reference;
      const component = enclosingComponent(target);
      if (form === 'operationId' || !pointers.has(component))
        return { ...reference, component, place: pointer, unnamed: text };
      if (form !== 'security')
        return { ...reference, component, place: pointer, unnamed: `#${target.slice(component.length)}` };
      // A scheme's name is a key, so its position stands for it.
      const count = schemeCounts.get(parentPointer(pointer)) ?? 0;
      schemeCounts.set(parentPointer(pointer), count + 1);
      const place = joinPointer(parentPointer(pointer), count);
      return { ...reference, component, place, unnamed: `#${count}` };
    })
    .sort((left, right) => compareText(left.place, right.place));
  const [targets, referrers] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const { pointer, component } of references) {
    addTo(targets, enclosingComponent(pointer), component);
    addTo(referrers, component, enclosingComponent(pointer));
  }

  const unnamed = setReferences(document, references, (reference) => reference.unnamed);
  const ids = new Map<string, number>();
  for (const pointer of pointers) {
    const text = canonicalJson(valueAt(unnamed, pointer));
    ids.set(pointer, textIds.get(text) ?? textIds.set(text, textIds.size).size - 1);
  }
  // Each service may have a `Page` of its own `Item`. The newest text that a component leads to tells those apart.
  const newest = new Map<string, number>();
  for (const [start, id] of [...ids].sort(([, left], [, right]) => right - left)) {
    const reached = [start];
    for (const pointer of reached) {
      if (newest.has(pointer)) continue;
      newest.set(pointer, id);
      for (const referrer of referrers.get(pointer) ?? []) reached.push(referrer);
    }
  }
  return new Map(
    [...ids].map(([pointer, id]) => [
      pointer,
      {
        fingerprint: `${id} ${newest.get(pointer)}`,
        targets: targets.get(pointer) ?? [],
        subtypes: new Map(subtypes.get(pointer)),
      },
    ]),
  );
}

/** Renaming adds mappings such as `Dog: Dog2`. They are set aside, so that they make no text differ. */
function withoutNameMappings(document: OpenApiDocument, prefixedNames: ReadonlySet<string>) {
  const subtypes = new Map<string, [tag: string, target: string][]>();
  const isRenamed = (tag: string, name: string) => name === tag || prefixedNames.has(`${tag} ${name}`);
  const edits = listDiscriminators(document).map((site) => {
    const mapping = { ...asObject(getOwn(site.base.discriminator, 'mapping')) };
    for (const { tag, pointer } of site.subtypes) {
      const name = schemaNameAt(pointer);
      if (name === undefined || !isRenamed(withoutNumber(tag), withoutNumber(name))) continue;
      addTo(subtypes, enclosingComponent(site.pointer), [tag, pointer]);
      delete mapping[tag];
    }
    return [`${site.pointer}/mapping`, mapping] as const;
  });
  return { document: setAll(document, edits), subtypes };
}

export function withoutNumber(name: string): string {
  return name.replace(/(?<=[^/])\d+$/, '');
}
