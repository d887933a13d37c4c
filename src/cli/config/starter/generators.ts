/** Recognises the generator of a document by the names and texts that it makes up. */

import type { BUILT_IN_PRESETS } from '../../../../transforms/presets/resolve.js';
import { listComponents } from '../../../document/components.js';
import { isEqualJson } from '../../../document/equal.js';
import { asList, asObject, getOwn, isObject } from '../../../document/json.js';
import type { OpenApiDocument } from '../../../document/types.js';
import { listResponses } from '../../../references/map-responses.js';
import { listOperations } from '../../../references/operations.js';

export interface Generator {
  readonly name: string;
  /** What in the document shows it. */
  readonly evidence: string;
  /** Absent where the framework has no error format of its own. */
  readonly preset?: keyof typeof BUILT_IN_PRESETS;
}

type Place = keyof ReturnType<typeof textsOf>;
type Sign = readonly [place: Place, pattern: RegExp];

/** The surest signs come first, since the first that matches decides. */
const GENERATORS: readonly (Omit<Generator, 'evidence'> & { signs: readonly Sign[] })[] = [
  {
    name: 'FastAPI',
    preset: 'fastapi',
    signs: [
      ['schema', /^HTTPValidationError$/],
      ['response', /^Successful Response$/],
    ],
  },
  {
    name: 'springdoc',
    preset: 'spring',
    signs: [
      ['server', /^Generated server url$/],
      ['title', /^OpenAPI definition$/],
      ['tag', /^[a-z0-9-]+-controller$/],
    ],
  },
  { name: 'NestJS', preset: 'nestjs', signs: [['operation id', /^[A-Z]\w*Controller_[a-z]/]] },
  {
    name: 'Fastify',
    preset: 'fastify',
    signs: [
      ['response', /^Default Response$/],
      ['schema', /^def-\d+$/],
      ['title', /^@fastify\/swagger$/],
    ],
  },
  {
    name: 'drf-spectacular',
    preset: 'drf',
    signs: [
      ['response', /^No response body$/],
      ['undescribed operation', /^[a-z0-9_.]+_(list|create|retrieve|update|destroy)$/],
    ],
  },
  {
    name: 'swagger-php, probably in Laravel',
    preset: 'laravel',
    signs: [
      ['operation id', /^[0-9a-f]{32}$|^App\\Http\\/],
      ['security scheme', /^(sanctum|passport)$/i],
      ['title', /\b(laravel|l5[- ]swagger)\b/i],
      ['server', /\b(laravel|l5[- ]swagger)\b|my-default-host\.com|:8000\/api\b/i],
      ['location', /(^|\/)storage\/api-docs\//],
    ],
  },
  { name: 'swaggo', signs: [['definition', /^[a-z]\w*\.[A-Z]/]] },
  { name: 'Hono, or another user of zod-to-openapi', signs: [['empty section', /^parameters$/]] },
];

/** `input` is the document as it was read, and `document` the same as OpenAPI 3. */
export function recogniseGenerator(
  path: string,
  input: object,
  document: OpenApiDocument,
): Generator | undefined {
  const texts = textsOf(path, input, document);
  for (const { signs, ...generator } of GENERATORS) {
    for (const [place, pattern] of signs) {
      const text = texts[place].find((each) => typeof each === 'string' && pattern.test(each));
      if (text) return { ...generator, evidence: `the ${place} ${JSON.stringify(text)}` };
    }
  }
  return undefined;
}

function textsOf(path: string, input: object, document: OpenApiDocument) {
  const operations = listOperations(document).map(({ operation }) => operation);
  const components = listComponents(document);
  const namesIn = (wanted: string) =>
    components.filter(({ section }) => section === wanted).map(({ name }) => name);
  const responses = listResponses(document);
  return {
    location: [path],
    title: [document.info?.title],
    server: asList(document.servers)
      .filter(isObject)
      .flatMap(({ description, url }) => [description, url]),
    tag: operations.flatMap(({ tags }) => asList(tags)),
    'operation id': operations.map(({ operationId }) => operationId),
    // People write ids such as `users_list` too, but they describe their responses.
    'undescribed operation': responses
      .filter(({ response }) => response.description === '')
      .map(({ site }) => site.operation.operationId),
    response: responses.map(({ response }) => response.description),
    schema: namesIn('schemas'),
    definition: Object.keys(asObject(getOwn(input, 'definitions'))),
    'security scheme': namesIn('securitySchemes'),
    'empty section': isEqualJson(document.components?.parameters, {}) ? ['parameters'] : [],
  } satisfies Record<string, unknown[]>;
}
