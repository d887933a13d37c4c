/** Follows references from file to file. */
import { asObject, getOwn, isContainer, isObject } from '../../document/json.js';
import { decodeFragment, joinPointer, splitPointer } from '../../document/pointer.js';
import { errorAt, type Finding } from '../../pipeline/findings.js';
import { isReference } from '../../references/resolve.js';
import { createResolver, type Resolver } from '../../references/resolver.js';
import { type BundledFile, isRemote, type ProjectFiles } from './files.js';

/** A value and where it is written. */
export interface Place {
  readonly file: BundledFile;
  readonly pointer: string;
  readonly value: unknown;
}

const LONGEST_CHAIN = 500;

export function keyOf({ file, pointer }: Place): string {
  return `${file.id}#${pointer}`;
}

export function childOf({ file, pointer, value }: Place, key: string | number): Place {
  return { file, pointer: joinPointer(pointer, key), value: getOwn(value, key) };
}

export function topOf(file: BundledFile): Place {
  return { file, pointer: '', value: file.parsed.syntax.value };
}

export function isBareReference(value: unknown): value is { $ref: string } {
  return isReference(value) && Object.keys(value).length === 1;
}

/** Gives a finding the position of a place, unless it has one. */
export function placed(finding: Finding, { file, pointer }: Place): Finding {
  return finding.file === undefined ? { ...finding, pointer, ...file.parsed.locate(pointer) } : finding;
}

export interface Follower {
  /** Where a reference leads. It goes on through bare references, such as those of an index file. */
  follow(ref: string, writtenAt: Place): Place | Finding;
  resolverOf(file: BundledFile): Resolver;
}

export function createFollower(project: ProjectFiles): Follower {
  const resolvers = new Map<BundledFile, Resolver>();

  function resolverOf(file: BundledFile): Resolver {
    const root = asObject(file.parsed.syntax.value);
    const resolver = resolvers.get(file) ?? createResolver(root, 'openapi' in root ? 'Document' : 'Schema');
    resolvers.set(file, resolver);
    return resolver;
  }

  function follow(ref: string, writtenAt: Place, chain: readonly string[]): Place | Finding {
    const fail = (finding: Finding) => placed(finding, writtenAt);
    if (chain.includes(keyOf(writtenAt))) {
      const message = `The reference "${ref}" leads back to itself through other references.`;
      return fail(errorAt('', 'ref-loop', message, 'One of them must point at a real definition.'));
    }
    if (chain.length > LONGEST_CHAIN) {
      return fail(
        errorAt('', 'limit-exceeded', `A chain of references exceeds the limit of ${LONGEST_CHAIN}.`),
      );
    }
    const hash = ref.includes('#') ? ref.indexOf('#') : ref.length;
    const file = hash === 0 ? writtenAt.file : project.open(ref.slice(0, hash), writtenAt.file);
    if ('code' in file) return fail(file);
    const fragment = decodeFragment(ref.slice(hash + 1));
    const pointer = fragment === '' || fragment.startsWith('/') ? fragment : pointerOfAnchor(file, fragment);
    const longerChain = [...chain, keyOf(writtenAt)];
    const end = pointer === undefined ? undefined : descend(topOf(file), splitPointer(pointer), longerChain);
    if (end && 'code' in end) return end;
    if (end && (isContainer(end.value) || typeof end.value === 'boolean')) return end;
    const found =
      end?.value === undefined || end.value === null ? 'nothing' : 'something that is not an object';
    const where = file.parsed.file ?? 'the document';
    return fail(errorAt('', 'dangling-ref', `The reference "${ref}" points at ${found} in ${where}.`));
  }

  function pointerOfAnchor(file: BundledFile, anchor: string): string | undefined {
    const found = resolverOf(file).resolve(`#${anchor}`, asObject(file.parsed.syntax.value));
    if (typeof found === 'object') return found.pointer;
    // `pets.yaml#Pet` is a common slip for `pets.yaml#/Pet`.
    return isObject(getOwn(file.parsed.syntax.value, anchor)) ? joinPointer('', anchor) : undefined;
  }

  function descend(place: Place, keys: readonly string[], chain: readonly string[]): Place | Finding {
    const { value, file } = place;
    const [key, ...rest] = keys;
    if (key !== undefined && getOwn(value, key) !== undefined)
      return descend(childOf(place, key), rest, chain);
    const isPassage = key === undefined ? isBareReference(value) : isReference(value);
    const ref = isPassage ? (value as { $ref: string }).$ref : undefined;
    if (ref === undefined || isRemote(ref)) return key === undefined ? place : childOf(place, key);
    const next = follow(ref, childOf(place, '$ref'), chain);
    if ('code' in next) return next;
    // What the main file names keeps that name, though the way on was still checked for a loop.
    if (key === undefined) return file === project.main ? place : next;
    return descend(next, keys, [...chain, keyOf(childOf(place, '$ref'))]);
  }

  return { follow: (ref, writtenAt) => follow(ref, writtenAt, []), resolverOf };
}
