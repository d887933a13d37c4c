/** Walks the OpenAPI objects of a document and of all that it refers to, and plans where each goes. */
import { removeKeys } from '../../document/edit.js';
import { getOwn, isContainer, isExtension, isObject, type JsonObject } from '../../document/json.js';
import { MAX_DEPTH } from '../../document/limits.js';
import type { NodeKind, Slot } from '../../document/nodes.js';
import { joinPointer } from '../../document/pointer.js';
import { errorAt } from '../../pipeline/findings.js';
import { holdsReference, isReference } from '../../references/resolve.js';
import { TOO_DEEP } from '../limits.js';
import type { Connections } from './connections.js';
import type { Field } from './inline.js';
import type { Linker, WalkSite } from './linker.js';
import { childOf, hasOnlyRef, keyOf, type Place } from './places.js';
import { exceedLimit, type Part, type Plan } from './plan.js';
import { findImportedTags } from './tags.js';

/** Keywords of a JSON Schema file that 3.0 and 2.0 forbid. What is used of its definitions becomes a component. */
const FILE_KEYWORDS = ['$schema', '$id', 'definitions', '$defs'];
const ANNOTATIONS = ['$ref', 'title', 'summary', 'description', 'deprecated'];
const INTERNAL = 'x-internal';
const COMPONENT_DEPTH = 4;

/** Returns the fields that hold no OpenAPI object, such as descriptions, examples and extensions. */
export function gather(plan: Plan, linker: Linker, connections: Connections): Field[] {
  const { dialect, componentPointers, main } = plan;
  const fields: Field[] = [];
  const flags: [flag: Place, schema: Place, kind: NodeKind][] = [];

  function visit(place: Place, slot: Slot, site: WalkSite): void {
    const { value } = place;
    if (site.depth > MAX_DEPTH) exceedLimit(place, TOO_DEEP);
    const { kind, holds } = slot;
    const isComponent =
      holds === 'one' &&
      site.part === main &&
      site.depth <= COMPONENT_DEPTH &&
      dialect.component.test(site.pointer);
    if (isComponent && !componentPointers.has(keyOf(place)))
      componentPointers.set(keyOf(place), site.pointer);
    const hasId = kind === 'Schema' && dialect.hasJsonSchema && typeof getOwn(value, '$id') === 'string';
    const inner = hasId && !site.resource ? { ...site, resource: place } : site;
    if (isReference(value)) visitReference(place, value, slot, inner, isComponent);
    else visitChildren(place, slot, inner);
  }

  function visitReference(
    place: Place,
    reference: JsonObject & { $ref: string },
    slot: Slot,
    site: WalkSite,
    isComponent: boolean,
  ): void {
    const { kind, holds } = slot;
    const writtenAt = childOf(place, '$ref');
    const destination = linker.resolve(writtenAt, reference, kind, site);
    const isLoop = destination && site.inlining.length > 0 && site.inlining.includes(keyOf(destination));
    const isNamedHere =
      destination && isComponent && namesItsTarget(reference) && !componentPointers.has(keyOf(destination));
    const isShareable = holds === 'one' && dialect.sectionOf(kind) !== undefined;
    const isLinked = isShareable && !isNamedHere && (kind !== 'PathItem' || isLoop);
    if (destination && (destination.file === main.place.file || isLinked)) {
      linker.link('ref', reference.$ref, below(site, '$ref'), destination, kind);
      if (isComponent && reference[INTERNAL] && destination.file !== main.place.file)
        flags.push([childOf(place, INTERNAL), destination, kind]);
    } else if (isLoop) {
      const message = `The reference "${reference.$ref}" is inside what it refers to, which cannot be a component.`;
      plan.report(errorAt('', 'ref-loop', message), writtenAt);
    } else if (destination && !inline(place, destination, slot, site)) return;
    visitChildren(place, slot, site);
  }

  /** What is written beside the `$ref` wins over what it refers to. Returns whether there is any such thing. */
  function inline(place: Place, destination: Place, slot: Slot, site: WalkSite): boolean {
    const { value } = destination;
    const siblings = isObject(value)
      ? Object.keys(place.value as object).filter((key) => key !== '$ref')
      : [];
    plan.inline(site, destination, place);
    const rest = isObject(value) ? { ...destination, value: removeKeys(value, ...siblings) } : destination;
    visit(rest, slot, { ...site, inlining: [...site.inlining, keyOf(destination)] });
    for (const key of siblings) plan.put(below(site, key), childOf(place, key));
    return siblings.length > 0;
  }

  function visitChildren(place: Place, { kind, holds }: Slot, site: WalkSite): void {
    const { value, file } = place;
    if (!isContainer(value) || (holds === 'list' && !Array.isArray(value))) return;
    const isNode = holds === 'one' && !Array.isArray(value);
    const dropsKeywords = isNode && kind === 'Schema' && !dialect.hasJsonSchema && file !== main.place.file;
    if (isNode) connections.noteNode(place, kind, site);
    for (const key of Object.keys(value)) {
      const child = (value as JsonObject)[key];
      if (dropsKeywords && (FILE_KEYWORDS.includes(key) || (key === 'id' && '$schema' in value))) {
        site.part.edits.push([joinPointer(site.pointer, key), undefined]);
      } else if (isContainer(child)) {
        const slot = isNode ? dialect.slotOf(kind, key) : ({ kind, holds: 'one' } as const);
        if (slot) visit(childOf(place, key), slot, below(site, key));
        else if (holdsReference(child))
          fields.push({ kind, key, place: childOf(place, key), site: below(site, key) });
      }
    }
  }

  function addTags(tags: readonly Place[]): void {
    const own = plan.lookUp(main.place.file, '/tags')?.value ?? getOwn(main.place.value, 'tags') ?? [];
    if (tags.length === 0 || !Array.isArray(own)) return;
    main.edits.push(['/tags', [...own, ...tags.map(({ value }) => value)]]);
    tags.forEach((tag, index) => {
      const site = top(main, `/tags/${own.length + index}`, 3);
      plan.put(site, tag);
      visit(tag, { kind: 'Tag', holds: 'one' }, site);
    });
  }

  visit(main.place, { kind: 'Document', holds: 'one' }, top(main, '', 1));
  // Each visit may bring up more targets, and the iterators take in what is added.
  const visited = new Set<object>();
  for (let known = -1; known < plan.targets.size + linker.outsideComponents.size; ) {
    known = plan.targets.size + linker.outsideComponents.size;
    for (const part of plan.targets.values()) {
      if (visited.has(part) || componentPointers.has(keyOf(part.place))) continue;
      visited.add(part);
      visit(part.place, { kind: part.kind, holds: 'one' }, top(part, '', COMPONENT_DEPTH));
    }
    for (const target of linker.outsideComponents.values()) {
      if (visited.has(target)) continue;
      visited.add(target);
      visit(target.place, { kind: target.kind, holds: 'one' }, top(main, target.place.pointer, 1));
    }
    connections.linkSecuritySchemes();
  }
  addTags(findImportedTags(plan, connections.operations.values()));
  for (const [flag, schema, kind] of flags) {
    const home = componentPointers.get(keyOf(schema));
    const site = home === undefined ? plan.siteOf(schema, kind) : { part: main, pointer: home };
    if (isObject(schema.value))
      plan.put({ part: site.part, pointer: joinPointer(site.pointer, INTERNAL) }, flag);
  }
  return fields;
}

function top(part: Part, pointer: string, depth: number): WalkSite {
  return { part, pointer, depth, inlining: [], resource: undefined };
}

function below({ part, pointer, depth, inlining, resource }: WalkSite, key: string): WalkSite {
  return { part, pointer: joinPointer(pointer, key), depth: depth + 1, inlining, resource };
}

/** An entry of `components` stands for its file if it only refers to it, or flags it with an extension too. */
function namesItsTarget(reference: JsonObject): boolean {
  if (hasOnlyRef(reference)) return true;
  const keys = Object.keys(reference);
  return keys.some(isExtension) && keys.every((key) => isExtension(key) || ANNOTATIONS.includes(key));
}
