import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { parse } from 'yaml';
import { OasmithError } from '../../src/pipeline/error.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Reads with another parser than oasmith's own, so that a fault there cannot hide one here. */
export const readYaml = (path) => parse(readFileSync(path, 'utf8'), { merge: true });

/** A minimal valid document with the given fields. */
export function documentWith(fields = {}, version = '3.1') {
  return { openapi: `${version}.0`, info: { title: 'Test', version: '1' }, paths: {}, ...fields };
}

/** Every OpenAPI 3 document of the two example packages, as `{ name, document }`. */
export function realDocuments() {
  const folders = ['3.0', '3.1'].map((version) => `@readme/oas-examples/${version}/json`);
  const names = folders.flatMap((folder) =>
    readdirSync(join(ROOT, 'node_modules', folder))
      .filter((file) => file.endsWith('.json'))
      .map((file) => `${folder}/${file}`),
  );
  return [...names, '@scalar/galaxy/dist/latest.json'].map((name) => ({
    name,
    document: JSON.parse(readFileSync(join(ROOT, 'node_modules', name), 'utf8')),
  }));
}

/** The findings of the OasmithError that `action` must throw. */
export function thrownFindings(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof OasmithError) return error.findings;
    throw error;
  }
  return expect.fail('Expected an OasmithError');
}

/** Findings cut down to `code pointer`, for comparing at a glance. */
export const brief = (findings) => findings.map(({ code, pointer }) => `${code} ${pointer}`.trim());
