/** Small valid documents in which everything refers to everything, for property tests. */
import fc from 'fast-check';
import { deepFreeze } from '../../src/document/json.js';

export const TAGS = ['Pets', 'Users', 'Admin'];
const SCHEMAS = ['Pet', 'Pet2', 'User', '__proto__'];

const ref = (pointer) => ({ $ref: `#/${pointer}` });
const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const each = (names, value) =>
  fc.tuple(...names.map((name) => fc.tuple(fc.constant(name), value))).map(Object.fromEntries);
const flagged = (value) =>
  fc
    .tuple(value, fc.nat(7))
    .map(([object, roll]) => (roll === 3 ? { ...object, 'x-internal': true } : object));

const schemaRef = fc.constantFrom(...SCHEMAS.map((name) => ref(`components/schemas/${name}`)));
const leaf = fc.oneof(schemaRef, flagged(fc.constantFrom({ type: 'string' }, { type: 'integer' })));

/** The value of `secret` is the only place that says "classified". */
const objectSchema = fc.tuple(leaf, leaf).map(([id, $ref]) => ({
  type: 'object',
  required: ['id', 'secret'],
  properties: { id, $ref, secret: { type: 'string', 'x-internal': true } },
  example: { secret: 'classified' },
}));

const schema = flagged(
  fc.oneof(
    objectSchema,
    leaf.map((items) => ({ type: 'array', items })),
    fc.tuple(schemaRef, objectSchema).map((allOf) => ({ allOf })),
    fc.tuple(schemaRef, schemaRef).map((oneOf) => ({
      oneOf,
      discriminator: { propertyName: 'id', mapping: { first: oneOf[0].$ref } },
    })),
  ),
);

const content = fc.oneof(leaf, schema).map((body) => ({ 'application/json': { schema: body } }));
const parameter = (name, place = 'query') =>
  flagged(leaf.map((type) => ({ name, in: place, required: true, schema: type })));
const security = fc.subarray([{ key: [] }, { basic: [] }, { key: [], basic: [] }, {}]);
const link = fc.constantFrom(
  { operationId: 'first' },
  { operationRef: '#/paths/~1first/get' },
  ref('components/links/First'),
);
const response = flagged(
  some({ description: fc.constant('OK'), content, links: each(['next'], link) }, ['description']),
);
const borrowedResponse = fc.constantFrom(
  ref('components/responses/Done'),
  ref('paths/~1first/get/responses/200'),
);

const operationFields = {
  tags: fc.subarray(TAGS),
  security,
  parameters: fc.subarray([ref('components/parameters/Page'), ref('paths/~1first/get/parameters/1')]),
  responses: each(['200'], fc.oneof(response, borrowedResponse)),
};
const read = flagged(some(operationFields, ['responses']));
const callbacks = each(['done'], each(['{$request.body#/url}'], each(['post'], read)));
const write = flagged(
  some({ ...operationFields, requestBody: some({ content }, ['content']), callbacks }, ['responses']),
);
const pathItem = flagged(some({ get: read, post: write }));

const all = (fields) => some(fields, Object.keys(fields));

export function arbitraryDocument(version, prefix = '') {
  const isModern = version !== '3.0';
  const shared = ref(isModern ? 'components/pathItems/Shared' : 'paths/~1pets');
  const tag = (name, index) => ({ name, ...(version === '3.2' && index > 0 && { parent: TAGS[index - 1] }) });
  const first = all({
    operationId: fc.constant('first'),
    parameters: fc.tuple(parameter('from'), parameter('to')),
    responses: each(['200'], response),
  });
  const fields = {
    openapi: fc.constant(`${version}.0`),
    info: fc.constant({ title: 'Test', version: '1' }),
    security,
    tags: fc.tuple(...TAGS.map((name, index) => flagged(fc.constant(tag(name, index))))),
    paths: all({
      '/first': each(['get'], flagged(first)),
      '/pets': pathItem,
      '/pets/{id}': all({ parameters: fc.tuple(parameter('id', 'path')), get: read }),
      '/cats': fc.constant(shared),
      '/dogs': flagged(fc.constant(shared)),
    }),
    ...(isModern && { webhooks: each(['added'], pathItem) }),
    components: all({
      schemas: each(SCHEMAS, schema),
      responses: each(['Done'], response),
      parameters: each(['Page'], parameter('page')),
      links: fc.constant({ First: { operationId: 'first' } }),
      securitySchemes: all({
        key: flagged(
          fc.constantFrom('query', 'header').map((place) => ({ type: 'apiKey', name: 'key', in: place })),
        ),
        basic: flagged(fc.constant({ type: 'http', scheme: 'basic' })),
      }),
      ...(isModern && { pathItems: each(['Shared'], pathItem) }),
    }),
  };
  // The prefix gives a second service paths, webhooks and ids of its own.
  const rename = (text) => text.replace(/(?<="\/|~1|")(first|pets|cats|dogs|added)\b/g, `${prefix}$1`);
  return all(fields).map((document) => deepFreeze(JSON.parse(rename(JSON.stringify(document)))));
}

export const anyVersion = fc.constantFrom('3.0', '3.1', '3.2');
