/** What means something else in a merged document than in the one that it came from. */
import { asList, getOwn } from '../../src/document/json.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { type Finding, warningAt } from '../../src/pipeline/findings.js';
import { listDanglingReferences } from '../../src/references/list.js';
import { tagsInUse } from '../../src/remove/tags.js';

interface Origin {
  readonly name: string;
  readonly document: OpenApiDocument;
  /** Where it is in the options, unless it is the input. */
  readonly option?: string;
}

export function findSideEffects(merged: OpenApiDocument, origins: readonly Origin[]): Finding[] {
  return [...findCapturedReferences(merged, origins), ...findUngroupedTags(merged, origins)];
}

function findCapturedReferences(merged: OpenApiDocument, origins: readonly Origin[]): Finding[] {
  let unresolved: Set<string> | undefined;
  return origins.flatMap(({ name, document, option }) =>
    listDanglingReferences(document).flatMap(({ node, text, pointer }) => {
      unresolved ??= new Set(listDanglingReferences(merged).map((use) => use.text));
      // A link to another service's operation is what a gateway is for.
      if (unresolved.has(text) || (node.kind === 'Link' && !pointer.endsWith('/$ref'))) return [];
      const message = `${name} refers to "${text}", which it lacks, so that now means a part of another document.`;
      const finding = warningAt(pointer, 'dangling-ref', message, 'Define it in the document that uses it.');
      return option === undefined ? finding : { ...finding, option: option + pointer };
    }),
  );
}

function findUngroupedTags(merged: OpenApiDocument, origins: readonly Origin[]): Finding[] {
  const groupsOf = (document: OpenApiDocument) => asList(document['x-tagGroups']);
  if (groupsOf(merged).length === 0) return [];
  const grouped = new Set(groupsOf(merged).flatMap((group) => asList(getOwn(group, 'tags'))));
  return origins.flatMap(({ name, document }) => {
    const tags = new Set(groupsOf(document).length === 0 ? tagsInUse(document) : []);
    return [...tags]
      .filter((tag) => !grouped.has(tag))
      .map((tag) => {
        const message = `${name} has no tag groups, so its tag "${tag}" is in none, and Redoc hides it.`;
        return warningAt('/x-tagGroups', 'ungrouped-tag', message, 'Group it, for example with tagGroups.');
      });
  });
}
