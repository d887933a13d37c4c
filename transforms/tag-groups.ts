import { keepIfEqual, setKey } from '../src/document/edit.js';
import { asList, asStrings, getOwn, isObject } from '../src/document/json.js';
import { nameMatcher } from '../src/document/names.js';
import { didYouMean } from '../src/document/nearest-name.js';
import { isInXWebhooks } from '../src/document/nodes.js';
import { operationLabel } from '../src/document/operation-site.js';
import type { OpenApiDocument, Tag, TagGroup } from '../src/document/types.js';
import { versionOf } from '../src/document/version.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt, warningAt } from '../src/pipeline/findings.js';
import { closedObject, STRINGS } from '../src/pipeline/options.js';
import type { TransformContext } from '../src/pipeline/transform.js';
import { listOperations } from '../src/references/operations.js';
import { type Groups, nestUnderParents } from './tag-groups/parents.js';

export interface TagGroupsOptions {
  /** The groups, in order. In a tag, `*` stands for any text, and takes the tags that no group has yet. */
  groups: readonly { name: string; tags: readonly string[] }[];
  /** The group for all other tags, which renderers would hide. Default: `Other`. `false` makes them errors. */
  ungrouped?: string | false;
  /** Write the `x-tagGroups` `extension` (the default), 3.2's `parents`, or `both`. */
  style?: 'extension' | 'parents' | 'both';
}

const NAME = { type: 'string', pattern: '\\S' };

/** Sorts tags into groups for a renderer's sidebar, and leaves none hidden. */
export const tagGroups = defineTransform<TagGroupsOptions>({
  name: 'tagGroups',
  options: {
    groups: {
      description: 'The groups, in order. In a tag, * stands for any text.',
      type: 'array',
      items: closedObject({ name: NAME, tags: STRINGS }, ['name', 'tags']),
    },
    ungrouped: {
      description: 'The group for all other tags, or false to fail.',
      anyOf: [NAME, { const: false }],
    },
    style: {
      description: "x-tagGroups, 3.2's parent tags, or both.",
      enum: ['extension', 'parents', 'both'],
    },
  },
  required: ['groups'],
  apply(document, { groups: wanted, ungrouped = 'Other', style = 'extension' }, context) {
    if (style !== 'extension' && versionOf(document) < '3.2') {
      const message = `The style "${style}" writes parent tags, which OpenAPI ${versionOf(document)} does not have.`;
      const hint = 'Use the default style, or convertVersion to 3.2 first.';
      context.report({ ...errorAt('/openapi', 'unsupported-in-version', message, hint), option: '/style' });
      return document;
    }
    const existing = document['x-tagGroups'] ?? [];
    if (!Array.isArray(existing) || !existing.every(isGroup)) {
      const message = 'Expected a list of groups, each with a name and a list of tags. It was left as it is.';
      context.report(warningAt('/x-tagGroups', 'malformed-document', message));
      return document;
    }
    if (!Array.isArray(document.tags ?? [])) return document;

    const used = tagsInUse(document, context);
    let tags = declare(document.tags ?? [], used);
    const known = groupableTags(tags, used);
    const groups = assign(known, existing, wanted, ungrouped, context);

    const grouped = new Set([...groups.values()].flatMap((members) => [...members]));
    const nested = new Set(tags.filter((tag) => tag?.parent).map((tag) => tag.name));
    const hasPlace = (name: string) => style === 'parents' && (groups.has(name) || nested.has(name));
    const leftovers = known.filter((name) => !grouped.has(name) && !hasPlace(name));
    if (ungrouped === false) reportLeftovers(leftovers, document, context);
    else {
      const earlier = existing.filter(({ name }) => name === ungrouped).flatMap((group) => group.tags);
      const members = [...earlier.filter((name) => !grouped.has(name)), ...leftovers];
      groups.set(ungrouped, new Set([...(groups.get(ungrouped) ?? []), ...members]));
    }

    if (style !== 'extension') tags = nestUnderParents(tags, groups, ungrouped, context);
    const withTags = tags.length > 0 ? setKey(document, 'tags', tags) : document;
    return style === 'parents' ? withTags : setKey(withTags, 'x-tagGroups', toExtension(groups, existing));
  },
});

function isGroup(group: unknown): group is TagGroup {
  return (
    isObject(group) &&
    typeof group.name === 'string' &&
    asStrings(group.tags).length === getOwn(group.tags, 'length')
  );
}

function tagsInUse(document: OpenApiDocument, context: TransformContext): Set<string> {
  const used = new Set<string>();
  for (const site of listOperations(document)) {
    const { tags = [] } = site.operation;
    for (const tag of asStrings(tags)) used.add(tag);
    // As in the audit, the operations under `x-webhooks` draw no findings.
    const isShown = site.kind === 'path' || (site.kind === 'webhook' && !isInXWebhooks(site.pointer));
    if (Array.isArray(tags) && tags.length === 0 && isShown) {
      const message = `${operationLabel(site)} has no tag, so a renderer that shows groups hides it.`;
      context.report(warningAt(site.pointer, 'untagged-operation', message));
    }
  }
  return used;
}

function declare(tags: Tag[], used: ReadonlySet<string>): Tag[] {
  const declared = new Set(tags.map((tag) => tag?.name));
  const missing = [...used].filter((name) => !declared.has(name));
  return missing.length > 0 ? [...tags, ...missing.map((name) => ({ name }))] : tags;
}

/** A tag that only holds other tags is a group already. */
function groupableTags(tags: readonly Tag[], used: ReadonlySet<string>): string[] {
  const parents = new Set(tags.map((tag) => tag?.parent));
  return asStrings(tags.map((tag) => tag?.name)).filter((name) => used.has(name) || !parents.has(name));
}

/** Existing groups come first. The one for leftovers is made anew, as a tag in it may now have a group. */
function assign(
  known: readonly string[],
  existing: readonly TagGroup[],
  wanted: TagGroupsOptions['groups'],
  ungrouped: string | false,
  context: TransformContext,
): Groups {
  const groups: Groups = new Map();
  const add = (name: string, tags: readonly string[]) =>
    groups.set(
      name,
      tags.reduce((members, tag) => members.add(tag), groups.get(name) ?? new Set<string>()),
    );
  const names = new Set(known);
  const kept = existing.filter(({ name }) => name !== ungrouped);
  for (const { name, tags } of kept) add(name, tags);

  const taken = new Set([...kept, ...wanted].flatMap((group) => group.tags));
  for (const [groupIndex, { name, tags }] of wanted.entries()) {
    for (const [index, glob] of tags.entries()) {
      const matching = glob.includes('*') ? known.filter(nameMatcher(glob)) : names.has(glob) ? [glob] : [];
      const members = matching.filter((tag) => tag === glob || !taken.has(tag));
      for (const tag of members) taken.add(tag);
      add(name, members);
      if (matching.length > 0) continue;
      const message = `"${glob}" in the group "${name}" matches no tag.`;
      const finding = warningAt('/tags', 'unmatched-name', message, didYouMean(glob, known));
      context.report({ ...finding, option: `/groups/${groupIndex}/tags/${index}` });
    }
  }
  return groups;
}

function reportLeftovers(
  leftovers: readonly string[],
  document: OpenApiDocument,
  context: TransformContext,
): void {
  const indexes = new Map(
    asList(document.tags)
      .map((tag, index) => [getOwn(tag, 'name'), index] as const)
      .reverse(),
  );
  for (const name of leftovers) {
    const index = indexes.get(name) ?? -1;
    const message = `The tag "${name}" is in no group, so renderers would hide it.`;
    context.report(errorAt(index < 0 ? '/tags' : `/tags/${index}`, 'ungrouped-tag', message));
  }
}

function toExtension(groups: Groups, existing: TagGroup[]): TagGroup[] | undefined {
  const byName = new Map(existing.toReversed().map((group) => [group.name, group]));
  const list = [...groups]
    .filter(([, members]) => members.size > 0)
    .map(([name, members]) => {
      const group = byName.get(name) ?? { name, tags: [] };
      return setKey(group, 'tags', keepIfEqual(group.tags, [...members]));
    });
  return list.length > 0 ? keepIfEqual(existing, list) : undefined;
}
