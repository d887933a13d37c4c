/** Converts the objects around schemas to an earlier version. Newer fields that no rule translates are dropped. */
import { removeKeys, setKey } from '../document/edit.js';
import { isObject, type JsonObject } from '../document/json.js';
import { isComponentKind, type NodeKind } from '../document/nodes.js';
import { isReference } from '../references/resolve.js';
import {
  downgradeEncoding,
  downgradeExample,
  downgradeMediaType,
  downgradeParameter,
  downgradeXml,
  moveExamplesToContent,
} from './downgrade-content.js';
import { withoutBooleanSchemas } from './downgrade-schema.js';
import { downgradeRequirement, downgradeScheme } from './downgrade-security.js';
import { replaceKeyword } from './keywords.js';
import type { Downgrade, Lose } from './loss.js';
import { dropAdditions } from './newer-fields.js';

type Rule = (value: JsonObject, downgrade: Downgrade) => JsonObject;

const RULES: Partial<Record<NodeKind, Rule>> = {
  Info: downgradeInfo,
  // What was in use has been written where it is used.
  Components: (value, { to }) => removeKeys(value, 'mediaTypes', ...(to === '3.0' ? ['pathItems'] : [])),
  Operation: downgradeOperation,
  Parameter: downgradeParameter,
  Header: moveExamplesToContent,
  Response: downgradeResponse,
  MediaType: downgradeMediaType,
  Encoding: downgradeEncoding,
  Example: downgradeExample,
  SecurityScheme: downgradeScheme,
  SecurityRequirement: downgradeRequirement,
  Schema: downgradeXml,
};

export function downgradeNode(value: JsonObject, downgrade: Downgrade): JsonObject {
  const { node, to, lose } = downgrade;
  const { kind } = node;
  if (isReference(value) && isComponentKind(kind) && kind !== 'Schema' && kind !== 'PathItem') {
    return dropAdditions('Reference', value, to, lose);
  }
  // Webhooks move at the very end, so that losses within them point at where they were.
  if (kind === 'Document') {
    const withPaths = to === '3.0' ? setKey(value, 'paths', value.paths ?? {}) : value;
    return dropAdditions(kind, withPaths, to, lose, 'webhooks');
  }
  const result = dropAdditions(kind, RULES[kind]?.(value, downgrade) ?? value, to, lose);
  return to === '3.0' && kind !== 'Schema' ? withoutBooleanSchemas(result, kind) : result;
}

function downgradeInfo(original: JsonObject, { to, lose }: Downgrade): JsonObject {
  if (to !== '3.0') return original;
  const info = summaryToDescription(original, lose);
  const { license } = info;
  if (!isObject(license) || license.identifier === undefined) return info;
  const isOneLicense = /^[\w.-]+$/.test(String(license.identifier));
  const url =
    license.url ?? (isOneLicense ? `https://spdx.org/licenses/${license.identifier}.html` : undefined);
  const outcome = url === license.url ? 'was dropped' : 'became a "url"';
  lose(['license', 'identifier'], `A 3.0 licence has no "identifier", so it ${outcome}.`);
  return setKey(info, 'license', setKey(removeKeys(license, 'identifier'), 'url', url));
}

function summaryToDescription(value: JsonObject, lose: Lose): JsonObject {
  if (value.summary === undefined) return value;
  lose('summary', 'This version has no "summary" here, so it now begins the description.');
  const description = [...new Set([value.summary, value.description])].filter(Boolean).join('\n\n');
  return replaceKeyword(value, 'summary', { description });
}

function downgradeOperation(operation: JsonObject, { to, lose }: Downgrade): JsonObject {
  if (to !== '3.0' || operation.responses !== undefined) return operation;
  lose([], 'A 3.0 operation must have responses, so it got a default one.');
  return setKey(operation, 'responses', { default: { description: '' } });
}

function downgradeResponse(original: JsonObject, { lose }: Downgrade): JsonObject {
  const response = summaryToDescription(original, lose);
  return setKey(response, 'description', response.description ?? '');
}
