/** Keeps the README and docs/ true: their samples are run, their links followed, and their lists compared. */

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Ajv } from 'ajv';
import { expect } from 'chai';
import * as library from 'oasmith';
import * as builder from 'oasmith/builder';
import * as serve from 'oasmith/serve';
import * as testing from 'oasmith/testing';
import * as transforms from 'oasmith/transforms';
import { parse, parseAllDocuments } from 'yaml';
import { configJsonSchema } from '../src/cli/config/json-schema.js';
import { FINDING_CODES } from '../src/pipeline/findings.js';
import { TSX } from './support/cli.js';
import { documentWith, ROOT } from './support/documents.js';
import { createProject, tsconfigForSource } from './support/project.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

function samples(language) {
  const fence = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms');
  return PAGES.flatMap((page) =>
    [...textOf(page).matchAll(fence)].map(([, code], index) => ({ page, index, code })),
  );
}

const API = documentWith({
  paths: {
    '/users': { get: { tags: ['Users'], responses: { 204: { description: 'None' } } } },
    '/health': { get: {} },
  },
  components: { schemas: { User: { type: 'object' } } },
});

describe('the docs', () => {
  describe('TypeScript samples', () => {
    const files = Object.fromEntries(
      samples('ts').map(({ page, index, code }) => [`${page.replace(/\W/g, '-')}-${index + 1}.ts`, code]),
    );
    const options = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2023',
      module: 'nodenext',
      types: ['node'],
    };
    let folder = '';

    before(() => {
      const all = Object.keys(files)
        .map((file) => `await import('./${file}');`)
        .join('\n');
      const project = {
        'package.json': { type: 'module' },
        'tsconfig.json': tsconfigForSource(options),
        'openapi.yaml': API,
      };
      folder = createProject({ ...files, ...project, 'all.mjs': all });
      symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
    });

    for (const [title, args] of [
      ['run', ['--import', TSX, 'all.mjs']],
      ['type-check', ['node_modules/typescript/bin/tsc']],
    ]) {
      it(title, () => {
        const { status, stdout, stderr } = spawnSync(process.execPath, args, {
          cwd: folder,
          encoding: 'utf8',
          timeout: 50_000,
        });
        expect(status, stderr || stdout).to.equal(0);
      });
    }
  });

  describe('before and after', () => {
    /** A sample may show only the components, or only the schemas. */
    function asDocument(part) {
      if (part.schemas) return documentWith({ components: part });
      const isSchemas = Object.keys(part).every((key) => /^[A-Z]/.test(key));
      return documentWith(isSchemas ? { components: { schemas: part } } : part);
    }

    for (const { page, code } of samples('yaml').filter(({ code }) => /^# \w+: .*^---$/ms.test(code))) {
      const [[name, options]] = Object.entries(parse(code.slice('# '.length, code.indexOf('\n'))));
      it(`${page}: ${name}`, () => {
        const [before, after] = parseAllDocuments(code).map((part) => asDocument(part.toJS()));
        const create = Object.values(transforms).find((each) => each.name === name);
        expect(create(options)(before)).to.deep.equal(after);
      });
    }
  });

  it('show configs that fit the config schema', async () => {
    const fits = new Ajv({ strict: false }).compile(await configJsonSchema());
    const configs = samples('yaml').filter(({ code }) => /^ *transforms:/m.test(code));
    expect(configs).not.to.have.length(0);
    for (const { page, code } of configs) expect(fits(parse(code)), page).to.equal(true);
  });

  it('show a preset that works', () => {
    const preset = parse(samples('yaml').find(({ code }) => code.startsWith('# errors.yaml')).code);
    expect(transforms.errorResponses({ preset })(API).components.schemas).to.have.property('ApiError');
  });

  it('link only to files and headings that exist', () => {
    for (const page of PAGES) {
      for (const [link, path, anchor] of textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)) {
        const target = path ? join(dirname(page), path) : page;
        expect(existsSync(join(ROOT, target)), `${page} ${link}`).to.equal(true);
        if (!anchor) continue;
        const headings = [...textOf(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
        expect(headings, `${page} ${link}`).to.include(anchor);
      }
    }
  });

  it('explain each finding code', () => {
    const listed = [...textOf('docs/findings.md').matchAll(/^\| `([a-z-]+)` \|/gm)].map(([, code]) => code);
    expect(listed).to.have.members(['code', 'severity', 'pointer', ...FINDING_CODES]);
  });

  it('name all that the entry points export', () => {
    const text = PAGES.map(textOf).join('\n');
    const names = [library, transforms, builder, serve, testing].flatMap(Object.keys);
    expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(text))).to.deep.equal([]);
  });
});
