/** How to allow null, or do without it. That depends on the version, and on which schema rules it out. */
import { asStrings } from '../document/json.js';
import {
  type Dialect,
  type FailedKeyword,
  outermostForSameValue,
  schemasForSameValue,
  writtenAt,
} from './scope.js';

export function nullHint(failed: FailedKeyword, dialect: Dialect): string {
  const { scope } = failed;
  const { isLegacy } = dialect;
  const schemas = schemasForSameValue(scope);
  const [own, ...outer] = schemas.map((schema) => schema.nullable === true);
  const isThroughReference = schemas.some((schema) => schema.$ref !== undefined);

  if (isLegacy && own) return '"nullable" does not widen an "enum". Add null to its values.';
  if (isLegacy && outer.includes(true)) {
    const subject = isThroughReference
      ? `The referenced schema ${writtenAt(scope.schemaPointer, dialect)}`
      : 'The inner schema';
    return `${subject} refuses null: in OpenAPI 3.0, "nullable" works only beside "type", and not through $ref or allOf. Make that schema nullable too, or use convertVersion to 3.1, which allows null here.`;
  }
  const change = howToAllowNull(failed, isThroughReference, dialect);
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

function howToAllowNull({ keyword, scope }: FailedKeyword, isThroughReference: boolean, dialect: Dialect) {
  const inEnum = scope.schema.enum === undefined ? '' : ', and null to its "enum"';
  // The user's file is Swagger 2.0, whatever it was converted to.
  if (dialect.sourcePointer) return 'add "x-nullable: true" to the schema';
  if (dialect.isLegacy) return `add "nullable: true" to the schema${inEnum}`;
  if (isThroughReference) return 'write anyOf: [{ $ref: … }, { type: "null" }]';
  return keyword === 'enum' ? 'add null to the allowed values' : `add "null" to the list of types${inEnum}`;
}
