/**
 * Runs a small application of each framework on loopback, provokes each of its preset's errors, and checks the
 * real answer against the finished document. README.md beside this file says what to install.
 */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Ajv } from 'ajv';
import { expect } from 'chai';
import { resolve } from '../../src/index.js';
import { errorResponses } from '../../transforms/error-responses.js';
import { BUILT_IN_PRESETS } from '../../transforms/presets/resolve.js';
import { oasmith } from '../support/cli.js';
import { ROOT, readYaml } from '../support/documents.js';
import { createProject } from '../support/project.js';

const HERE = join(ROOT, 'test/frameworks');
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

const signedIn = { authorization: 'Bearer token' };
const post = (body, type = 'application/json') => [
  'post',
  '/orders',
  { ...signedIn, 'content-type': type },
  body,
];

/** Each is a method, a path, headers and a body. */
const REQUESTS = {
  'no credentials': ['get', '/orders/1', {}],
  'no permission': ['delete', '/orders/1', signedIn],
  'an unknown id': ['get', '/orders/1', signedIn],
  'a malformed id': ['get', '/orders/x', signedIn],
  'a missing field': post('{}'),
  'a bad item': post('{"name":"Tea","lines":["x"]}'),
  'broken JSON': post('{'),
  'broken UTF-8': post(new Uint8Array([0x22, 0xff, 0x22])),
  'a CSV body': post('a,b', 'text/csv'),
  'a large body': post(JSON.stringify({ name: 'a'.repeat(2000) })),
  'a sold-out item': post('{"name":"Tea"}'),
  'a wish for CSV': ['get', '/orders/1', { ...signedIn, accept: 'text/csv' }],
  'a crash': ['get', '/health', {}],
  'a second call': ['get', '/health', {}],
};

const COMMON = {
  'no credentials': 401,
  'no permission': 403,
  'an unknown id': 404,
  'a sold-out item': 409,
  'a crash': 500,
};
const badInput = (status) => ({ 'a missing field': status, 'broken JSON': status });

const FRAMEWORKS = {
  fastapi: {
    start: (port) => [PYTHON, join(HERE, 'apps/fastapi_shop.py'), port],
    statuses: { ...COMMON, ...badInput(422), 'a malformed id': 422, 'a CSV body': 422, 'broken UTF-8': 400 },
  },
  drf: {
    start: (port) => [PYTHON, join(HERE, 'apps/drf_shop.py'), port],
    statuses: {
      ...COMMON,
      ...badInput(400),
      'a sold-out item': 400,
      'a bad item': 400,
      'a CSV body': 415,
      'a wish for CSV': 406,
      'a second call': 429,
    },
  },
  nestjs: {
    start: (port) => [process.execPath, join(HERE, 'dist/nestjs-shop.js'), port],
    statuses: { ...COMMON, ...badInput(400), 'a malformed id': 400, 'a second call': 429 },
  },
  fastify: {
    start: (port) => [process.execPath, join(HERE, 'apps/fastify-shop.js'), port],
    statuses: {
      ...COMMON,
      ...badInput(400),
      'a malformed id': 400,
      'a CSV body': 415,
      'a large body': 413,
      'a second call': 429,
    },
  },
  laravel: {
    start: (port) => ['php', '-S', `127.0.0.1:${port}`, join(HERE, 'apps/laravel-shop.php')],
    statuses: { ...COMMON, ...badInput(422), 'a malformed id': 404, 'a second call': 429 },
  },
  hono: { start: (port) => [process.execPath, join(HERE, 'apps/hono-shop.js'), port] },
};

async function startServer(commandFor) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');

  const [command, ...args] = commandFor(String(port));
  const child = spawn(command, args, { cwd: createProject(), stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const origin = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 200 && child.exitCode === null; tries++) {
    const response = await fetch(`${origin}/openapi.json`).catch(() => setTimeout(250));
    if (response?.ok) return { child, origin, text: await response.text() };
    if (response) break;
  }
  child.kill();
  throw new Error(`${command} served no document.\n${log}`);
}

/** Plain Ajv judges, and refuses any top-level property that the schema does not declare. */
async function expectDocumented(document, method, path, response) {
  const operation = document.paths[path.replace(/\/[1x]$/, '/{id}')][method];
  const documented = resolve(document, operation.responses[response.status]);
  expect(documented, `a ${response.status} response`).to.be.an('object');
  for (const name of Object.keys(documented.headers ?? {}))
    expect(response.headers.has(name), name).to.equal(true);

  const [mediaType] = response.headers.get('content-type').split(';');
  expect(documented.content).to.have.all.keys(mediaType);
  const body = mediaType.endsWith('json') ? await response.json() : await response.text();
  if (process.env.SHOW_BODIES) console.log(JSON.stringify(body));
  const schema = resolve(document, documented.content[mediaType].schema);
  const closed = { ...schema, ...(schema.properties && { additionalProperties: false }) };
  const fits = new Ajv({ strict: false, logger: false }).compile({
    ...closed,
    components: document.components,
  });
  expect(fits(body), JSON.stringify([body, fits.errors])).to.equal(true);
}

before(() =>
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd: HERE, stdio: 'inherit' }),
);

for (const [name, { start, statuses }] of Object.entries(FRAMEWORKS)) {
  describe(name, () => {
    let server = null;
    let built = null;
    before(async () => {
      server = await startServer(start);
    });
    after(() => server?.child.kill());

    it('goes through init, build and audit with no edit', async () => {
      const folder = createProject({ 'openapi.json': server.text });
      const { stderr } = await oasmith(folder, 'init', '--scaffold');
      expect(stderr.toLowerCase()).to.include(name === 'drf' ? 'drf-spectacular' : name);
      for (const args of [['build'], ['audit', '--min-coverage', '100']]) {
        const result = await oasmith(folder, ...args);
        expect(result.code, result.stdout + result.stderr).to.equal(0);
      }
      built = readYaml(join(folder, 'dist/openapi.json'));
    });
    if (!statuses) return;

    const { responses } = BUILT_IN_PRESETS[name];
    it('has no status in its preset that is not provoked', () => {
      expect(Object.values(statuses).map(String)).to.include.members(Object.keys(responses));
    });

    for (const [title, status] of Object.entries(statuses)) {
      it(`answers ${title} with the documented ${status}`, async () => {
        const [method, path, headers, body] = REQUESTS[title];
        const response = await fetch(server.origin + path, {
          method,
          headers: { accept: 'application/json', ...headers },
          body,
        });
        expect(response.status).to.equal(status);
        // What `init` set up must do, unless the status is one to opt into.
        const document = responses[status].optIn
          ? errorResponses({ preset: name, codes: [status] })(built)
          : built;
        await expectDocumented(document, method, path, response);
      });
    }
  });
}
