/** The packed library under compilers, Jest and bundlers. */
import { cpSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';
import { asFile, useChromium } from '../browser/chromium.js';
import { ROOT } from '../support/documents.js';
import { createProject } from '../support/project.js';
import { createConsumer, exec, install, tarball } from './support.js';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const ENTRY_POINTS = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `oasmith${path.slice(1)}`);

const CONSUMER = `${ENTRY_POINTS.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}
import { audit, type Finding, pipe, type Transform } from 'oasmith';
import { Info, OpenApi } from 'oasmith/builder';
import { createHandler } from 'oasmith/serve';
import { errorResponses, tagGroups } from 'oasmith/transforms';
const api = OpenApi.create().info(Info.create().title('Shop').version('1'));
const own: Transform = (document) => ({ ...document, servers: [{ url: document.info.title }] });
export const findings: Finding[] = audit(pipe(errorResponses(), own)(api.toJSON())).findings;
export const handler = createHandler({ document: api, transforms: [own] });
// @ts-expect-error
export const wrongOption = () => tagGroups({ groups: 'all' });
// @ts-expect-error
errorResponses()(api.toJSON()).info.titel;
`;

/** Uses each package that loads late. It must work with no file to read, and its result is EXPECTED. */
const PURE = `import { audit, parseDocument, pipe, stringifyDocument, validate } from 'oasmith';
import { Info, OpenApi, Schema, Components } from 'oasmith/builder';
import { applyOverlay, convertVersion, errorResponses, generateExamples, operationIds } from 'oasmith/transforms';
export async function finish(text) {
  const source = parseDocument(text);
  const actions = [{ target: "$.paths[?@.get.tags[0] > 'A'].get", update: { deprecated: true } }];
  const overlay = { overlay: '1.0.0', info: { title: 'Old', version: '1' }, actions };
  const document = pipe(errorResponses(), operationIds(), applyOverlay({ overlay }), generateExamples())(source.document);
  const built = OpenApi.create().info(Info.create().title('Built').version('1'))
    .components(Components.create().schemas(Schema.string('Code').pattern('^(a+b)+$').example('x')));
  return {
    percent: audit(document).coverage.percent,
    isDeprecated: document.paths['/health'].get.deprecated,
    keepsComment: stringifyDocument(document, { like: source }).includes('# a comment'),
    problems: (await validate(convertVersion({ to: '3.0' })(document))).length,
    built: audit(built.toJSON()).findings.map(({ code }) => code),
  };
}`;
const EXPECTED = {
  percent: 100,
  isDeprecated: true,
  keepsComment: true,
  problems: 0,
  built: ['invalid-example'],
};

const LAMBDA = `import { readFileSync } from 'node:fs';
import { createFetchHandler } from 'oasmith/serve';
import { finish } from './pure.mjs';
const page = createFetchHandler({ document: { openapi: '3.1.0', info: { title: 'A', version: '1' }, paths: {} } })(new Request('http://localhost/docs'));
Promise.all([finish(readFileSync('openapi.yaml', 'utf8')), page.then((response) => response.text())])
  .then(([result, html]) => console.log(JSON.stringify({ ...result, hasRedoc: html.includes('/*! Redoc') })));`;

const JEST = `const { OasmithError, pipe, readDocument } = require('oasmith');
const { scan, compile } = require('oasmith/builder');
const { errorResponses, tagGroups } = require('oasmith/transforms');
test.each(${JSON.stringify(ENTRY_POINTS)})('%s loads', (entry) => expect(Object.keys(require(entry))).not.toEqual([]));
test('a chain runs', async () => {
  const { document } = await readDocument('openapi.yaml');
  expect(pipe(errorResponses())(document).paths['/health'].get.responses[500]).toBeDefined();
  expect(() => tagGroups({ groups: 'all' })(document)).toThrow(OasmithError);
});
test('a scan finds the class that the test has', async () => {
  const parts = [await scan('tag.js'), (api) => api.addClasses(require('./tag.js').Tag)];
  expect(Object.keys(compile({ identifier: 'a', version: '1', parts }).components.schemas)).toEqual(['Tag']);
});`;

const TWO_COPIES = `import assert from 'node:assert';
import { createRequire } from 'node:module';
import * as imported from 'oasmith';
import { errorResponses } from 'oasmith/transforms';
const require = createRequire(import.meta.url);
const [required, transforms] = [require('oasmith'), require('oasmith/transforms')];
const { document } = await required.readDocument('openapi.yaml');
const { steps } = imported.run(document, [required.pipe(errorResponses(), transforms.operationIds())]);
assert.throws(() => required.parseDocument('{'), imported.OasmithError);
assert.throws(() => imported.parseDocument('{'), required.OasmithError);
console.log(required.pipe === imported.pipe ? 'one copy' : 'two copies', steps.map(({ name }) => name).join());`;

describe('the library', () => {
  const folder = createConsumer({
    'consumer.ts': CONSUMER,
    'consumer.mts': CONSUMER,
    'pure.mjs': PURE,
    'lambda.mjs': LAMBDA,
    'library.test.js': JEST,
    'tag.js': 'exports.Tag = class Tag { static describeSchema(schema) { return schema.type("string"); } };',
    'copies.mjs': TWO_COPIES,
  });

  before(() => install(folder, '--ignore-scripts', tarball(), 'typescript@5', '@types/node@20', 'jest@30'));

  for (const [version, module, ...files] of [
    [5, 'commonjs', 'consumer.ts'],
    [5, 'node16', 'consumer.ts', 'consumer.mts'],
    [5, 'preserve', 'consumer.mts'],
    [7, 'nodenext', 'consumer.ts', 'consumer.mts'],
  ]) {
    it(`compiles strictly with TypeScript ${version} and module: ${module}, and runs`, () => {
      const tsc = join(version === 5 ? folder : ROOT, 'node_modules/typescript/bin/tsc');
      const strict = ['--strict', '--exactOptionalPropertyTypes', '--target', 'es2022', '--types', 'node'];
      exec(folder, 'node', tsc, ...strict, '--module', module, '--outDir', module, ...files);
      for (const file of files) exec(folder, 'node', join(module, file.replace(/ts$/, 'js')));
    });
  }

  it('loads in Jest without flags', () => {
    exec(folder, 'npx', 'jest', 'library.test.js');
  });

  it('is one copy for import and require, and works across two where Node cannot require an ES module', () => {
    const steps = 'errorResponses,operationIds\n';
    expect(exec(folder, 'node', 'copies.mjs')).to.equal(`one copy ${steps}`);
    expect(exec(folder, 'node', '--no-experimental-require-module', 'copies.mjs')).to.equal(
      `two copies ${steps}`,
    );
  });

  for (const [format, name] of [
    ['cjs', 'lambda.cjs'],
    ['esm', 'lambda.mjs'],
  ]) {
    it(`runs without node_modules when esbuild bundles it for Node as ${format}`, async () => {
      const empty = createProject();
      const outfile = join(empty, name);
      cpSync(join(folder, 'openapi.yaml'), join(empty, 'openapi.yaml'));
      const entryPoints = [join(folder, 'lambda.mjs')];
      const { warnings } = await build({ entryPoints, outfile, bundle: true, platform: 'node', format });
      expect(warnings).to.deep.equal([]);
      expect(JSON.parse(exec(empty, 'node', outfile))).to.deep.equal({ ...EXPECTED, hasRedoc: true });
      expect(statSync(outfile).size, 'with the compiler, which only scan needs').to.be.below(5e6);
    });
  }

  describe('in a browser', () => {
    const open = useChromium();

    it('transforms, audits and builds, and says that it has no files', async () => {
      const contents = `export * from './pure.mjs'; export * as library from 'oasmith';
        export * as builder from 'oasmith/builder'; export * as transforms from 'oasmith/transforms';`;
      const stdin = { contents, resolveDir: folder };
      const { outputFiles } = await build({ stdin, bundle: true, write: false, globalName: 'oasmith' });
      const { page, errors } = await open(asFile('<!doctype html>'));
      await page.addScriptTag({ content: outputFiles[0].text });
      expect(errors).to.deep.equal([]);
      const text = JSON.stringify(readFileSync(join(folder, 'openapi.yaml'), 'utf8'));
      expect(await page.evaluate(`oasmith.finish(${text})`)).to.deep.equal(EXPECTED);
      expect(await page.evaluate("oasmith.library.readDocument('a').catch(String)")).to.include(
        'parseDocument',
      );
    });
  });
});
