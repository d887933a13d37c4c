/** A canonical order for keys. It depends on no locale, so every machine gives the same. */
import { isExtension, type JsonObject } from './json.js';
import { METHODS, type NodeKind } from './nodes.js';
import { copyNotation, keysInOrder, noteKeyOrder } from './notation.js';

export type Comparer = (left: string, right: string) => number;

export const compareText: Comparer = (left, right) => (left < right ? -1 : left > right ? 1 : 0);

/** Alphabetical: case only breaks a tie. */
export const compareNames: Comparer = (left, right) =>
  compareText(left.toLowerCase(), right.toLowerCase()) || compareText(left, right);

/** Segment by segment, so that a path is followed by those below it, and `/users/me` precedes `/users/{id}`. */
export const comparePaths: Comparer = (left, right) => {
  const spell = (path: string) => path.replaceAll('/', '\0').replaceAll('{', '\uffff');
  return compareNames(spell(left), spell(right));
};

export function sortKeys(object: JsonObject, compare: Comparer): JsonObject {
  const keys = keysInOrder(object);
  const sorted = keys.toSorted(compare);
  if (sorted.every((key, index) => key === keys[index])) return object;
  const copy = copyNotation(object, Object.fromEntries(sorted.map((key) => [key, object[key]])));
  noteKeyOrder(copy, sorted);
  return copy;
}

/** The listed keys first, then any others, then extensions. */
export function listedFirst(fields: string, compare = compareNames): Comparer {
  const ranks = new Map(fields.split(' ').map((field, index) => [field, index]));
  const rankOf = (key: string) => ranks.get(key) ?? ranks.size + Number(isExtension(key));
  return (left, right) => rankOf(left) - rankOf(right) || compare(left, right);
}

const PARAMETER =
  'name in description required deprecated allowEmptyValue style explode allowReserved schema content example examples';
const ENCODINGS = 'encoding prefixEncoding itemEncoding';

const FIELDS: Record<Exclude<NodeKind, 'Paths'>, string> = {
  Document:
    'openapi $self info jsonSchemaDialect servers security tags externalDocs paths webhooks components',
  Info: 'title summary description termsOfService contact license version',
  Server: 'url name description variables',
  Tag: 'name summary description externalDocs parent kind',
  Components:
    'schemas responses parameters examples requestBodies headers securitySchemes links callbacks pathItems mediaTypes',
  PathItem: `summary description servers parameters ${METHODS.join(' ')} additionalOperations`,
  Operation:
    'tags summary description externalDocs operationId parameters requestBody responses callbacks deprecated security servers',
  Parameter: PARAMETER,
  Header: PARAMETER,
  RequestBody: 'description required content',
  // Digits precede letters, which gives 200, 2XX, 404, default.
  Responses: '',
  Response: 'summary description headers content links',
  MediaType: `description schema itemSchema example examples ${ENCODINGS}`,
  Encoding: `contentType headers style explode allowReserved ${ENCODINGS}`,
  Example: 'summary description value dataValue serializedValue externalValue',
  Link: 'operationRef operationId parameters requestBody description server',
  Callback: '',
  SecurityRequirement: '',
  SecurityScheme:
    'type description name in scheme bearerFormat flows openIdConnectUrl oauth2MetadataUrl deprecated',
  Discriminator: 'propertyName mapping defaultMapping',
  Schema: [
    '$schema $id $anchor $dynamicAnchor $dynamicRef $comment title description type format nullable',
    'deprecated readOnly writeOnly const enum default multipleOf minimum exclusiveMinimum maximum',
    'exclusiveMaximum minLength maxLength pattern contentEncoding contentMediaType contentSchema',
    'allOf anyOf oneOf not if then else discriminator prefixItems items unevaluatedItems contains',
    'minContains maxContains minItems maxItems uniqueItems required properties patternProperties',
    'additionalProperties unevaluatedProperties propertyNames minProperties maxProperties',
    'dependentRequired dependentSchemas xml externalDocs example examples $defs definitions',
  ].join(' '),
};

/** How the fields of each kind of node are ordered. */
export const FIELD_ORDERS = new Map(
  Object.entries(FIELDS).map(([kind, fields]) => [kind as NodeKind, listedFirst(`$ref ${fields}`)]),
);

/** For the small objects within nodes: contacts, licences, server variables, OAuth flows and the like. */
export const DETAIL_ORDER = listedFirst('name identifier url email description');
