import { componentPointer, isComponentName } from '../../document/components.js';
import { asObject, type JsonObject } from '../../document/json.js';
import { COMPONENT_SECTIONS, isComponentKind, kindAt, type NodeKind } from '../../document/nodes.js';
import { copyNotation } from '../../document/notation.js';
import { refToPointer, valueAt } from '../../document/pointer.js';
import { type Finding, warningAt } from '../../pipeline/findings.js';
import { formatOfPath } from '../parse.js';
import { type BundledFile, isRemote, type ProjectFiles } from './files.js';
import { childOf, createFollower, type Follower, keyOf, type Place, placed } from './places.js';
import type { Gathered, Link, Target } from './targets.js';

/** Fields that hold no data of the user's, and where some tools allow a `$ref` though OpenAPI does not. */
const FIELDS_WITHOUT_REF = ['description', 'summary', 'externalDocs', 'contact', 'license'];

export function copyOf(object: JsonObject): JsonObject {
  return copyNotation(object, { ...object });
}

/** Decides what each reference means, and keeps the list of those that need a new name. */
export class Linker {
  readonly targets = new Map<string, Target>();
  readonly links: Link[] = [];
  readonly remotes: Gathered['remotes'] = [];
  readonly findings: Finding[] = [];
  /** Places in the main file that only a reference gives a meaning to, such as `/x-shared/User`. */
  readonly strays = new Map<string, NodeKind>();
  readonly #main: BundledFile;
  readonly #follower: Follower;

  constructor(project: ProjectFiles) {
    this.#main = project.main;
    this.#follower = createFollower(project);
  }

  /** Where the reference at `writtenAt` leads, unless it stays as it is. */
  resolve(writtenAt: Place, holder: object, kind: NodeKind, isUnderId = false): Place | undefined {
    const ref = writtenAt.value as string;
    const isInMain = writtenAt.file === this.#main;
    if (isInMain && (ref === '' || ref.startsWith('#'))) {
      this.#noteStray(refToPointer(ref), kind);
      return undefined;
    }
    const mayNameId = isInMain || (isUnderId && !ref.startsWith('#/components/'));
    if (mayNameId && typeof this.#follower.resolverOf(writtenAt.file).resolve(ref, holder) === 'object')
      return undefined;
    const outcome = isRemote(ref) ? undefined : this.#follower.follow(ref, writtenAt);
    if (outcome && !('code' in outcome)) return outcome;
    // Under an `$id`, a relative reference that is no file may name another schema's `$id`.
    if (outcome && !(isUnderId && outcome.code === 'unreadable-file')) this.findings.push(outcome);
    else this.remotes.push({ ref, writtenAt, holder, failure: outcome });
    return undefined;
  }

  /** `holder` must be a copy: its `key` is changed to refer to `place` once all names are settled. */
  link(holder: JsonObject, key: string, place: Place, kind: NodeKind): JsonObject {
    const id = `${kind} ${keyOf(place)}`;
    if (place.file === this.#main) this.#noteStray(place.pointer, kind);
    else if (!this.targets.has(id) && isComponentKind(kind)) {
      this.targets.set(id, { place, kind, section: COMPONENT_SECTIONS[kind], origins: new Map() });
    }
    this.links.push({ holder, key, place, target: this.targets.get(id) });
    return holder;
  }

  linkDiscriminator(place: Place): JsonObject {
    const discriminator = place.value as JsonObject;
    const mapping = asObject(discriminator.mapping);
    const linked = this.#linkMappings(mapping, childOf(place, 'mapping'), Object.keys(mapping));
    const withMapping = linked === mapping ? discriminator : { ...discriminator, mapping: linked };
    return this.#linkMappings(withMapping, place, ['defaultMapping']);
  }

  /** `place` holds a `$ref`, in a field that the node table does not list. */
  warnIfMisplaced(place: Place, field: string): void {
    const writtenAt = childOf(place, '$ref');
    if (!FIELDS_WITHOUT_REF.includes(field) || (writtenAt.value as string).startsWith('#')) return;
    const message = `OpenAPI allows no $ref in "${field}", so "${writtenAt.value}" was not bundled.`;
    this.findings.push(
      placed(warningAt('', 'malformed-document', message, 'Write its content here.'), writtenAt),
    );
  }

  #linkMappings(holder: JsonObject, place: Place, keys: readonly string[]): JsonObject {
    let copy: JsonObject | undefined;
    for (const key of keys) {
      const ref = holder[key];
      if (typeof ref !== 'string' || this.#isSchemaName(ref)) continue;
      const known = this.findings.length;
      const destination = this.resolve(childOf(place, key), holder, 'Schema');
      // Other bundlers leave stale mappings behind, and the document is whole without them.
      const failure = this.findings[known];
      if (failure?.code === 'unreadable-file' || failure?.code === 'dangling-ref')
        failure.severity = 'warning';
      if (destination) copy = this.link(copy ?? copyOf(holder), key, destination, 'Schema');
    }
    return copy ?? holder;
  }

  /** `Cat.yaml` would do as the name of a schema, but is taken for a file unless there is such a schema. */
  #isSchemaName(ref: string): boolean {
    if (!isComponentName(ref)) return false;
    return (
      !formatOfPath(ref) ||
      valueAt(this.#main.parsed.syntax.value, componentPointer('schemas', ref)) !== undefined
    );
  }

  #noteStray(pointer: string | undefined, kind: NodeKind): void {
    if (pointer && !kindAt(pointer)) this.strays.set(pointer, kind);
  }
}
