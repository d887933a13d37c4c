/** Walks a document and all that it refers to, inlining what cannot be a component and noting the rest. */
import { mapItems, mapValues, removeKeys } from '../../document/edit.js';
import { asObject, getOwn, isObject, type JsonObject, setOwn } from '../../document/json.js';
import { MAX_DEPTH } from '../../document/limits.js';
import {
  COMPONENT_SECTIONS,
  type ComponentKind,
  isComponentKind,
  kindAt,
  type NodeKind,
  type Slot,
  slotOf,
} from '../../document/nodes.js';
import { carrySpelling, copyNotation } from '../../document/notation.js';
import { joinPointer, refToPointer, valueAt } from '../../document/pointer.js';
import { isComponentName, isReference } from '../../document/references.js';
import { versionOf } from '../../document/version.js';
import { OasmithError } from '../../pipeline/error.js';
import { errorAt } from '../../pipeline/findings.js';
import { MAX_INLINED_NODES, TOO_DEEP } from '../limits.js';
import { formatOfPath } from '../parse.js';
import { isRemote, type ProjectFiles } from './files.js';
import { childOf, createFollower, isBareReference, keyOf, type Place, placed, topOf } from './places.js';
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
  const { follow, resolverOf } = createFollower(project);
  const version = versionOf(main.parsed.syntax.value as object);
  const gathered: Omit<Gathered, 'document' | 'edits'> = {
    targets: new Map(),
    homes: new Map(),
    links: [],
    origins: new Map(),
    remotes: [],
    errors: [],
  };
  const strays = new Map<string, NodeKind>();
  let inlinedNodes = 0;

  const below = (site: Site, key: string | number): Site => ({
    ...site,
    pointer: joinPointer(site.pointer, key),
    depth: site.depth + 1,
  });

  function hasSection(kind: NodeKind): kind is ComponentKind {
    if (kind === 'PathItem') return version >= '3.1';
    return kind === 'MediaType' ? version >= '3.2' : isComponentKind(kind);
  }

  /** Where a reference leads, unless it stays as it is. */
  function resolve(
    ref: string,
    writtenAt: Place,
    holder: object,
    kind: NodeKind,
    site: Site,
  ): Place | undefined {
    const { file } = writtenAt;
    const pointer = file === main ? refToPointer(ref) : undefined;
    if (pointer && !kindAt(pointer)) strays.set(pointer, kind);
    if (file === main && (ref === '' || ref.startsWith('#'))) return undefined;
    const isKnown =
      (file === main || site.hasId) && typeof resolverOf(file).resolve(ref, holder) === 'object';
    if (isKnown && (file === main || !ref.startsWith('#/components/'))) return undefined;
    const outcome = isRemote(ref) ? undefined : follow(ref, writtenAt);
    if (outcome && !('code' in outcome)) return outcome;
    // Under an `$id`, a relative reference that is no file may name another schema's `$id`.
    if (outcome && !(site.hasId && outcome.code === 'unreadable-file')) gathered.errors.push(outcome);
    else gathered.remotes.push({ ref, writtenAt, holder, failure: outcome });
    return undefined;
  }

  /** `holder` must be a copy: its `key` is changed to refer to `place` once all names are settled. */
  function link(holder: JsonObject, key: string, place: Place, kind: NodeKind): JsonObject {
    const id = `${kind} ${keyOf(place)}`;
    if (place.file !== main && !gathered.targets.has(id) && isComponentKind(kind)) {
      gathered.targets.set(id, { place, kind, section: COMPONENT_SECTIONS[kind], origins: new Map() });
    }
    if (place.file === main && !kindAt(place.pointer)) strays.set(place.pointer, kind);
    gathered.links.push({ holder, key, place, target: gathered.targets.get(id) });
    return holder;
  }

  function visit(place: Place, slot: Slot, site: Site): unknown {
    const { value } = place;
    if (site.depth > MAX_DEPTH) refuse(place, TOO_DEEP);
    if (site.inlining.length > 0 && ++inlinedNodes > MAX_INLINED_NODES) {
      refuse(place, `Inlining references exceeds the limit of ${MAX_INLINED_NODES / 1e6} million objects.`);
    }
    const { kind, holds } = slot;
    const isComponent = holds === 'one' && !site.target && COMPONENT_POINTER.test(site.pointer);
    if (isComponent && !gathered.homes.has(keyOf(place))) gathered.homes.set(keyOf(place), site.pointer);
    const hasId = kind === 'Schema' && version >= '3.1' && typeof getOwn(value, '$id') === 'string';
    const inner = hasId ? { ...site, hasId } : site;
    const content = visitChildren(place, slot, inner);
    if (!isReference(value) || !isObject(content)) return content;

    const destination = resolve(value.$ref, childOf(place, '$ref'), value, kind, inner);
    if (!destination) return content;
    const id = keyOf(destination);
    const isLoop = site.inlining.includes(id);
    const isNamedHere = isComponent && isBareReference(value) && !gathered.homes.has(id);
    const isShareable = holds === 'one' && hasSection(kind);
    const isLinked = isShareable && !isNamedHere && (kind !== 'PathItem' || isLoop);
    if (destination.file === main || isLinked) return link(copyOf(content), '$ref', destination, kind);
    if (!isLoop) return inline(place, content, destination, slot, site);
    const message = `The reference "${value.$ref}" is inside what it refers to, which cannot be a component.`;
    gathered.errors.push(placed(errorAt('', 'ref-loop', message), childOf(place, '$ref')));
    return content;
  }

  /** What is written beside the `$ref` wins over what it refers to. */
  function inline(place: Place, holder: JsonObject, destination: Place, slot: Slot, site: Site): unknown {
    const origins = (site.target ?? gathered).origins;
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

  function visitChildren(place: Place, { kind, holds }: Slot, site: Site): unknown {
    const { value } = place;
    const visitChild = (key: string | number, slot: Slot) =>
      visit(childOf(place, key), slot, below(site, key));
    const one: Slot = { kind, holds: 'one' };
    if (Array.isArray(value)) return mapItems(value, (_, index) => visitChild(index, one));
    if (!isObject(value) || holds === 'list') return value;
    if (holds === 'one' && kind === 'Discriminator') return visitDiscriminator(place, site);
    return mapValues(value, (child, key) => {
      const slot = holds === 'map' ? one : slotOf(kind, key);
      return slot && typeof child === 'object' ? visitChild(key, slot) : child;
    });
  }

  function visitDiscriminator(place: Place, site: Site): JsonObject {
    const relink = (holder: JsonObject, at: Place, keys: readonly string[]) => {
      let copy: JsonObject | undefined;
      for (const key of keys) {
        const ref = holder[key];
        if (typeof ref !== 'string' || isSchemaName(ref)) continue;
        const destination = resolve(ref, childOf(at, key), holder, 'Schema', { ...site, hasId: false });
        if (!destination) continue;
        copy ??= copyOf(holder);
        link(copy, key, destination, 'Schema');
      }
      return copy ?? holder;
    };
    const discriminator = place.value as JsonObject;
    const mapping = asObject(discriminator.mapping);
    const linked = relink(mapping, childOf(place, 'mapping'), Object.keys(mapping));
    const withMapping = linked === mapping ? discriminator : { ...discriminator, mapping: linked };
    return relink(withMapping, place, ['defaultMapping']);
  }

  /** `Cat.yaml` would do as the name of a schema, but is taken for a file unless there is such a schema. */
  function isSchemaName(ref: string): boolean {
    if (!isComponentName(ref)) return false;
    return (
      !formatOfPath(ref) || valueAt(main.parsed.syntax.value, `/components/schemas/${ref}`) !== undefined
    );
  }

  const top: Site = { pointer: '', depth: 1, inlining: [] };
  const document = visit(topOf(main), { kind: 'Document', holds: 'one' }, top) as JsonObject;
  const edits = new Map<string, unknown>();
  // Visiting a target or a stray may bring up more of either.
  for (let known = -1; known < gathered.targets.size + strays.size; ) {
    known = gathered.targets.size + strays.size;
    for (const target of gathered.targets.values()) {
      if ('body' in target || gathered.homes.has(keyOf(target.place))) continue;
      target.body = visit(target.place, { kind: target.kind, holds: 'one' }, { ...top, depth: 4, target });
    }
    for (const [pointer, kind] of strays) {
      const value = valueAt(main.parsed.syntax.value, pointer);
      if (edits.has(pointer) || !isObject(value) || pointer === '') continue;
      edits.set(pointer, visit({ file: main, pointer, value }, { kind, holds: 'one' }, { ...top, pointer }));
    }
  }
  return { ...gathered, document, edits };
}

function copyOf(object: JsonObject): JsonObject {
  return copyNotation(object, { ...object });
}

function refuse(place: Place, message: string): never {
  throw new OasmithError([placed(errorAt('', 'limit-exceeded', message), place)]);
}
