import { getRequestListener } from '@hono/node-server';
import { expect } from 'chai';
import express from 'express';
import { Hono } from 'hono';
import { parse } from 'yaml';
import { createFetchHandler, createHandler } from '../../src/serve/index.js';
import { documentWith } from '../support/documents.js';
import { redirectOf, useServers } from './servers.js';

const document = documentWith({ info: { title: 'Café', version: '1' } });
const hono = (app) => getRequestListener(app.fetch, { overrideGlobalObjects: false });
const basePath = '/api/v1';

const SETUPS = {
  'node:http': ['', () => createHandler({ document })],
  'node:http with a basePath': [basePath, () => createHandler({ document, basePath: 'api/v1/' })],
  Express: ['', () => express().use(createHandler({ document }))],
  'Express, mounted': [basePath, () => express().use(basePath, createHandler({ document }))],
  'Express, mounted at its basePath': [
    basePath,
    () => express().use(basePath, createHandler({ document, basePath })),
  ],
  'Hono, mounted': [basePath, () => hono(new Hono().mount(basePath, createFetchHandler({ document })))],
  'Hono, mounted at its basePath': [
    basePath,
    () =>
      hono(new Hono().mount(basePath, createFetchHandler({ document, basePath }), { replaceRequest: false })),
  ],
};

describe('serving over HTTP', () => {
  const serve = useServers();

  for (const [name, [prefix, createListener]] of Object.entries(SETUPS)) {
    describe(name, () => {
      const listener = createListener();
      let ask = null;
      beforeEach(async () => {
        ask = await serve(listener);
      });

      it('serves JSON, YAML and the page', async () => {
        const paths = ['/openapi.json?v=2', '/openapi.yaml', '/docs'];
        const [json, yaml, docs] = await Promise.all(paths.map((path) => ask(prefix + path)));
        expect([json, yaml, docs].map(({ headers }) => headers['content-type'])).to.eql(
          ['application/json', 'application/yaml', 'text/html'].map((type) => `${type}; charset=utf-8`),
        );
        expect([JSON.parse(json.body), parse(yaml.body)]).to.eql([document, document]);
        expect(docs.body).to.include('<title>Café</title>');
        expect(docs.headers['content-security-policy']).to.include("default-src 'none'");
      });

      it('leads from the root to the page', async () => {
        for (const path of [prefix || '/', `${prefix}/`, `${prefix}/?a=/b`, `${prefix}/docs/`]) {
          expect(await redirectOf(ask, path)).to.equal(`${prefix}/docs`);
        }
      });

      it('answers HEAD with the headers of GET', async () => {
        const full = await ask(`${prefix}/openapi.json`);
        const head = await ask(`${prefix}/openapi.json`, { method: 'HEAD' });
        expect(head).to.include({ status: 200, body: '' });
        expect(head.headers).to.include({
          etag: full.headers.etag,
          'content-length': `${Buffer.byteLength(full.body)}`,
        });
      });

      it('answers 304 to a current ETag only', async () => {
        const { etag } = (await ask(`${prefix}/openapi.json`)).headers;
        const askWith = (tag, path = '/openapi.json') =>
          ask(prefix + path, { headers: { 'if-none-match': tag } });
        for (const tag of [etag, `"old", W/${etag}`, '*']) {
          const { status, body, headers } = await askWith(tag);
          expect([status, body, headers.etag]).to.eql([304, '', etag]);
        }
        expect(await askWith('"old"')).to.include({ status: 200 });
        expect(await askWith(etag, '/openapi.yaml')).to.include({ status: 200 });
      });

      it('refuses other methods, and knows no other paths', async () => {
        const { status, headers } = await ask(`${prefix}/docs`, { method: 'POST' });
        expect([status, headers.allow]).to.eql([405, 'GET, HEAD']);
        for (const path of [`${prefix}/other`, `${prefix}/docs/a`, `${basePath}x/docs`, '/a/docs', '/%']) {
          expect(await ask(path), path).to.include({ status: 404 });
        }
      });
    });
  }

  it('passes other paths on, whatever their method, and builds nothing for them', async () => {
    let builds = 0;
    const app = express().use(createHandler({ document: () => builds++ }));
    const ask = await serve(app.post('/orders', (_, response) => response.send('Ordered')));
    expect(await ask('/orders', { method: 'POST' })).to.include({ body: 'Ordered' });
    expect(builds).to.equal(0);
  });

  it('leaves other methods of the root to the application', async () => {
    const app = express().use(createHandler({ document }));
    const ask = await serve(app.post('/', (_, response) => response.send('Mine')));
    expect(await ask('/', { method: 'POST' })).to.include({ body: 'Mine' });
    const alone = await serve(createHandler({ document }));
    expect(await alone('/', { method: 'POST' })).to.include({ status: 405 });
  });

  it('matches a basePath that a URL encodes', async () => {
    const ask = await serve(createHandler({ document, basePath: '/été' }));
    expect(await redirectOf(ask, '/%C3%A9t%C3%A9')).to.equal('/%C3%A9t%C3%A9/docs');
  });
});
