import { expect } from 'chai';
import { startCommand, startPreview, until } from '../serve/preview-process.js';
import { redirectOf } from '../serve/servers.js';
import { documentWith } from '../support/documents.js';
import { createProject } from '../support/project.js';

const schemas = { User: { $ref: 'user.yaml' }, Order: { type: 'object' } };
const config = (group) => `
- input: openapi.yaml
  transforms:
    - injectExamples: { schemas: { $file: examples/ } }
    - tagGroups: { groups: { $file: groups.mjs } }
- { name: ${group}, input: openapi.yaml }
`;
const FILES = {
  'oasmith.config.yaml': config('untouched'),
  'openapi.yaml': documentWith({ tags: [{ name: 'Users' }], components: { schemas } }),
  'user.yaml': 'type: object',
  'examples/User.yaml': 'name: <Ada>',
  'groups.mjs': "import { name } from './name.mjs'; export default [{ name, tags: ['Users'] }];",
  'name.mjs': "export const name = 'People';",
};

describe('oasmith preview', () => {
  let preview = null;
  const untilServed = (text, path = '/openapi.json') =>
    until(async () => (await preview.ask(path)).body.includes(text));

  before(async () => {
    preview = await startPreview(createProject(FILES));
  });
  after(() => preview?.stop());

  it('serves the docs, the audit and the changes', async () => {
    expect(await redirectOf(preview.ask, '/')).to.equal('/docs');
    expect((await preview.ask('/docs')).body).to.include('"x-tagGroups":[{"name":"People"');
    expect((await preview.ask('/audit')).body)
      .to.include('missing-example')
      .and.include('50%');
    expect((await preview.ask('/changes')).body)
      .to.include('1. injectExamples')
      .and.include('/components/schemas/User/examples')
      .and.include('&lt;Ada&gt;');
  });

  it('serves further jobs under their numbers', async () => {
    expect((await preview.ask('/docs')).body).to.match(/<a href="\/2\/docs"[^>]*>untouched/);
    expect(JSON.parse((await preview.ask('/2/openapi.json')).body)).not.to.have.property('x-tagGroups');
    expect(await preview.ask('/3/docs')).to.include({ status: 404 });
  });

  it('refuses foreign hosts, and serves no file', async () => {
    const askAs = (host, path = '/docs') => preview.ask(path, { headers: { host } });
    for (const host of ['example.com', 'localhost.example.com', '127.0.0.1.example.com:80']) {
      for (const path of ['/docs', '/events']) expect(await askAs(host, path)).to.include({ status: 403 });
    }
    expect(await askAs('localhost:8080')).to.include({ status: 200 });
    for (const path of ['/user.yaml', '/docs/../user.yaml', '/%2e%2e/user.yaml', '/examples/User.yaml']) {
      expect(await preview.ask(path)).to.include({ status: 404 });
    }
  });

  for (const [what, name, text, expected, path] of [
    ['a referenced file', 'user.yaml', 'description: Edited', 'Edited'],
    ['an example', 'examples/User.yaml', 'name: Grace', 'Grace'],
    ['a new example', 'examples/Order.yaml', 'id: order-7', 'order-7'],
    ["a module's import", 'name.mjs', "export const name = 'Accounts';", 'Accounts'],
    ['the config', 'oasmith.config.yaml', config('renamed'), '>renamed<', '/changes'],
  ]) {
    it(`follows ${what}`, async () => {
      expect((await preview.ask(path ?? '/openapi.json')).body).not.to.include(expected);
      preview.save(name, text);
      await untilServed(expected, path);
    });
  }

  it('shows a broken edit on the page and in the terminal, and recovers', async () => {
    preview.save('user.yaml', 'type: [object');
    await until(() => preview.stderr.includes('syntax-error'));
    for (const path of ['/docs', '/2/audit', '/openapi.json']) {
      const { status, body } = await preview.ask(path);
      expect(status).to.equal(500);
      expect(body).to.include('user.yaml:');
    }
    preview.save('user.yaml', 'description: Mended');
    await untilServed('Mended');
  });

  for (const [what, name, text, missing, content] of [
    ['reference', 'user.yaml', '$ref: later.yaml', 'later.yaml', 'description: Created'],
    ['import', 'name.mjs', "export * from './later.mjs';", 'later.mjs', "export const name = 'Created';"],
  ]) {
    it(`recovers when the file of a broken ${what} is created`, async () => {
      preview.save(name, text);
      await untilServed(missing);
      preview.save(missing, content);
      await until(async () => (await preview.ask('/openapi.json')).status === 200);
    });
  }

  it('exits with 2 if its port is taken or its file is missing', async () => {
    const { port } = new URL(preview.ask.origin);
    const taken = startCommand(createProject(FILES), 'preview', '--port', port);
    const missing = startCommand(createProject(), 'preview', 'nowhere.yaml', '--port', '0');
    expect(await Promise.all([taken.exited, missing.exited])).to.eql([2, 2]);
    expect(taken.stderr).to.include(`Port ${port} cannot be used: it is in use.`);
    expect(missing.stderr).to.include('nowhere.yaml');
  });
});
