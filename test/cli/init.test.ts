import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { errorsStep } from '../../src/cli/config/starter/errors.js';
import { recogniseGenerator } from '../../src/cli/config/starter/generators.js';
import { securityStep } from '../../src/cli/config/starter/security.js';
import { oasmith } from '../support/cli.js';
import { documentWith, readYaml } from '../support/documents.js';
import { createProject } from '../support/project.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const body = (schema, type = 'application/json') => ({
  description: 'Some',
  content: { [type]: { schema } },
});
const object = (...names) => ({
  type: 'object',
  properties: Object.fromEntries(names.map((name) => [name, { type: 'string' }])),
});
const withGet = (get, components = {}) => documentWith({ paths: { '/pets': { get } }, components });
const securitySchemes = { key: { type: 'apiKey', in: 'header', name: 'K' } };

/** Runs `init`, `build` and `audit`, each of which must pass. */
async function finish(files, ...flags) {
  const folder = createProject(files);
  const results = [];
  for (const args of [['init', ...flags], ['build'], ['audit']]) {
    results.push(await oasmith(folder, ...args));
    expect(results.at(-1).code, results.at(-1).stdout + results.at(-1).stderr).to.equal(0);
  }
  expect(results[2].stdout + results[2].stderr).to.include('100%');
  const config = readYaml(join(folder, 'oasmith.config.yaml'));
  const steps = config.transforms.map((step) => (typeof step === 'string' ? step : Object.keys(step)[0]));
  return { folder, said: results[0].stderr, config, steps, built: readYaml(join(folder, config.output)) };
}

describe('oasmith init', () => {
  it('points editors at the schema that a monorepo has installed above the package', async () => {
    const schema = 'node_modules/oasmith/dist/config.schema.json';
    const folder = join(createProject({ [schema]: {}, 'apps/api/openapi.yaml': documentWith() }), 'apps/api');
    expect((await oasmith(folder, 'init')).code).to.equal(0);
    expect(readFileSync(join(folder, 'oasmith.config.yaml'), 'utf8')).to.include(`$schema=../../${schema}`);
    expect(existsSync(join(folder, '.oasmith.schema.json'))).to.equal(false);
  });

  it("writes a config that builds and passes, from the document's tags, schemes and error schema", async () => {
    const failure = body(ref('Oops'));
    const document = documentWith({
      paths: {
        '/open': { get: { tags: ['no', 'a: b'] } },
        '/closed': {
          get: { tags: ['no'], security: [{ key: [] }], responses: { 400: failure, 404: failure } },
        },
      },
      components: { schemas: { Oops: { type: 'object' } }, securitySchemes },
    });
    const { folder, built } = await finish({ 'openapi.json': document });
    expect(built['x-tagGroups']).to.deep.equal([{ name: 'API', tags: ['no', 'a: b'] }]);
    expect(built.paths['/open'].get.security, 'still public').to.deep.equal([]);
    expect(built.components.responses.Unauthorized.content['application/json'].schema).to.deep.equal(
      ref('Oops'),
    );

    const [, schemaPath] = /\$schema=(.*)/.exec(readFileSync(join(folder, 'oasmith.config.yaml'), 'utf8'));
    expect(readYaml(join(folder, schemaPath)).title).to.equal('oasmith config');
  });

  it('never overwrites a config unasked', async () => {
    const folder = createProject({ 'openapi.json': documentWith(), 'oasmith.config.yaml': '# Mine\n' });
    expect((await oasmith(folder, 'init')).code).to.equal(2);
    expect(readFileSync(join(folder, 'oasmith.config.yaml'), 'utf8')).to.equal('# Mine\n');
  });

  it('adds the steps that a document needs, drafts its examples, and makes drift an error', async () => {
    const document = withGet(
      { responses: { 200: body(ref('def-0'), '*/*') } },
      {
        schemas: {
          'def-0': { title: 'Pet', oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
          Cat: { ...object('kind', 'name'), required: ['kind'] },
          Dog: {
            properties: { kind: { type: 'string' }, age: { type: 'integer', example: '3' } },
            required: ['kind'],
          },
        },
      },
    );
    const { folder, said, steps } = await finish(
      { 'openapi.json': document, 'examples/client.js': '' },
      '--scaffold',
    );
    expect(said).to.include('Fastify');
    expect(steps.join(' ')).to.equal(
      'renameComponents renameMediaTypes pinDiscriminators errorResponses repairExamples injectExamples',
    );

    writeFileSync(join(folder, 'openapi-examples/Cat.yaml'), '{ kind: Cat, nickname: Tom }');
    const drifted = await oasmith(folder, 'audit');
    expect([drifted.code, /undeclared-property/.test(drifted.stdout)]).to.deep.equal([1, true]);
  });

  it('converts Swagger 2.0, and renames what would clash apart', async () => {
    const swagger = {
      swagger: '2.0',
      info: { title: 'Pets', version: '1' },
      paths: {
        '/pets': {
          get: { responses: { 200: { description: 'OK', schema: { $ref: '#/definitions/main.Pet' } } } },
        },
      },
      definitions: { 'main.Pet': object('name'), 'main.Tag': object('name'), MainTag: object('id') },
    };
    const { said, built } = await finish({ 'swagger.json': swagger });
    expect(said).to.include('swaggo');
    expect(built.components.schemas).to.have.all.keys('MainPet', 'main.Tag', 'MainTag');
  });

  it('lists what no step can mend', async () => {
    const unknown = { description: 'Some', content: { 'application/json': {} } };
    const document = withGet(
      { responses: { 200: unknown } },
      { schemas: { Pet: { ...object('name'), example: { colour: 'red' } } } },
    );
    const { folder, config } = await finish({ 'openapi.json': document });
    expect(config.audit.ignore).to.deep.equal(['/paths/~1pets/get/responses/200/content/application~1json']);
    expect(readYaml(join(folder, config.audit.baseline)).findings).to.deep.equal([
      { code: 'undeclared-property', place: '/components/schemas/Pet/example/colour' },
    ]);
  });

  it('lets --preset overrule, and writes nothing for an unknown one', async () => {
    const files = { 'openapi.json': withGet({ operationId: 'PetsController_list' }) };
    expect((await finish(files, '--preset', 'laravel')).built.components.schemas).to.have.all.keys(
      'ErrorMessage',
    );

    const folder = createProject(files);
    const { code, stderr } = await oasmith(folder, 'init', '--preset', 'fastpi', '--scaffold');
    expect([code, stderr.includes('Did you mean "fastapi"?')]).to.deep.equal([2, true]);
    expect(['oasmith.config.yaml', 'examples'].some((name) => existsSync(join(folder, name)))).to.equal(
      false,
    );
  });

  for (const [preset, get] of [
    ['fastapi', { responses: { 200: { description: 'Successful Response' } } }],
    ['drf', { operationId: 'pets_list', responses: { 200: { description: '' } } }],
    ['nestjs', { operationId: 'PetsController_findAll' }],
    ['fastify', { responses: { 200: { description: 'Default Response' } } }],
    ['spring', { tags: ['pet-controller'] }],
    ['laravel', { operationId: '0123456789abcdef0123456789abcdef' }],
    [undefined, { operationId: 'pets_list', responses: { 200: { description: 'The pets' } } }],
  ]) {
    it(`recognises ${preset ?? 'no generator in a written document'}`, () => {
      expect(recogniseGenerator('openapi.json', {}, withGet(get))?.preset).to.equal(preset);
    });
  }

  describe('error responses', () => {
    const schemas = { Error: object('reason'), HTTPValidationError: object('detail'), Pet: object('name') };
    const optionsFor = (responses, generator?) =>
      JSON.parse(JSON.stringify(errorsStep(withGet({ responses }, { schemas }), generator).entry))
        .errorResponses;

    it("keep a framework's validation schema to its status", () => {
      expect(optionsFor({ 422: body(ref('HTTPValidationError')) }, { preset: 'fastapi' })).to.deep.equal({
        preset: 'fastapi',
      });
    });

    it('never spread the schema of one kind of status, whatever its name', () => {
      const { preset, schema } = optionsFor({ 401: body(ref('Error')), 403: body(ref('Error')) });
      expect([schema, preset.schema]).to.deep.equal([undefined, undefined]);
      const users = Object.keys(preset.responses).filter((status) => preset.responses[status].schema);
      expect(users).to.deep.equal(['401', '403']);
    });

    it('have no 401 where Django REST framework tries sessions first', () => {
      const presetFor = (...names) =>
        errorsStep(withGet({ security: names.map((name) => ({ [name]: [] })) }), { preset: 'drf' }).entry
          .errorResponses.preset;
      expect(presetFor('cookieAuth', 'basicAuth')).to.deep.equal({
        extends: 'drf',
        responses: { 401: null },
      });
      expect(presetFor('tokenAuth', 'cookieAuth')).to.equal('drf');
    });

    it('each show their own status, also with drafts', async () => {
      const Fault = { type: 'object', properties: { statusCode: { type: 'integer' } } };
      const document = withGet(
        { responses: { 400: body(ref('Fault')), 404: body(ref('Fault')) } },
        { schemas: { Fault } },
      );
      const { built } = await finish({ 'openapi.json': document }, '--scaffold');
      const { example } = built.components.responses.InternalServerError.content['application/json'];
      expect(example).to.deep.equal({ statusCode: 500 });
    });

    it('do not take a success schema for an error', () => {
      const pet = body(ref('Pet'));
      expect(optionsFor({ 200: pet, 400: pet, 404: pet }).schema).not.to.equal('Pet');
    });

    it("are the team's own shared ones, and no others", () => {
      const shared = { not_found: { description: 'Gone' }, forbidden: { description: 'No' } };
      expect(errorsStep(withGet({}, { responses: shared })).entry.errorResponses).to.deep.equal({
        reuse: true,
        codes: [403, 404],
      });
    });

    it('share an inline schema that errors of several kinds repeat', async () => {
      const responses = {
        400: body(object('ok', 'why')),
        404: body({ ...object('ok', 'why'), title: 'Gone' }),
      };
      const { built } = await finish({ 'openapi.json': withGet({ responses }) });
      expect(built.components.responses.InternalServerError.content['application/json'].schema).to.deep.equal(
        ref('Error'),
      );
      expect(built.components.schemas.Error).to.deep.include(object('ok', 'why'));
    });
  });

  describe('security', () => {
    const paths = {
      '/api/v1/auth/login': { post: {} },
      '/healthz': { get: {} },
      '/sessions': { post: { operationId: 'signIn' }, delete: {} },
      '/devices/register': { post: {} },
    };

    it('exempts login and health routes, and says so', () => {
      const { comment, entry } = securityStep(documentWith({ paths, components: { securitySchemes } }));
      expect(comment).to.include('now demand credentials');
      expect(entry.defaultSecurity.except).to.deep.equal([
        { paths: ['/api/v1/auth/login', '/healthz'] },
        { paths: ['/sessions'], methods: ['post'] },
      ]);
    });

    it("names those that the document's own security covers, and leaves them so", () => {
      const document = documentWith({ paths, security: [{ key: [] }], components: { securitySchemes } });
      const { comment, entry } = securityStep(document);
      expect(comment).to.include('/healthz');
      expect(entry.defaultSecurity.except).to.equal(undefined);
    });
  });
});
