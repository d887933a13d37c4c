/** Decides what each `$ref` of an OpenAPI object means. */
import { getOwn } from '../../document/json.js';
import { kindAt, type NodeKind } from '../../document/nodes.js';
import { isWithin, refToPointer, valueAt } from '../../document/pointer.js';
import type { ReferenceForm } from '../../references/find.js';
import { resourceAround } from './base-uris.js';
import { splitRef } from './files.js';
import { isRemote } from './paths.js';
import type { Place } from './places.js';
import type { Plan, Site } from './plan.js';

/** Where the walk is in the bundle. */
export interface WalkSite extends Site {
  readonly depth: number;
  /** The places that are being inlined around this one. */
  readonly inlining: readonly string[];
  /** The outermost schema around it that has an `$id`. */
  readonly resource?: Place;
}

export class Linker {
  /** Places in the main file that only a reference gives a meaning to, such as `/x-shared/User`. */
  readonly outsideComponents = new Map<string, { place: Place; kind: NodeKind }>();
  readonly #plan: Plan;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  /** Where the reference at `writtenAt` leads, unless it stays as it is. `holder` is the schema or object around it. */
  resolve(
    writtenAt: Place,
    holder: object,
    kind: NodeKind,
    site: Pick<WalkSite, 'resource'>,
    ref = writtenAt.value as string,
  ): Place | undefined {
    const { main, follower, dialect } = this.#plan;
    const { address } = splitRef(ref);
    if (writtenAt.file === main.place.file) {
      if (address === '') return this.#resolveInMain(ref, writtenAt, kind);
      const named = writtenAt.file.mayHaveIds && follower.resolverOf(main.place).resolve(ref, holder);
      if (typeof named === 'object') return undefined;
    }
    const outcome = follower.toObject(ref, writtenAt);
    if (!outcome) this.#plan.warnOfRemote(ref, writtenAt);
    else if ('code' in outcome) this.#plan.findings.push(outcome);
    if (!outcome || 'code' in outcome) return undefined;

    // An `$id` travels with its schema, and what relies on it alone keeps working.
    const named =
      dialect.hasJsonSchema && address !== '' ? follower.resourceNamed(address, writtenAt) : undefined;
    const start = address === '' ? resourceAround(writtenAt)?.place : named;
    if (!start || !dialect.hasJsonSchema || !contains(start, outcome)) return outcome;
    if (site.resource && contains(site.resource, start) && !ref.startsWith('#/components/')) return undefined;
    if (!isRemote(address) || !isRemote(String(getOwn(start.value, '$id')))) return outcome;
    this.#plan.siteOf(start, 'Schema');
    return undefined;
  }

  /** Has the reference that will be at `site` follow `destination` into the bundle. */
  link(form: ReferenceForm, text: string, site: Site, destination: Place, kind: NodeKind): void {
    if (destination.file === this.#plan.main.place.file) this.#noteOutsideComponents(destination, kind);
    site.part.links.push({ form, text, pointer: site.pointer, to: this.#plan.siteOf(destination, kind) });
  }

  /** A reference within the main file stays, unless it leads through a part that bundling does not keep as it is. */
  #resolveInMain(ref: string, writtenAt: Place, kind: NodeKind): Place | undefined {
    const { main, dialect, follower } = this.#plan;
    const pointer = refToPointer(ref);
    if (!pointer || dialect.component.test(pointer)) return undefined;
    const value = valueAt(main.place.value, pointer);
    if (value !== undefined) this.#noteOutsideComponents({ file: writtenAt.file, pointer, value }, kind);
    const isDropped = !dialect.hasJsonSchema && /.\/(?:definitions|\$defs)\//.test(pointer);
    if (value !== undefined || (this.#isKnown(pointer) && !isDropped)) return undefined;
    const outcome = follower.toObject(ref, writtenAt);
    return outcome && !('code' in outcome) && outcome.file !== writtenAt.file ? outcome : undefined;
  }

  #noteOutsideComponents(place: Place, kind: NodeKind): void {
    const { pointer } = place;
    if (pointer !== '' && !this.outsideComponents.has(pointer) && !this.#isKnown(pointer))
      this.outsideComponents.set(pointer, { place, kind });
  }

  #isKnown(pointer: string): boolean {
    return this.#plan.dialect.component.test(pointer) || kindAt(pointer) !== undefined;
  }
}

function contains(outer: Place, inner: Place): boolean {
  return outer.file === inner.file && isWithin(inner.pointer, outer.pointer);
}
