/** The ways of pointing other than `$ref`: mappings, security requirements, links and external values. */
import { posix } from 'node:path';
import { isComponentName } from '../../document/components.js';
import type { JsonObject } from '../../document/json.js';
import type { NodeKind } from '../../document/nodes.js';
import { joinPointer, parentPointer, splitPointer, valueAt } from '../../document/pointer.js';
import { warningAt } from '../../pipeline/findings.js';
import { eachOwnReference, toRef } from '../../references/find.js';
import { formatOfPath } from '../parse.js';
import type { Linker, WalkSite } from './linker.js';
import { isRemote } from './paths.js';
import { childOf, keyOf, type Place } from './places.js';
import type { Plan, Site } from './plan.js';

/** A reference, where it is written and where it will be. */
export interface PlacedReference {
  readonly text: string;
  readonly place: Place;
  readonly site: Site;
}

const KINDS_WITH_REFERENCES = new Set<NodeKind>(['Discriminator', 'Link', 'Example', 'SecurityRequirement']);

export class Connections {
  /** Each operation, at its first use. */
  readonly operations = new Map<string, { place: Place; site: Site }>();
  readonly externalValues: (PlacedReference & { example: JsonObject })[] = [];
  readonly #operationRefs: PlacedReference[] = [];
  readonly #schemes: PlacedReference[] = [];
  readonly #plan: Plan;
  readonly #linker: Linker;

  constructor(plan: Plan, linker: Linker) {
    this.#plan = plan;
    this.#linker = linker;
  }

  /** Takes in the references of an object other than its `$ref`. */
  noteNode(place: Place, kind: NodeKind, site: WalkSite): void {
    const value = place.value as JsonObject;
    if (kind === 'Operation' && !this.operations.has(keyOf(place)))
      this.operations.set(keyOf(place), { place, site });
    if (!KINDS_WITH_REFERENCES.has(kind) && value.$dynamicRef === undefined) return;
    eachOwnReference({ kind, value, pointer: '' }, ({ form, text, pointer }) => {
      const reference = {
        text,
        place: splitPointer(pointer).reduce(childOf, place),
        site: { ...site, pointer: site.pointer + pointer },
      };
      if (form === 'mapping') this.#linkMapping(reference, place);
      else if (form === 'security') this.#schemes.push(reference);
      else if (form === 'operationRef') this.#operationRefs.push(reference);
      else if (form === 'externalValue') this.externalValues.push({ ...reference, example: value });
      else if (pointer === '/$dynamicRef' && !text.startsWith('#')) {
        const destination = this.#linker.resolve(reference.place, value, kind, site);
        if (destination) this.#linker.link(form, text, reference.site, destination, kind);
      }
    });
  }

  /**
   * A scheme's name means the main file's scheme. If that has none, it is taken from the document that names it.
   * @see https://spec.openapis.org/oas/v3.2.0#resolving-implicit-connections
   */
  linkSecuritySchemes(): void {
    const { main, dialect } = this.#plan;
    for (const { text, place, site } of this.#schemes.splice(0)) {
      const isUri = toRef('security', text) === text;
      const pointer = joinPointer(dialect.sectionOf('SecurityScheme') as string, text);
      const isDeclared = () => this.#plan.lookUp(main.place.file, pointer);
      if (!isUri && (place.file === main.place.file || isDeclared())) continue;
      const scheme = isUri
        ? this.#resolveOrWarn(place, {}, 'SecurityScheme', {}, text)
        : this.#plan
            .documentsFor(place.file)
            .map((file) => this.#plan.lookUp(file, pointer))
            .find(Boolean);
      if (scheme) this.#linker.link('security', text, site, scheme, 'SecurityScheme');
    }
  }

  /** Call this last: an operation has its place only once it has been inlined. */
  linkOperations(): void {
    const { main, follower } = this.#plan;
    for (const { text, place, site } of this.#operationRefs) {
      const isLocal = text.startsWith('#');
      if (isLocal && place.file === main.place.file) continue;
      const outcome = follower.toObject(text, place);
      const found = outcome && !('code' in outcome) ? outcome : undefined;
      const to =
        found?.file === main.place.file
          ? { part: main, pointer: found.pointer }
          : found && this.operations.get(keyOf(found))?.site;
      if (to) site.part.links.push({ form: 'operationRef', text, pointer: site.pointer, to });
      // A pointer that leads nowhere in its own file is often meant for the bundle.
      else if (!isLocal && !isRemote(text)) {
        const cause =
          outcome && 'code' in outcome ? outcome.message : 'That operation is not part of this document.';
        const hint = 'Add its path to the document, or link to the URL of the published one.';
        const message = `The link to "${text}" still points at a file. ${cause}`;
        this.#plan.report(warningAt('', 'file-ref', message, hint), place);
      }
    }
  }

  #linkMapping({ text, place, site }: PlacedReference & { site: WalkSite }, discriminator: Place): void {
    const { main, dialect } = this.#plan;
    const schema = parentPointer(discriminator.pointer);
    const isDeclared = () =>
      this.#plan.lookUp(main.place.file, joinPointer(dialect.sectionOf('Schema') as string, text));
    let destination: Place | undefined;
    // `Cat.yaml` would do as the name of a schema, but is taken for a file unless there is such a schema.
    if (!isComponentName(text) || (formatOfPath(text) && !isDeclared())) {
      destination = this.#resolveOrWarn(place, valueAt(place.file.value, schema) as object, 'Schema', site);
    } else if (place.file !== main.place.file) {
      // A name means a schema of the discriminator's own file, else of the main file, else the file beside it.
      const maps = ['/components/schemas', '/$defs', '/definitions'];
      if (splitPointer(schema).length === 1) maps.push('');
      for (const map of maps) destination ??= this.#plan.lookUp(place.file, joinPointer(map, text));
      const neighbour = text + posix.extname(place.file.id);
      if (!destination && !isDeclared() && this.#plan.project.find(neighbour, place.file).stats?.isFile())
        destination = this.#resolveOrWarn(place, {}, 'Schema', {}, neighbour);
    }
    if (destination) this.#linker.link('mapping', text, site, destination, 'Schema');
  }

  /** Other bundlers leave stale mappings behind, and the document is whole without them. */
  #resolveOrWarn(...reference: Parameters<Linker['resolve']>): Place | undefined {
    const { findings } = this.#plan;
    const known = findings.length;
    const destination = this.#linker.resolve(...reference);
    const finding = findings[known];
    if (finding?.code === 'unreadable-file' || finding?.code === 'dangling-ref')
      findings[known] = { ...finding, severity: 'warning' };
    return destination;
  }
}
