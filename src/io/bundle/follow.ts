/** Follows references from file to file. */

import { cached } from '../../document/cached.js';
import { asObject, getOwn, isContainer } from '../../document/json.js';
import { decodeFragment, splitPointer } from '../../document/pointer.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';
import { isReference } from '../../references/resolve.js';
import { createResolver, type Resolver } from '../../references/resolver.js';
import { absoluteUri, indexResources, resourceAround } from './base-uris.js';
import { type BundledFile, type ProjectFiles, splitRef } from './files.js';
import { isRemote } from './paths.js';
import { childOf, hasOnlyRef, type Place, placed, topOf } from './places.js';

const LONGEST_CHAIN = 500;
const CHAIN_TOO_LONG = `A chain of references exceeds the limit of ${LONGEST_CHAIN}.`;

/** Opens the file at an address, or says why not. */
export type Opener = (address: string, from: BundledFile) => BundledFile | Finding;

/** Where a reference leads, or why it leads nowhere. Nothing for a URL that is no `$id` or `$self` in the project. */
export type Outcome = Place | Finding | undefined;

export class Follower {
  readonly #project: ProjectFiles;
  readonly #findResource: ReturnType<typeof indexResources>;
  readonly #resolvers = new Map<object, Resolver>();
  readonly #followed = new Map<string, Place>();
  readonly #open: Opener = (address, from) => this.#project.open(address, from);

  constructor(project: ProjectFiles) {
    this.#project = project;
    this.#findResource = indexResources(project);
  }

  /** The object that a reference leads to. It goes on through bare references, such as those of an index file. */
  toObject(ref: string, writtenAt: Place): Outcome {
    const { file } = writtenAt;
    if (file.mayHaveIds || ref === '' || ref.startsWith('#')) return this.#follow(ref, writtenAt, []);
    // The files of one folder tend to repeat each other's references.
    const key = `${file.folder}\0${ref}`;
    const outcome = this.#followed.get(key) ?? this.#follow(ref, writtenAt, []);
    if (outcome && !('code' in outcome) && !isRemote(ref)) this.#followed.set(key, outcome);
    return outcome;
  }

  /** The value that a reference names, of any type, and as it is written there. */
  toValue(ref: string, writtenAt: Place, open: Opener): Outcome {
    return this.#follow(ref, writtenAt, [], open);
  }

  /** The document or schema that an address names by its `$self` or `$id`. */
  resourceNamed(address: string, writtenAt: Place): Place | undefined {
    const base = resourceAround(writtenAt)?.uri;
    const uri = base !== undefined || isRemote(address) ? absoluteUri(address, base) : undefined;
    return uri === undefined ? undefined : this.#findResource(uri, writtenAt.file);
  }

  resolverOf({ value }: Place): Resolver {
    const root = asObject(value);
    const isDocument = 'openapi' in root || 'components' in root;
    return cached(this.#resolvers, root, () => createResolver(root, isDocument ? 'Document' : 'Schema'));
  }

  #follow(ref: string, writtenAt: Place, chain: readonly Place[], openValue?: Opener): Outcome {
    const fail = (finding: Finding) => placed(finding, writtenAt);
    if (chain.some(({ file, pointer }) => file === writtenAt.file && pointer === writtenAt.pointer)) {
      const message = `The reference "${ref}" leads back to itself through other references.`;
      return fail(errorAt('', 'ref-loop', message, 'One of them must point at a real definition.'));
    }
    if (chain.length > LONGEST_CHAIN) return fail(errorAt('', 'limit-exceeded', CHAIN_TOO_LONG));
    const { address, fragment } = splitRef(ref);
    const starts = this.#startsOf(address, writtenAt, openValue ?? this.#open);
    if (!Array.isArray(starts)) return starts && fail(starts);
    let end: Outcome;
    for (const start of starts) {
      const keys = this.#keysOf(decodeFragment(fragment), start);
      end = keys && this.#descend(start, keys, [...chain, writtenAt], openValue);
      if (end && ('code' in end || end.value !== undefined)) break;
    }
    if (end && 'code' in end) return end;
    const value = end?.value;
    if (openValue ? value !== undefined : isContainer(value) || typeof value === 'boolean') return end;
    const found = value === undefined || value === null ? 'nothing' : 'something that is not an object';
    const where = starts[0]?.file.parsed.file ?? 'the document';
    return fail(errorAt('', 'dangling-ref', `The reference "${ref}" points at ${found} in ${where}.`));
  }

  /** Where the fragment of a reference may start, the right place first and then what authors often mean. */
  #startsOf(address: string, writtenAt: Place, open: Opener): Place[] | Finding | undefined {
    const { file } = writtenAt;
    const resource = resourceAround(writtenAt);
    if (address === '') return resource ? [resource.place, topOf(file)] : [topOf(file)];
    if (isRemote(address)) {
      const named = this.resourceNamed(address, writtenAt);
      return named && [named];
    }
    const isThere = (path: string) => this.#project.find(path, file).stats?.isFile();
    if (resource) {
      const named = this.resourceNamed(address, writtenAt);
      // Files are often copied with their `$id`, so a URI that another file has too yields to the file that is named.
      if (named && (named.file === file || !isThere(address))) return [named];
      const uri = absoluteUri(address, resource.uri) ?? '';
      if (!isThere(address) && uri.startsWith('file:') && isThere(uri)) return this.#topAt(uri, file, open);
      if (address.startsWith('/') && isRemote(uri) && !isThere(address)) return undefined;
    }
    return this.#topAt(address, file, open);
  }

  #topAt(address: string, from: BundledFile, open: Opener): Place[] | Finding {
    const opened = open(address, from);
    return 'code' in opened ? opened : [topOf(opened)];
  }

  #keysOf(fragment: string, start: Place): string[] | undefined {
    if (fragment === '' || fragment.startsWith('/')) return splitPointer(fragment);
    const found = this.resolverOf(start).resolve(`#${fragment}`, asObject(start.value));
    if (typeof found === 'object') return splitPointer(found.pointer);
    // `pets.yaml#Pet` is a common slip for `pets.yaml#/Pet`.
    return getOwn(start.value, fragment) === undefined ? undefined : [fragment];
  }

  #descend(start: Place, keys: readonly string[], chain: readonly Place[], openValue?: Opener): Outcome {
    let place = start;
    let passed = chain;
    for (const key of keys) {
      while (getOwn(place.value, key) === undefined && isReference(place.value)) {
        const writtenAt = childOf(place, '$ref');
        const next = this.#follow(place.value.$ref, writtenAt, passed, openValue);
        if (!next || 'code' in next) return next;
        [place, passed] = [next, [...passed, writtenAt]];
      }
      place = childOf(place, key);
    }
    if (openValue || !hasOnlyRef(place.value)) return place;
    const next = this.#follow(place.value.$ref, childOf(place, '$ref'), passed);
    // What the main file names keeps that name, though the way on was still checked for a loop.
    return !next || (!('code' in next) && place.file === this.#project.main) ? place : next;
  }
}
