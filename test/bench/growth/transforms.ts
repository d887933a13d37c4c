/** Each transform on an ordinary API, under its own name, and then on the shapes that strain it. */
import {
  api,
  body,
  build,
  document,
  flawedApi,
  get,
  hierarchy,
  listOf,
  mapOf,
  object,
  ref,
  STRING,
  sharedResponse,
  WITH_IDS,
  withSchemas,
} from './documents.js';

const INTERNAL = { 'x-internal': true };
const HEADERS = { 'X-Rate-Limit': { schema: STRING } };
const JWT = { jwt: { type: 'http', scheme: 'bearer' } };
const SUGGESTS = { prints: /Did you mean/ };

const everyOther = (fields) => (index) => (index % 2 ? fields : {});
const ids = (size) => listOf(size / 2, (index) => `show${2 * index}`);
const overlay = (actions) => ({
  applyOverlay: { overlay: { overlay: '1.1.0', info: { title: 'Edits', version: '1' }, actions } },
});
const catalogue = (size, more = (_) => ({})) => ({
  errorResponses: {
    preset: {
      extends: 'problemDetails',
      errors: mapOf(size, (index) => [
        `E${index}`,
        { status: 409, summary: `Cause ${index}`, ...more(index) },
      ]),
    },
  },
});

const swagger = (size) => ({
  swagger: '2.0',
  info: { title: 'Things', version: '1' },
  paths: mapOf(size, (index) => [
    `/things${index}`,
    {
      post: {
        parameters: [{ $ref: `#/parameters/body${index}` }],
        responses: { 200: { $ref: `#/responses/Fine${index}` } },
      },
    },
  ]),
  parameters: mapOf(size, (index) => [`body${index}`, { name: 'body', in: 'body', schema: STRING }]),
  responses: mapOf(size, (index) => [
    `Fine${index}`,
    { description: 'Fine', schema: { $ref: `#/definitions/Page«${index}»` } },
  ]),
  definitions: mapOf(size, (index) => [`Page«${index}»`, object({ id: { ...STRING, 'x-nullable': true } })]),
});

/** A service whose schemas have the names of every other's, and other content. */
const service = (name) => ({
  ...withSchemas(
    mapOf(10, (index) => [`Thing${index}`, object({ [name]: STRING, parent: ref(`Thing${index >> 1}`) })]),
    mapOf(10, (index) => [`/${name}/things${index}`, get(body(ref(`Thing${index}`)), { tags: [name] })]),
  ),
  tags: [{ name }],
  'x-tagGroups': [{ name: 'Services', tags: [name] }],
});

export const TRANSFORMS = {
  defaultSecurity: build(1000, (size) => [
    api(size, WITH_IDS),
    { defaultSecurity: { schemes: JWT, placement: 'operations', except: { operationIds: ids(size) } } },
  ]),
  errorResponses: build(600, (size) => [api(size), 'errorResponses']),
  'errorResponses, users of one response': build(1000, (size) => [
    sharedResponse(size, 404, { description: 'Gone' }),
    { errorResponses: { fill: true, reuse: true, only: { operationIds: ids(size) } } },
  ]),
  'errorResponses, business errors by name': build(400, (size) => [
    api(size, { operation: (index) => ({ 'x-errors': [`E${index}`] }) }),
    catalogue(size),
  ]),
  'errorResponses, business errors by selector': build(300, (size) => [
    api(size, WITH_IDS),
    catalogue(size, (index) => ({ when: { operationIds: [`show${index}`] } })),
  ]),
  'errorResponses, unmatched business errors': build(
    400,
    (size) => [api(size, { operation: (index) => ({ 'x-errors': [`Ee${index}`] }) }), catalogue(size)],
    { exit: 1, ...SUGGESTS },
  ),
  injectExamples: build(600, (size) => [
    api(size, WITH_IDS),
    {
      injectExamples: {
        schemas: mapOf(size, (index) => [`Thing${index}`, { id: index }]),
        operations: mapOf(size, (index) => [
          `show${index}`,
          { responses: { 200: { one: { value: { id: 1 } } } } },
        ]),
      },
    },
  ]),
  'injectExamples, unmatched names': build(
    600,
    (size) => [
      api(size, WITH_IDS),
      {
        injectExamples: {
          schemas: mapOf(size, (index) => [`OldThing${index}`, {}]),
          operations: mapOf(size, (index) => [
            `shows${index}`,
            { responses: { 200: { one: { value: {} } } } },
          ]),
        },
      },
    ],
    { exit: 1, ...SUGGESTS },
  ),
  tagGroups: build(1500, (size) => [
    document({ paths: mapOf(size, (index) => [`/things${index}`, { get: { tags: [`Tag ${index}`] } }]) }),
    {
      tagGroups: {
        groups: listOf(size / 2, (index) => ({ name: `Group ${index}`, tags: [`Tag ${index}`] })),
      },
    },
  ]),
  generateExamples: build(400, (size) => [flawedApi(size), { generateExamples: { borrow: true } }]),
  'generateExamples, subtypes': build(300, (size) => [hierarchy(size), 'generateExamples']),
  'generateExamples, users of a long enum': build(400, (size) => [
    withSchemas({
      Colour: { ...STRING, enum: listOf(size, (index) => `colour${index}`) },
      ...mapOf(size, (index) => [`Thing${index}`, object({ colour: ref('Colour') })]),
    }),
    'generateExamples',
  ]),
  'generateExamples, branches that all fit': build(
    200,
    (size) => [
      withSchemas({ Any: { oneOf: listOf(size, (index) => object({ [`field${index}`]: STRING })) } }),
      'generateExamples',
    ],
    { changes: undefined },
  ),
  filterOperations: build(1000, (size) => [
    api(size, WITH_IDS),
    { filterOperations: { only: { paths: listOf(size / 2, (index) => `/Thing${index}/{id}`) } } },
  ]),
  'filterOperations, unmatched names': build(
    600,
    (size) => [
      api(size, WITH_IDS),
      { filterOperations: { except: { operationIds: listOf(size, (index) => `shows${index}`) } } },
    ],
    { ...SUGGESTS, changes: undefined },
  ),
  'filterOperations, selectors': build(600, (size) => [
    api(size, WITH_IDS),
    { filterOperations: { only: ids(size).map((id) => ({ operationIds: [id], methods: ['get'] })) } },
  ]),
  removeInternal: build(600, (size) => [
    api(size, {
      schema: (index) => (index % 32 > 15 ? INTERNAL : { example: { id: 1 } }),
      operation: everyOther(INTERNAL),
    }),
    'removeInternal',
  ]),
  'removeInternal, properties of subtypes': build(600, (size) => [
    hierarchy(size, (index) => ({
      properties: { [`secret${index}`]: { ...STRING, ...INTERNAL } },
      example: { kind: `kind${index}`, [`secret${index}`]: 'a' },
    })),
    'removeInternal',
  ]),
  'removeInternal, subtypes': build(1500, (size) => [
    hierarchy(size, everyOther(INTERNAL), {
      properties: { kind: { enum: listOf(size, (index) => `kind${index}`) } },
    }),
    'removeInternal',
  ]),
  pruneComponents: build(1000, (size) => [
    { ...api(size), paths: api(size / 2).paths },
    { pruneComponents: { keep: listOf(size / 4, (index) => `Thing${size - 1 - index}`) } },
  ]),
  applyOverlay: build(1000, (size) => [
    api(size),
    overlay([{ target: '$.paths.*.get', update: { 'x-beta': true } }]),
  ]),
  'applyOverlay, actions': build(600, (size) => [
    api(size),
    overlay(
      listOf(size, (index) => ({
        target: `$.paths['/Thing${index}/{id}']`,
        ...(index % 2 ? { remove: true } : { update: { summary: 'A thing' } }),
      })),
    ),
  ]),
  'applyOverlay, unmatched actions': build(
    400,
    (size) => [
      api(size),
      overlay(listOf(size, (index) => ({ target: `$.paths['/Things${index}/{id}']`, remove: true }))),
    ],
    { ...SUGGESTS, changes: undefined },
  ),
  convertVersion: build(600, (size) => [
    api(size, { schema: () => ({ nullable: true, example: {} }) }),
    [{ convertVersion: { to: '3.2' } }, { convertVersion: { to: '3.0' } }, { convertVersion: { to: '3.1' } }],
  ]),
  'convertVersion, Swagger 2.0': build(400, (size) => [swagger(size), { convertVersion: { to: '3.0' } }]),
  mergeDocuments: build(500, (size) => [
    api(size),
    {
      mergeDocuments: {
        documents: { other: { $file: 'other.json' } },
        prefixes: { other: { path: '/other' } },
      },
    },
    { 'other.json': api(size, { schema: everyOther({ title: 'Other' }) }) },
  ]),
  'mergeDocuments, documents': build(60, (size) => [
    service('main'),
    { mergeDocuments: { documents: listOf(size, (index) => ({ $file: `${index}.json` })) } },
    mapOf(size, (index) => [`${index}.json`, service(`service${index}`)]),
  ]),
  operationIds: build(1000, (size) => [
    api(size, { operation: everyOther({ operationId: 'show' }) }),
    { operationIds: { dedupe: true, template: '{method}' } },
  ]),
  sortDocument: build(600, (size) => [api(size), 'sortDocument']),
  pinDiscriminators: build(1500, (size) => [hierarchy(size), 'pinDiscriminators']),
  renameComponents: build(600, (size) => [
    api(size),
    {
      renameComponents: {
        case: 'snake',
        names: mapOf(size / 2, (index) => [`Thing${index}`, `Item${index}`]),
      },
    },
  ]),
  'renameComponents, subtypes': build(1500, (size) => [
    hierarchy(size, undefined, { discriminator: { propertyName: 'kind' } }),
    { renameComponents: { case: 'snake' } },
  ]),
  renameMediaTypes: build(1000, (size) => [
    api(size),
    { renameMediaTypes: { names: { 'application/json': 'application/hal+json' } } },
  ]),
  commonParameters: build(1000, (size) => [
    api(size),
    { commonParameters: { parameters: [{ name: 'X-Tenant', in: 'header', schema: STRING }] } },
  ]),
  responseHeaders: build(1000, (size) => [api(size), { responseHeaders: { headers: HEADERS } }]),
  'commonParameters, many parameters': build(500, (size) => [
    api(3),
    {
      commonParameters: {
        parameters: listOf(size, (index) => ({ name: `X-${index}`, in: 'header', schema: STRING })),
      },
    },
  ]),
  'responseHeaders, many headers': build(500, (size) => [
    api(3),
    { responseHeaders: { headers: mapOf(size, (index) => [`X-${index}`, { schema: STRING }]) } },
  ]),
  'responseHeaders, users of one response': build(1500, (size) => [
    sharedResponse(size),
    { responseHeaders: { headers: HEADERS, only: { operationIds: ids(size) } } },
  ]),
  repairExamples: build(600, (size) => [flawedApi(size), 'repairExamples']),
};
