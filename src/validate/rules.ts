/** The rules of the specification's text that its JSON Schema cannot express. Matters of style are not among them. */
import type { OpenApiDocument } from '../document/types.js';
import { versionOf } from '../document/version.js';
import { listNodes } from '../document/walk.js';
import type { Finding } from '../pipeline/findings.js';
import { createChecker } from '../schema/checker.js';
import { findBrokenParts } from './broken.js';
import { mismatchedPathParameters } from './rules/path-parameters.js';
import { suspectSchemas } from './rules/schemas.js';
import { undeclaredScopes } from './rules/security.js';
import {
  duplicateOperationIds,
  duplicateParameters,
  duplicatePaths,
  duplicateTags,
  invalidComponentNames,
} from './rules/unique.js';

const RULES = [
  duplicateOperationIds,
  duplicateParameters,
  duplicateTags,
  duplicatePaths,
  mismatchedPathParameters,
  undeclaredScopes,
  invalidComponentNames,
];

export function checkRules(document: OpenApiDocument): Finding[] {
  const nodes = listNodes(document);
  const checker = createChecker(document);
  const broken = findBrokenParts(document, nodes, checker.dialect)
    // The official schema of 3.0 reads a schema's keywords itself.
    .findings.filter(({ code }) => code !== 'invalid-schema' || versionOf(document) !== '3.0')
    .map((finding): Finding => ({ ...finding, severity: 'warning' }));
  return [...broken, ...RULES.flatMap((rule) => rule(document)), ...suspectSchemas(nodes, checker)];
}
