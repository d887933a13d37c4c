/** How to allow null, or do without it. That depends on the version, and on which schema rules it out. */
import { asStrings } from '../document/json.js';
import {
  type Dialect,
  type FailedKeyword,
  outermostForSameValue,
  schemasForSameValue,
  writtenAt,
} from './scope.js';

export function nullHint({ keyword, scope }: FailedKeyword, dialect: Dialect): string {
  const { isLegacy } = dialect;
  const schemas = schemasForSameValue(scope);
  const [own, ...outer] = schemas.map((schema) => schema.nullable === true);
  const isThroughReference = schemas.some((schema) => schema.$ref !== undefined);
  const inEnum = scope.schema.enum === undefined ? '' : ', and null to its "enum"';

  if (isLegacy && own) return '"nullable" does not widen an "enum". Add null to its values.';
  if (isLegacy && outer.includes(true)) {
    const subject = isThroughReference
      ? `The referenced schema ${writtenAt(scope.schemaPointer, dialect)}`
      : 'The inner schema';
    return `${subject} refuses null: in OpenAPI 3.0, "nullable" works only beside "type", and not through $ref or allOf. Make that schema nullable too, or use convertVersion to 3.1, which allows null here.`;
  }
  const change = isLegacy
    ? `add "nullable: true" to the schema${inEnum}`
    : isThroughReference
      ? 'write anyOf: [{ $ref: … }, { type: "null" }]'
      : keyword === 'enum'
        ? 'add null to the allowed values'
        : `add "null" to the list of types${inEnum}`;
  if (own || outer.includes(true)) return `"nullable" means nothing from OpenAPI 3.1. Instead, ${change}.`;
  if (schemas.some((schema) => schema['x-nullable'] === true))
    return `"x-nullable" means nothing in OpenAPI 3. Instead, ${change}.`;

  const { key, parent } = outermostForSameValue(scope);
  const isOptional =
    typeof key === 'string' &&
    parent &&
    !schemasForSameValue(parent).some((schema) => asStrings(schema.required).includes(key));
  return `If the value can be null, ${change}. Otherwise ${isOptional ? 'leave the property out' : 'give it a value'}.`;
}
