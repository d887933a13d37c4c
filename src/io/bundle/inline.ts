/** Replaces references to files where OpenAPI allows none: in descriptions, examples, extensions and the like. */
import { isContainer, isExtension, type JsonObject } from '../../document/json.js';
import { MAX_DEPTH } from '../../document/limits.js';
import type { NodeKind } from '../../document/nodes.js';
import { errorAt, type Finding, warningAt } from '../../pipeline/findings.js';
import { isDataField } from '../../references/find.js';
import { holdsReference, isReference } from '../../references/resolve.js';
import { TOO_DEEP } from '../limits.js';
import { isDataPath } from '../text-file.js';
import { type BundledFile, splitRef } from './files.js';
import { isRemote, refuseHidden } from './paths.js';
import { childOf, hasOnlyRef, keyOf, type Place } from './places.js';
import { below, exceedLimit, type Plan, type Site } from './plan.js';

/** A field of an OpenAPI object that holds no such object. */
export interface Field {
  readonly kind: NodeKind;
  readonly key: string;
  readonly place: Place;
  readonly site: Site;
}

interface Context {
  /** In `data`, such as an example, a `$ref` may be a key like any other. */
  readonly holds: 'data' | 'extension' | 'text';
  readonly depth: number;
  /** What is being inlined around this value, and where. */
  readonly inlining: ReadonlyMap<string, Site>;
}

export const NOT_INLINED_HINT = 'Leave out --no-inline, or "inline: false", to put its content here.';

/** `skipped` has the pointers in the main file that are bundled as OpenAPI objects. */
export function inlineFields(
  plan: Plan,
  fields: readonly Field[],
  skipped: { has(pointer: string): boolean },
  isOn: boolean,
): void {
  const { main, project, follower } = plan;
  const components = new Map([...plan.targets.values()].map((part) => [keyOf(part.place), part]));

  function search(place: Place, site: Site, context: Context): void {
    const { value, file } = place;
    if (!isContainer(value) || (file === main.place.file && skipped.has(place.pointer))) return;
    if (context.depth > MAX_DEPTH) exceedLimit(place, TOO_DEEP);
    if (isReference(value) && replace(place, value.$ref, site, context)) return;
    const inner = { ...context, depth: context.depth + 1 };
    for (const key of Object.keys(value)) {
      if (isContainer((value as JsonObject)[key])) search(childOf(place, key), below(site, key), inner);
    }
  }

  /** Returns whether the object is gone. */
  function replace(place: Place, ref: string, site: Site, context: Context): boolean {
    const { address } = splitRef(ref);
    const writtenAt = childOf(place, '$ref');
    const isFile = address !== '' && !isRemote(address);
    const isBare = hasOnlyRef(place.value);
    const exists = isFile && project.find(address, place.file).stats?.isFile();
    if (context.holds === 'data' ? !(exists && isBare) : address === '' && place.file === main.place.file)
      return false;
    const stays = (cause: string, hint?: string) => {
      const message = `"${ref}" was not inlined, so the output still points at a file. ${cause}`;
      if (!isRemote(ref)) plan.report(warningAt('', 'file-ref', message, hint), writtenAt);
      return false;
    };
    if (isFile && !isOn) return stays('Inlining is turned off.', NOT_INLINED_HINT);

    const outcome = follower.toValue(ref, writtenAt, (to, from) => openToInline(plan, to, from, ref));
    if (!outcome) plan.warnOfRemote(ref, writtenAt);
    // A pointer that leads nowhere in its own file is often meant for the bundle.
    if (!outcome || ('code' in outcome && outcome.code === 'dangling-ref' && address === '')) return false;
    if ('code' in outcome) {
      if (outcome.code === 'unreadable-file' || outcome.code === 'dangling-ref')
        return stays(outcome.message);
      plan.findings.push(outcome);
      return false;
    }
    if (!isOn) return stays('Inlining is turned off.', NOT_INLINED_HINT);

    const key = keyOf(outcome);
    const to = context.holds === 'extension' ? siteInBundle(outcome, context, !isBare) : undefined;
    if (to) site.part.links.push({ form: 'extension', text: ref, pointer: below(site, '$ref').pointer, to });
    if (to) return false;
    if (context.inlining.has(key)) return stays('It is inside what it refers to.');
    if (!isBare) return stays('It has other keys beside it.', 'Move those keys into the file.');
    plan.inline(site, outcome, writtenAt);
    if (holdsReference(outcome.value))
      search(outcome, site, {
        ...context,
        depth: context.depth + 1,
        inlining: new Map(context.inlining).set(key, site),
      });
    return true;
  }

  /**
   * An extension can refer to what the bundle has anyway. That is done for the main file, and for what could not be
   * copied: a reference with other keys, and schemas within what is inlined, which may be recursive.
   */
  function siteInBundle(place: Place, { inlining }: Context, hasSiblings: boolean): Site | undefined {
    if (place.file === main.place.file) return { part: main, pointer: place.pointer };
    if (inlining.size === 0 && !hasSiblings) return undefined;
    const [home, part] = [plan.componentPointers.get(keyOf(place)), components.get(keyOf(place))];
    if (home !== undefined) return { part: main, pointer: home };
    return part ? { part, pointer: '' } : inlining.get(keyOf(place));
  }

  for (const field of fields)
    search(field.place, field.site, { holds: contentOf(field), depth: 1, inlining: new Map() });
}

/** Opens a file whose content will be published as it is, so it refuses hidden files such as `.env`. */
export function openToInline(
  { project }: Plan,
  address: string,
  from: BundledFile,
  ref: string,
): BundledFile | Finding {
  const found = project.find(address, from);
  if ((found.isHidden || found.outside) && !found.stats?.isFile())
    return errorAt('', 'unreadable-file', `There is no file "${address}".`);
  if (found.isHidden && !found.outside) return refuseHidden(address);
  // Only data has parts that a pointer can name.
  const isData = isDataPath(found.path) || splitRef(ref).fragment.startsWith('/');
  return project.open(address, from, isData ? 'data' : 'text');
}

function contentOf({ kind, key, place }: Field): Context['holds'] {
  // These hold lists, so an object in their place is no data.
  if (kind === 'Schema' && (key === 'enum' || key === 'examples') && isReference(place.value)) return 'text';
  const isExample = /^x-examples?$/.test(key) || (kind === 'Response' && key === 'examples');
  if (isExample || isDataField(kind, key)) return 'data';
  return isExtension(key) ? 'extension' : 'text';
}
