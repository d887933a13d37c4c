/** Finds the bodies that a document uses for its errors. */
import countBy from 'lodash-es/countBy.js';
import groupBy from 'lodash-es/groupBy.js';
import maxBy from 'lodash-es/maxBy.js';
import { removeKeys } from '../../../document/edit.js';
import { canonicalJson } from '../../../document/equal.js';
import { addTo } from '../../../document/groups.js';
import { asList, asObject, getOwn, isObject, type JsonObject } from '../../../document/json.js';
import { isJsonMediaType } from '../../../document/media-type.js';
import type { OpenApiDocument } from '../../../document/types.js';
import { rewriteNodes } from '../../../document/walk.js';
import { schemaNameAt } from '../../../references/discriminators.js';
import { listResponses } from '../../../references/map-responses.js';
import { dereference } from '../../../references/resolve.js';

export interface ErrorBody {
  readonly mediaType: string;
  readonly schema: JsonObject;
  /** Absent if the schema is written inline. */
  readonly name?: string;
}

/** A schema that serves only statuses of one of these groups is about that kind of error. */
const RELATED = [
  ['400', '413', '415', '422'],
  ['401', '403'],
  ['404', '410'],
  ['500', '501', '502', '503', '504', '5XX'],
];
const ERROR_NAME = /^(api|http)?[-_]?(error|problem)[-_]?(response|details?|model)?$/i;

interface ErrorBodies {
  /** The body that errors of several kinds have. */
  readonly general?: ErrorBody;
  /** The component that most responses of a status have. */
  readonly byStatus: ReadonlyMap<string, ErrorBody>;
  readonly hasAny: boolean;
}

export function findErrorBodies(document: OpenApiDocument): ErrorBodies {
  const uses = new Map<string, (ErrorBody & { status: string })[]>();
  const successes = new Set<string>();
  for (const { site, status, response } of listResponses(document)) {
    if (site.kind !== 'path') continue;
    // `default` is the success of an operation that lists no other.
    const isError =
      /^[45]/.test(status) ||
      (status === 'default' && Object.keys(site.operation.responses ?? {}).some((key) => /^[23]/.test(key)));
    for (const [mediaType, content] of Object.entries(asObject(response.content))) {
      const body = isJsonMediaType(mediaType)
        ? bodyOf(document, mediaType, getOwn(content, 'schema'))
        : undefined;
      if (!body) continue;
      const key = body.name ?? canonicalJson(body.schema);
      if (isError) addTo(uses, key, { ...body, status: status.toUpperCase() });
      else successes.add(key);
    }
  }

  // springdoc repeats an operation's success schema under each status that names none.
  const errors = [...uses].filter(
    ([key, [first]]) => !successes.has(key) || /error|problem/i.test(first?.name ?? ''),
  );
  const general = errors
    .map(([, list]) => list)
    .filter((list) => isGeneral(list.map(({ status }) => status)));
  const schemas = asObject(document.components?.schemas);
  const name = Object.keys(schemas).find((each) => ERROR_NAME.test(each) && !uses.has(each));
  const named =
    name && errors.length === 0
      ? { name, mediaType: 'application/json', schema: asObject(schemas[name]) }
      : undefined;
  const byStatus = new Map<string, ErrorBody>();
  const all = errors.flatMap(([, list]) => list);
  for (const [status, bodies] of Object.entries(groupBy(all, 'status'))) {
    const counts = countBy(bodies, 'name');
    const usual = bodies.find(({ name }) => name !== undefined && (counts[name] ?? 0) > bodies.length / 2);
    if (usual) byStatus.set(status, usual);
  }
  return { general: maxBy(general, 'length')?.[0] ?? named, byStatus, hasAny: errors.length > 0 };
}

function isGeneral(statuses: readonly string[]): boolean {
  const groups = new Set(statuses.map((status) => RELATED.find((group) => group.includes(status)) ?? status));
  return groups.size > 1 || groups.has('4XX') || groups.has('DEFAULT');
}

function bodyOf(document: OpenApiDocument, mediaType: string, written: unknown): ErrorBody | undefined {
  // Generators wrap a reference in order to describe it.
  const parts = asList(getOwn(written, 'allOf'));
  const target = dereference(document, parts.length === 1 ? parts[0] : written);
  const name = target && schemaNameAt(target.pointer);
  if (target && name !== undefined) return { mediaType, name, schema: target.value };
  if (!isObject(target?.value.properties)) return undefined;
  const withoutProse = (schema: JsonObject) =>
    removeKeys(schema, 'title', 'description', 'example', 'examples');
  return { mediaType, schema: rewriteNodes(target.value, { Schema: withoutProse }, 'Schema') };
}
