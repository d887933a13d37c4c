import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { readDocument, stringifyDocument } from 'oasmith';
import { stringify } from 'yaml';
import { createGenerator } from '../../src/examples/generate/generator.js';
import { createChecker } from '../../src/schema/checker.js';
import { ROOT } from '../support/documents.js';

const GITHUB = join(ROOT, 'test/bench/node_modules/@octokit/openapi/generated/api.github.com.json');
const PETSTORE = join(ROOT, 'node_modules/@readme/oas-examples/3.0/yaml/petstore.yaml');
const INJECTED_EXAMPLES = 100;

/** The entry file of the copy of digitalocean/openapi. */
export const DIGITALOCEAN = 'digitalocean/DigitalOcean-public.v2.yaml';

const TEXTS = {
  'github.json': () => readFileSync(GITHUB),
  'github.yaml': () => stringifyDocument(JSON.parse(readFileSync(GITHUB, 'utf8')), { format: 'yaml' }),
  'petstore.yaml': () => readFileSync(PETSTORE),
};

const PEER_FILES = {
  'examples.redocly.yaml': stringify({
    rules: Object.fromEntries(
      ['schema', 'parameter', 'media-type'].map((place) => [`no-invalid-${place}-examples`, 'error']),
    ),
  }),
  'examples.spectral.yaml': stringify({
    extends: [['spectral:oas', 'off']],
    rules: { 'oas3-valid-schema-example': true, 'oas3-valid-media-example': true },
  }),
  'floor.cjs': `const fs = require('node:fs');
    fs.writeFileSync('peer.json', JSON.stringify(JSON.parse(fs.readFileSync('github.json', 'utf8')), null, 2));`,
};

/**
 * Puts a document and `<name>.config.yaml` in the folder, unless an earlier run did.
 * False if the document is digitalocean/openapi and there is no checkout to copy it from.
 */
export async function prepare(folder, name, checkout) {
  const write = (file, content) => writeFileSync(join(folder, file), content);
  if (existsSync(join(folder, `${name}.config.yaml`))) return true;
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(PEER_FILES)) write(file, text);

  if (name in TEXTS) write(name, TEXTS[name]());
  else if (checkout) cpSync(join(checkout, 'specification'), join(folder, name), { recursive: true });
  else return false;

  const input = name in TEXTS ? name : DIGITALOCEAN;
  const { document } = await readDocument(join(folder, input));
  write(`${name}.examples.json`, `${JSON.stringify(examplesFor(document), null, 2)}\n`);
  const transforms = headlineTransforms(document, `${name}.examples.json`);
  write(`${name}.config.yaml`, stringify({ input, output: `out${extname(input)}`, transforms }));
  return true;
}

/** Examples for the first hundred schemas that can have one. */
function examplesFor(document) {
  const generator = createGenerator(createChecker(document));
  const examples = {};
  for (const [name, value] of Object.entries(document.components.schemas)) {
    if (Object.keys(examples).length === INJECTED_EXAMPLES) break;
    const draft = generator.generate({ value, pointer: '' }, { name });
    if ('value' in draft) examples[name] = draft.value;
  }
  return examples;
}

function headlineTransforms(document, examplesFile) {
  const tags = document.tags.map((tag) => tag.name);
  return [
    {
      defaultSecurity: {
        schemes: { jwt: { type: 'http', scheme: 'bearer' } },
        except: { tags: tags.slice(0, 1) },
      },
    },
    { errorResponses: { preset: 'problemDetails' } },
    { injectExamples: { schemas: { $file: examplesFile } } },
    { tagGroups: { groups: [{ name: 'First', tags: tags.slice(0, 2) }] } },
  ];
}
