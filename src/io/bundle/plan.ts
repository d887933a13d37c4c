/** The plan of a bundle: what goes where, and which references must then follow. */

import { cached } from '../../document/cached.js';
import { setAll } from '../../document/edit.js';
import { getOwn, isContainer, type JsonContainer } from '../../document/json.js';
import type { NodeKind } from '../../document/nodes.js';
import { carrySpelling, noteSpelling, noteTag } from '../../document/notation.js';
import { joinPointer, parentPointer, pointerToRef, splitPointer, valueAt } from '../../document/pointer.js';
import { OasmithError } from '../../pipeline/error.js';
import { errorAt, type Finding, warningAt } from '../../pipeline/findings.js';
import type { ReferenceSite } from '../../references/find.js';
import { MAX_REINLINED_CHARACTERS, MAX_REINLINED_PARTS } from '../limits.js';
import { type Dialect, dialectOf } from './dialect.js';
import { type BundledFile, isDocument, type ProjectFiles } from './files.js';
import { Follower } from './follow.js';
import { keyOf, type Place, placed, topOf } from './places.js';

/** The main document, or an object of another file that becomes a component. Pointers are within it. */
export interface Part {
  readonly place: Place;
  readonly kind: NodeKind;
  readonly edits: [pointer: string, value: unknown][];
  /** Where each value that is put into it comes from. */
  readonly origins: Map<string, Place>;
  readonly links: Link[];
}

/** A place in the bundle. */
export interface Site {
  readonly part: Part;
  readonly pointer: string;
}

/** A reference that gets its new text once all components have their names. */
export interface Link extends Pick<ReferenceSite, 'form' | 'text' | 'pointer'> {
  readonly to: Site;
}

export class Plan {
  readonly dialect: Dialect;
  readonly follower: Follower;
  readonly main: Part;
  /** The objects of other files that references lead to, by kind and place. They become components. */
  readonly targets = new Map<string, Part>();
  /** The pointers of the author's own components, by the place of their content. */
  readonly componentPointers = new Map<string, string>();
  readonly findings: Finding[] = [];
  readonly #inlined = new Map<string, number | undefined>();
  readonly #repeats = { parts: 0, characters: 0 };
  readonly #remotes = new Set<string>();

  constructor(readonly project: ProjectFiles) {
    this.dialect = dialectOf(project.main.value);
    this.follower = new Follower(project);
    this.main = createPart(topOf(project.main), 'Document');
  }

  /** Where a place will be in the bundle. One in another file becomes a component. */
  siteOf(place: Place, kind: NodeKind): Site {
    if (place.file === this.project.main) return { part: this.main, pointer: place.pointer };
    return {
      part: cached(this.targets, `${kind} ${keyOf(place)}`, () => createPart(place, kind)),
      pointer: '',
    };
  }

  /** The object at a pointer of a file, if there is one. */
  lookUp(file: BundledFile, pointer: string): Place | undefined {
    const top = topOf(file);
    if (getOwn(top.value, splitPointer(pointer)[0] ?? '') === undefined) return undefined;
    const outcome = this.follower.toObject(pointerToRef(pointer), top);
    return outcome && !('code' in outcome) ? outcome : undefined;
  }

  /** The files that may declare what `file` names: itself, or else the other OpenAPI documents of the bundle. */
  documentsFor(file: BundledFile): BundledFile[] {
    return isDocument(file) ? [file] : [file, ...this.project.documents];
  }

  /** Puts the value at `place` into the bundle. */
  put({ part, pointer }: Site, place: Place): void {
    part.edits.push([pointer, place.value]);
    part.origins.set(pointer, place);
  }

  /** As `put`, for what a reference leads to. Files that refer to each other twice could double without end. */
  inline(site: Site, destination: Place, writtenAt: Place): void {
    this.put(site, destination);
    const key = keyOf(destination);
    const isRepeat = this.#inlined.has(key);
    const size = isRepeat ? (this.#inlined.get(key) ?? JSON.stringify(destination.value).length) : undefined;
    this.#inlined.set(key, size);
    if (size === undefined) return;
    this.#repeats.characters += size;
    if (++this.#repeats.parts > MAX_REINLINED_PARTS || this.#repeats.characters > MAX_REINLINED_CHARACTERS) {
      const limit = `${MAX_REINLINED_PARTS} copies or ${MAX_REINLINED_CHARACTERS / 1e6} million characters`;
      exceedLimit(writtenAt, `Repeated inlining exceeds the limit of ${limit}.`);
    }
  }

  report(finding: Finding, place: Place): void {
    this.findings.push(placed(finding, place));
  }

  /** Once for each URL. */
  warnOfRemote(ref: string, writtenAt: Place): void {
    if (this.#remotes.has(ref)) return;
    this.#remotes.add(ref);
    const message = `"${ref}" is a URL, which is never fetched. It stays as it is, and what it holds is unchecked.`;
    const hint = 'To bundle it, save the file in the project and refer to it by a relative path.';
    this.report(warningAt('', 'remote-ref', message, hint), writtenAt);
  }
}

export function createPart(place: Place, kind: NodeKind): Part {
  return { place, kind, edits: [], origins: new Map(), links: [] };
}

export function below<Within extends Site>(site: Within, key: string | number): Within {
  return { ...site, pointer: joinPointer(site.pointer, key) };
}

/** The value of a part with all that is put into it. Its references still have their old text. */
export function assemble({ place, edits, origins }: Part): unknown {
  if (edits.length === 0) return place.value;
  const body = setAll(place.value as object, edits);
  for (const [pointer, origin] of origins) if (pointer !== '') carryNotation(origin, body, pointer);
  return body;
}

/** A number's spelling and a YAML tag are noted on the container, which a value leaves behind when it moves. */
function carryNotation({ file, pointer, value }: Place, body: object, destination: string): void {
  const { parsed } = file;
  if (!('syntax' in parsed) || (typeof value !== 'number' && !parsed.syntax.yaml?.hasTags)) return;
  const holder = valueAt(body, parentPointer(destination));
  const [key = ''] = splitPointer(destination).slice(-1);
  if (!isContainer(holder)) return;
  if (pointer !== '') {
    const from = valueAt(file.value, parentPointer(pointer)) as JsonContainer;
    carrySpelling(from, splitPointer(pointer).at(-1) as string, holder, key);
  } else {
    const { spelling, tag } = parsed.syntax.root();
    if (spelling !== undefined) noteSpelling(holder, key, spelling);
    if (tag !== undefined) noteTag(holder, key, tag);
  }
}

export function exceedLimit(place: Place, message: string): never {
  throw new OasmithError([placed(errorAt('', 'limit-exceeded', message), place)]);
}
