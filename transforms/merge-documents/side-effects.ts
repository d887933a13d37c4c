/** What means something else in a merged document than in the one that it came from. */
import { listTagGroups, tagsInGroups } from '../../src/document/tags.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { type Finding, warningAt } from '../../src/pipeline/findings.js';
import { listDanglingReferences } from '../../src/references/list.js';
import { tagsInUse } from '../../src/remove/tags.js';
import { causedBy, type Source } from './source.js';

export function findSideEffects(merged: OpenApiDocument, sources: readonly Source[]): Finding[] {
  return [...findCapturedReferences(merged, sources), ...findUngroupedTags(merged, sources)];
}

function findCapturedReferences(merged: OpenApiDocument, sources: readonly Source[]): Finding[] {
  let unresolved: Set<string> | undefined;
  return sources.flatMap((source) =>
    listDanglingReferences(source.document).flatMap(({ node, text, pointer }) => {
      unresolved ??= new Set(listDanglingReferences(merged).map((reference) => reference.text));
      // A link to another service's operation is what a gateway is for.
      if (unresolved.has(text) || (node.kind === 'Link' && !pointer.endsWith('/$ref'))) return [];
      const message = `${source.label} refers to "${text}", which it lacks, so that now means a part of another document.`;
      const finding = warningAt(pointer, 'dangling-ref', message, 'Define it in the document that uses it.');
      return causedBy(source, pointer, finding);
    }),
  );
}

function findUngroupedTags(merged: OpenApiDocument, sources: readonly Source[]): Finding[] {
  const groups = listTagGroups(merged);
  if (groups.length === 0) return [];
  const grouped = tagsInGroups(groups);
  return sources.flatMap(({ label, document }) => {
    const tags = new Set(listTagGroups(document).length === 0 ? tagsInUse(document) : []);
    return [...tags]
      .filter((tag) => !grouped.has(tag))
      .map((tag) => {
        const message = `${label} has no tag groups, so its tag "${tag}" is in none, and Redoc hides it.`;
        return warningAt('/x-tagGroups', 'ungrouped-tag', message, 'Group it, for example with tagGroups.');
      });
  });
}
