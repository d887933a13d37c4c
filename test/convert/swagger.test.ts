import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { convertDocument } from '../../src/convert/index.js';
import { setAt } from '../../src/document/edit.js';
import { deepFreeze, isContainer } from '../../src/document/json.js';
import { joinPointer, valueAt } from '../../src/document/pointer.js';
import { run } from '../../src/pipeline/run.js';
import { listDanglingReferences } from '../../src/references/list.js';
import { validate } from '../../src/validate/validate.js';
import { convertVersion } from '../../transforms/convert-version.js';
import { sortDocument } from '../../transforms/sort-document.js';
import { ROOT, readYaml } from '../support/documents.js';

const EXAMPLES = join(ROOT, 'node_modules/@readme/oas-examples/2.0/json');
const FIXTURES = join(ROOT, 'fixtures/convertVersion');
const shop = deepFreeze(readYaml(join(ROOT, 'test/convert/commented-2.0.yaml')));
const fixtures = readdirSync(FIXTURES)
  .filter((name) => name.startsWith('swagger-'))
  .map((name) => deepFreeze(readYaml(join(FIXTURES, name, 'input.yaml'))));

const entriesOf = (value, pointer = '') =>
  Object.entries(value).flatMap(([key, child]) => [
    [joinPointer(pointer, key), child],
    ...(isContainer(child) ? entriesOf(child, joinPointer(pointer, key)) : []),
  ]);

describe('converting Swagger 2.0', () => {
  it('makes valid documents of real ones, with no reference dangling', async () => {
    for (const name of readdirSync(EXAMPLES)) {
      const swagger = deepFreeze(JSON.parse(readFileSync(join(EXAMPLES, name), 'utf8')));
      for (const to of ['3.0', '3.1', '3.2'] as const) {
        const { document } = convertDocument(swagger, to);
        expect(await validate(document), name).to.deep.equal([]);
        expect(listDanglingReferences(document), name).to.deep.equal([]);
      }
    }
  });

  it('says where each part was written', () => {
    const { sourcePointer } = convertDocument(shop, '3.2');
    const [post, put, pet] = ['/paths/~1pets/post', '/paths/~1pets/put', '/Pet/properties'];
    const expected = {
      '/openapi': '/swagger',
      '/servers': '/host',
      [`${post}/parameters/0/schema/items/maximum`]: `${post}/parameters/1/items/maximum`,
      [`${post}/parameters/0/example/0`]: `${post}/parameters/1/x-example/0`,
      [`${post}/requestBody/content/application~1json`]: `${post}/parameters/0`,
      [`${post}/requestBody/content/application~1json/schema/type`]: `${post}/parameters/0/schema/type`,
      [`${post}/responses/200/content/application~1json/example/name`]: `${post}/responses/200/examples/application~1json/name`,
      [`${put}/requestBody/content/multipart~1form-data`]: `${put}/parameters/0`,
      [`/components/schemas${pet}/age/examples/0`]: `/definitions${pet}/age/example`,
      [`/components/schemas${pet}/age/type/1`]: `/definitions${pet}/age/x-nullable`,
      [`/components/schemas${pet}/owner/anyOf/0/$ref`]: `/definitions${pet}/owner/$ref`,
      '/components/securitySchemes/auth/flows/authorizationCode/scopes/read':
        '/securityDefinitions/auth/scopes/read',
    };
    for (const [pointer, source] of Object.entries(expected))
      expect(sourcePointer(pointer), pointer).to.equal(source);
  });

  it('traces each example, description and default to the same value', () => {
    for (const swagger of [shop, ...fixtures]) {
      const { document, sourcePointer } = convertDocument(swagger, '3.1');
      for (const [pointer, value] of entriesOf(document).filter(([each]) =>
        /\/(example|examples\/0|description|maxLength)$/.test(each),
      ))
        expect(valueAt(swagger, sourcePointer(pointer)), pointer).to.deep.equal(value);
    }
  });

  it('survives any value in any place, and locates each loss', () => {
    const odd = [
      null,
      1,
      'a',
      true,
      [],
      {},
      [null],
      [[]],
      { $ref: '#/nowhere' },
      { $ref: '#' },
      { $ref: 'b.yaml' },
    ];
    const holds = fc.property(
      fc.constantFrom(shop, ...fixtures),
      fc.nat(),
      fc.constantFrom(...odd),
      fc.constantFrom('3.0', '3.2'),
      (swagger, index, value, to) => {
        const entries = entriesOf(swagger).slice(1);
        const broken = setAt(swagger, entries[index % entries.length][0], value);
        for (const { pointer } of convertDocument(broken, to).losses)
          expect(valueAt(broken, pointer), pointer).not.to.equal(undefined);
      },
    );
    fc.assert(holds, { seed: 2, numRuns: 150 });
  });

  it('comes before the steps that need OpenAPI 3, or the error names the step', () => {
    const convert = convertVersion({ to: '3.1' });
    expect(run(shop, [convert, sortDocument()]).findings).to.deep.equal([]);
    const [refusal] = run(shop, [sortDocument(), convert]).findings;
    expect(refusal).to.include({ code: 'unsupported-version', pointer: '/swagger' });
    expect(refusal.hint).to.include('convertVersion before sortDocument');
  });
});
