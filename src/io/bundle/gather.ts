/** Walks a document and all that it refers to, inlining what cannot be a component and noting the rest. */
import { mapItems, mapValues, removeKeys } from '../../document/edit.js';
import { getOwn, isObject, type JsonObject, setOwn } from '../../document/json.js';
import { MAX_DEPTH } from '../../document/limits.js';
import {
  type ComponentKind,
  isComponentKind,
  type NodeKind,
  type Slot,
  slotOf,
} from '../../document/nodes.js';
import { carrySpelling } from '../../document/notation.js';
import { joinPointer, valueAt } from '../../document/pointer.js';
import { versionOf } from '../../document/version.js';
import { OasmithError } from '../../pipeline/error.js';
import { errorAt } from '../../pipeline/findings.js';
import { isReference } from '../../references/resolve.js';
import { MAX_REINLINED_CHARACTERS, MAX_REINLINED_PARTS, TOO_DEEP } from '../limits.js';
import type { ProjectFiles } from './files.js';
import { copyOf, Linker } from './linker.js';
import { childOf, isBareReference, keyOf, type Place, placed, topOf } from './places.js';
import type { Gathered, Target } from './targets.js';

/** Where the walk is in what it builds. */
interface Site {
  /** Within the document, or within the target that is being built. */
  readonly pointer: string;
  readonly depth: number;
  readonly target?: Target;
  /** The places that are being inlined around this one. */
  readonly inlining: readonly string[];
  /** Whether a schema around it has an `$id`, which its references are relative to. */
  readonly hasId?: boolean;
}

const COMPONENT_POINTER = /^\/components\/[^/]+\/[^/]+$/;

export function gather(project: ProjectFiles): Gathered {
  const { main } = project;
  const version = versionOf(main.parsed.syntax.value as object);
  const linker = new Linker(project);
  const { targets, strays, links, remotes, findings } = linker;
  const homes = new Map<string, string>();
  const mainOrigins = new Map<string, Place>();
  const inlinedSizes = new Map<string, number>();
  const reinlined = { parts: 0, characters: 0 };

  const below = (site: Site, key: string | number): Site => ({
    ...site,
    pointer: joinPointer(site.pointer, key),
    depth: site.depth + 1,
  });

  function hasSection(kind: NodeKind): kind is ComponentKind {
    if (kind === 'PathItem') return version >= '3.1';
    return kind === 'MediaType' ? version >= '3.2' : isComponentKind(kind);
  }

  function visit(place: Place, slot: Slot, site: Site): unknown {
    const { value } = place;
    if (site.depth > MAX_DEPTH) refuse(place, TOO_DEEP);
    const { kind, holds } = slot;
    const isComponent = holds === 'one' && !site.target && COMPONENT_POINTER.test(site.pointer);
    if (isComponent && !homes.has(keyOf(place))) homes.set(keyOf(place), site.pointer);
    const hasId = kind === 'Schema' && version >= '3.1' && typeof getOwn(value, '$id') === 'string';
    const inner = hasId ? { ...site, hasId } : site;
    const content = visitChildren(place, slot, inner);
    if (!isReference(value) || !isObject(content)) return content;

    const destination = linker.resolve(childOf(place, '$ref'), value, kind, inner.hasId);
    if (!destination) return content;
    const id = keyOf(destination);
    const isLoop = site.inlining.includes(id);
    const isNamedHere = isComponent && isBareReference(value) && !homes.has(id);
    const isShareable = holds === 'one' && hasSection(kind);
    const isLinked = isShareable && !isNamedHere && (kind !== 'PathItem' || isLoop);
    if (destination.file === main || isLinked) return linker.link(copyOf(content), '$ref', destination, kind);
    if (!isLoop) return inline(place, content, destination, slot, site);
    const message = `The reference "${value.$ref}" is inside what it refers to, which cannot be a component.`;
    findings.push(placed(errorAt('', 'ref-loop', message), childOf(place, '$ref')));
    return content;
  }

  /** What is written beside the `$ref` wins over what it refers to. */
  function inline(place: Place, holder: JsonObject, destination: Place, slot: Slot, site: Site): unknown {
    countRepeat(place, destination);
    const origins = site.target?.origins ?? mainOrigins;
    origins.set(site.pointer, destination);
    const content = visit(destination, slot, { ...site, inlining: [...site.inlining, keyOf(destination)] });
    const siblings = removeKeys(holder, '$ref');
    if (!isObject(content) || Object.keys(siblings).length === 0) return content;
    // A link is completed later in its very holder, so a holder is not copied again.
    const merged = isReference(content) && content !== destination.value ? content : copyOf(content);
    for (const key of Object.keys(siblings)) {
      setOwn(merged, key, siblings[key]);
      carrySpelling(siblings, key, merged, key);
      const pointer = joinPointer(site.pointer, key);
      if (!origins.has(pointer)) origins.set(pointer, childOf(place, key));
    }
    return merged;
  }

  function countRepeat(place: Place, destination: Place): void {
    const size = inlinedSizes.get(keyOf(destination));
    if (size === undefined) {
      inlinedSizes.set(keyOf(destination), JSON.stringify(destination.value).length);
      return;
    }
    reinlined.characters += size;
    if (++reinlined.parts > MAX_REINLINED_PARTS || reinlined.characters > MAX_REINLINED_CHARACTERS) {
      const limit = `${MAX_REINLINED_PARTS} copies or ${MAX_REINLINED_CHARACTERS / 1e6} million characters`;
      refuse(place, `Repeated inlining exceeds the limit of ${limit}.`);
    }
  }

  function visitChildren(place: Place, { kind, holds }: Slot, site: Site): unknown {
    const { value } = place;
    const visitChild = (key: string | number, slot: Slot) =>
      visit(childOf(place, key), slot, below(site, key));
    const one: Slot = { kind, holds: 'one' };
    if (Array.isArray(value)) return mapItems(value, (_, index) => visitChild(index, one));
    if (!isObject(value) || holds === 'list') return value;
    if (holds === 'one' && kind === 'Discriminator') return linker.linkDiscriminator(place);
    return mapValues(value, (child, key) => {
      const slot = holds === 'map' ? one : slotOf(kind, key);
      if (!slot && isReference(child)) linker.warnIfMisplaced(childOf(place, key), key);
      return slot && typeof child === 'object' ? visitChild(key, slot) : child;
    });
  }

  const top: Site = { pointer: '', depth: 1, inlining: [] };
  const document = visit(topOf(main), { kind: 'Document', holds: 'one' }, top) as JsonObject;
  const edits = new Map<string, unknown>();
  // Visiting a target or a stray may bring up more of either.
  for (let known = -1; known < targets.size + strays.size; ) {
    known = targets.size + strays.size;
    for (const target of targets.values()) {
      if ('body' in target || homes.has(keyOf(target.place))) continue;
      target.body = visit(target.place, { kind: target.kind, holds: 'one' }, { ...top, depth: 4, target });
    }
    for (const [pointer, kind] of strays) {
      const value = valueAt(main.parsed.syntax.value, pointer);
      if (edits.has(pointer) || !isObject(value)) continue;
      edits.set(pointer, visit({ file: main, pointer, value }, { kind, holds: 'one' }, { ...top, pointer }));
    }
  }
  return { document, edits, targets, homes, links, origins: mainOrigins, remotes, findings };
}

function refuse(place: Place, message: string): never {
  throw new OasmithError([placed(errorAt('', 'limit-exceeded', message), place)]);
}
