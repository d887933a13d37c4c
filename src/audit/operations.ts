/** Counts the operations whose bodies all show an example. */

import { cached } from '../document/cached.js';
import { addTo } from '../document/groups.js';
import { asObject, asStrings, isExtension, isObject, type JsonObject } from '../document/json.js';
import type { OperationSite } from '../document/operation-site.js';
import { joinPointer, type Located } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { bodyStatus, componentBehind, holdsExample, isExempt, showsExample } from '../examples/status.js';
import { dereference } from '../references/resolve.js';
import type { Dialect } from '../schema/scope.js';
import { isRendered } from './accept.js';
import { coverageOf } from './breakdown.js';
import type { Accept } from './options.js';
import type { AuditResult } from './result.js';

/** An operation without a body that needs an example is not counted. */
export function operationCoverage(
  document: OpenApiDocument,
  sites: readonly OperationSite[],
  dialect: Dialect,
  accept: readonly Accept[],
  isIgnored: (pointer: string) => boolean,
): AuditResult['operations'] {
  const known = new Map<JsonObject, boolean[]>();

  /** For each media type of a request or response that needs an example, whether it shows one. */
  function listShown({ value, pointer }: Located<JsonObject>): boolean[] {
    return Object.entries(asObject(value.content)).flatMap(([name, content]) => {
      const mediaType = dereference(document, content, joinPointer(pointer, 'content', name));
      if (!mediaType || isIgnored(mediaType.pointer)) return [];
      if (bodyStatus(name, mediaType.value, dialect) === 'exempt') return [];
      const schema = mediaType.value.schema ?? mediaType.value.itemSchema;
      if (holdsExample(mediaType.value, dialect) || (isObject(schema) && showsExample(schema, dialect)))
        return [true];
      const component = componentBehind(schema, dialect);
      const isExcused =
        component && (isIgnored(component.pointer) || isExempt(asObject(component.value), dialect));
      return isExcused ? [] : [isRendered(schema, accept, dialect)];
    });
  }

  const all: { isCovered: boolean }[] = [];
  const byTag = new Map<string, typeof all>();
  for (const { operation, pointer } of sites) {
    if (isIgnored(pointer)) continue;
    const bodies = [dereference(document, operation.requestBody, `${pointer}/requestBody`)];
    for (const [status, response] of Object.entries(asObject(operation.responses))) {
      if (!isExtension(status))
        bodies.push(dereference(document, response, joinPointer(pointer, 'responses', status)));
    }
    const shown = bodies.flatMap((body) => (body ? cached(known, body.value, () => listShown(body)) : []));
    if (shown.length === 0) continue;
    const entry = { isCovered: !shown.includes(false) };
    all.push(entry);
    for (const tag of new Set(asStrings(operation.tags))) addTo(byTag, tag, entry);
  }
  const tags = [...byTag].map(([name, entries]) => ({ name, ...coverageOf(entries) }));
  return { ...coverageOf(all), tags };
}
