/** Documents of any size, and the two usual kinds of case. */
export const listOf = (size, item) => Array.from({ length: size }, (_, index) => item(index));
export const mapOf = (size, entry) => Object.fromEntries(listOf(size, entry));

export const STRING = { type: 'string' };
export const ref = (name, section = 'schemas') => ({ $ref: `#/components/${section}/${name}` });
export const object = (properties, more?) => ({ type: 'object', properties, ...more });
export const body = (schema, more?) => ({
  description: 'Fine',
  content: { 'application/json': { schema, ...more } },
});
export const get = (response, more?) => ({ get: { ...more, responses: { 200: response } } });

export const document = (fields) => ({
  openapi: '3.0.3',
  info: { title: 'Café', version: '1' },
  paths: {},
  ...fields,
});
export const withSchemas = (schemas, paths = {}) => document({ paths, components: { schemas } });

/** An API with this many operations and schemas, and a tag for every five. The options add fields to each. */
export function api(size, { schema = (_) => ({}), operation = (_) => ({}), name = 'Thing' } = {}) {
  const pathItem = (index) =>
    get(body(ref(`${name}${index}`)), {
      tags: [`Tag ${Math.floor(index / 5)}`],
      parameters: [{ name: 'id', in: 'path', required: true, schema: STRING }],
      ...operation(index),
    });
  const properties = (index) => ({
    id: { type: 'integer', minimum: 0 },
    name: STRING,
    ...(index > 0 && { parent: ref(`${name}${index >> 4}`) }),
  });
  return document({
    tags: listOf(Math.ceil(size / 5), (index) => ({ name: `Tag ${index}` })),
    paths: mapOf(size, (index) => [`/${name}${index}/{id}`, pathItem(index)]),
    components: {
      schemas: mapOf(size, (index) => [`${name}${index}`, object(properties(index), schema(index))]),
    },
  });
}

export const WITH_IDS = { operation: (index) => ({ operationId: `show${index}` }) };

/** An API in which a third of the examples are missing, a third are invalid and a third are right. */
export const flawedApi = (size) =>
  api(size, {
    schema: (index) => [{}, { example: { id: `${index}` } }, { example: { id: index } }][index % 3],
  });

/** One schema with a discriminator, and this many subtypes. `subtype` gives the fields of each. */
export function hierarchy(size, subtype = (_) => ({}), base = {}) {
  const mapping = mapOf(size, (index) => [`kind${index}`, ref(`Kind${index}`).$ref]);
  return withSchemas(
    {
      Base: object({ kind: STRING }, { discriminator: { propertyName: 'kind', mapping }, ...base }),
      ...mapOf(size, (index) => [`Kind${index}`, { allOf: [ref('Base')], ...subtype(index) }]),
    },
    { '/things': get(body(ref('Base'))) },
  );
}

/** This many operations, which all answer with one shared response. */
export const sharedResponse = (size, status = 200, response = body(object({ id: STRING }))) =>
  document({
    paths: mapOf(size, (index) => [
      `/things${index}`,
      { get: { operationId: `show${index}`, responses: { [status]: ref('Shared', 'responses') } } },
    ]),
    components: { responses: { Shared: response } },
  });

/** A case that runs the command on one document, as in.json. */
export const command = (size, line, input, expected?) => ({
  size,
  args: [...line.split(' '), 'in.json'],
  files: (count) => ({ 'in.json': input(count) }),
  ...expected,
});

/** A case that builds. `job` gives the input, the transform and any other files. */
export const build = (size, job, expected?) => ({
  size,
  args: ['build'],
  files(count) {
    const [input, transform, files] = job(count);
    const config = { input: 'in.json', output: 'out.json', transforms: [transform ?? []].flat() };
    return { 'in.json': input, 'oasmith.config.json': config, ...files };
  },
  changes: expected?.exit ? undefined : { from: 'in.json', to: 'out.json' },
  ...expected,
});
