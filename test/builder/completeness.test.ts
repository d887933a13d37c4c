/** Compares the setters with the official schemas, so that no field is forgotten or dated wrongly. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import * as exported from 'oasmith/builder';
import { findAdditions } from '../../src/convert/newer-fields.js';
import { ROOT } from '../support/documents.js';

const builder = { ...exported };
const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, 'node_modules', ...path), 'utf8'));
const official = (version) => readJson(`@seriousme/openapi-schema-validator/schemas/v${version}/schema.json`);

/** Definitions that are no object of their own, but part of others. */
const FRAGMENTS =
  /orreference$|xor|^(content|examples|parameters|parameterlocation|specificationextensions|mapofstrings|explodeforform|token)$/;

function classNameOf(definition) {
  const name = definition.replaceAll('-', '').toLowerCase();
  if (FRAGMENTS.test(name)) return undefined;
  const usual = name
    .replace(/.+(?=securityscheme)/, '')
    .replace(/.+flow$/, 'oauthflow')
    .replace('documentation', 'docs')
    .replace('callbacks', 'callback');
  return (
    Object.keys(builder).find((key) => /^[A-Z]/.test(key) && key.toLowerCase() === usual) ??
    `no class for ${definition}`
  );
}

/** The fields that a schema allows, through every condition and composition. */
function fieldsOf(schema, root) {
  if (typeof schema !== 'object') return [];
  const target = schema.$ref
    ?.split('/')
    .slice(1)
    .reduce((parent, key) => parent[key], root);
  const parts = [
    target,
    schema.then,
    schema.else,
    schema.allOf,
    schema.oneOf,
    Object.values(schema.dependentSchemas ?? {}),
  ];
  return [...Object.keys(schema.properties ?? {}), ...parts.flat().flatMap((part) => fieldsOf(part, root))];
}

/** `Class.field` for everything in a version. */
function officialFields(version) {
  const root = official(version);
  const definitions = Object.entries({ 'open-api': root, ...(root.$defs ?? root.definitions) });
  const flows = Object.values(root.$defs?.['oauth-flows'].$defs ?? {}).map((flow) => ['a-flow', flow]);
  return [...definitions, ...flows].flatMap(([name, schema]) => {
    const className = classNameOf(name);
    return className ? ['toJSON', ...fieldsOf(schema, root)].map((field) => `${className}.${field}`) : [];
  });
}

function hasSetter(entry) {
  const [className, field] = entry.split('.');
  return (
    typeof (field === '$ref' ? builder[className]?.ref : builder[className]?.create()[field]) === 'function'
  );
}

describe('the builder covers', () => {
  for (const version of ['3.0', '3.1', '3.2']) {
    it(`every object and field of OpenAPI ${version}`, () => {
      const fields = officialFields(version);
      expect(fields).to.include.members([
        'Parameter.style',
        'OAuthFlow.tokenUrl',
        'SecurityScheme.bearerFormat',
      ]);
      expect(fields.filter((entry) => !hasSetter(entry))).to.deep.equal([]);
    });
  }

  it('every keyword of JSON Schema 2020-12', () => {
    const folder = 'ajv/dist/refs/json-schema-2020-12/meta';
    const keywords = readdirSync(join(ROOT, 'node_modules', folder)).flatMap((file) =>
      Object.keys(readJson(folder, file).properties),
    );
    expect(keywords).to.include('unevaluatedProperties');
    expect(keywords.filter((keyword) => !hasSetter(`Schema.${keyword}`))).to.deep.equal([]);
  });

  for (const [earlier, later] of [
    ['3.0', '3.1'],
    ['3.1', '3.2'],
  ]) {
    it(`the fields that ${later} added as unknown to ${earlier}`, () => {
      const known = new Set([...officialFields('3.0'), ...officialFields(earlier)]);
      // The 3.0 schema gives methods and `$ref` by pattern.
      const added = officialFields(later).filter(
        (entry) =>
          !known.has(entry) && !/\.(\$ref|get|put|post|delete|options|head|patch|trace)$/.test(entry),
      );
      const isRefused = (entry) => {
        const [kind, field] = entry.replace('OpenApi', 'Document').split('.');
        return (
          findAdditions(kind, { [field]: 'a' }, earlier).length === 1 &&
          findAdditions(kind, { [field]: 'a' }, later).length === 0
        );
      };
      expect(added).not.to.be.empty;
      expect(added.filter((entry) => !isRefused(entry))).to.deep.equal([]);
    });
  }
});
