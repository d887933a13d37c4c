/** From 3.1 the official schema leaves Schema Objects alone. This checks what OpenAPI's dialect adds to them. */
import { getOwn } from '../document/json.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Version } from '../document/version.js';
import { type Node, walk } from '../document/walk.js';
import { checkAgainstSchema, type Violation } from '../schema/checker.js';

const TEXT = { type: 'string' };
const FLAG = { type: 'boolean' };

const extensible = (properties: object, rest = {}) => ({
  type: 'object',
  properties,
  patternProperties: { '^x-': true },
  additionalProperties: false,
  ...rest,
});

function vocabulary(version: Version) {
  const since32 = (properties: object) => (version >= '3.2' ? properties : {});
  const nodeType = { enum: ['element', 'attribute', 'text', 'cdata', 'none'] };
  const replacedByNodeType = ['attribute', 'wrapped'].map((name) => ({
    not: { required: ['nodeType', name] },
  }));
  return {
    properties: {
      discriminator: extensible(
        {
          propertyName: TEXT,
          mapping: { type: 'object', additionalProperties: TEXT },
          ...since32({ defaultMapping: TEXT }),
        },
        { required: ['propertyName'] },
      ),
      externalDocs: extensible({ url: TEXT, description: TEXT }, { required: ['url'] }),
      xml: extensible(
        {
          name: TEXT,
          namespace: TEXT,
          prefix: TEXT,
          attribute: FLAG,
          wrapped: FLAG,
          ...since32({ nodeType }),
        },
        { allOf: replacedByNodeType },
      ),
    },
  };
}

export function checkSchemaObjects(document: OpenApiDocument, version: Version): Violation[] {
  const rules = vocabulary(version);
  const violations: Violation[] = [];
  walk(document, {
    Schema(node) {
      if (!Object.keys(rules.properties).some((keyword) => getOwn(node.value, keyword) !== undefined)) return;
      if (!isDefaultDialect(node, document)) return;
      for (const violation of checkAgainstSchema(node.value, rules))
        violations.push({ ...violation, pointer: node.pointer + violation.pointer });
    },
  });
  return violations;
}

function isDefaultDialect(node: Node | undefined, document: OpenApiDocument): boolean {
  const dialect = node?.kind === 'Schema' ? node.value.$schema : (document.jsonSchemaDialect ?? '2020-12');
  if (dialect === undefined) return isDefaultDialect(node?.parent, document);
  return /2020-12|spec\.openapis\.org\/oas\//.test(String(dialect));
}
