/** What `--accept` takes in place of an example. */
import { asList, asObject, isObject, type JsonObject } from '../document/json.js';
import { hasExample, isExempt, schemaBehind } from '../examples/status.js';
import { oncePerSchema, partsOf, somePart } from '../schema/parts.js';
import { type SchemaTest, someReached } from '../schema/reach.js';
import type { Dialect } from '../schema/scope.js';
import type { Accept } from './options.js';

const namesItsValues = somePart(
  ({ type, enum: values, const: constant }) =>
    asList(values).length > 0 ||
    constant !== undefined ||
    type === 'boolean' ||
    (asList(type).includes('boolean') && asList(type).every((each) => each === 'boolean' || each === 'null')),
);

/** An enum, a const or a boolean, also behind a wrapper or as the items of a list. */
const isEvident = someReached(
  (schema, dialect) => [schemaBehind(schema, dialect)],
  (schema, dialect) => namesItsValues(schema, dialect) || isChoiceOfValues(schema, dialect),
);

/** `oneOf` with a `const` in each branch is how an enum gets descriptions. */
function isChoiceOfValues({ oneOf, anyOf }: JsonObject, dialect: Dialect): boolean {
  const branches = asList(oneOf ?? anyOf).filter((branch) => asObject(branch).type !== 'null');
  return branches.length > 0 && branches.every((branch) => namesItsValues(asObject(branch), dialect));
}

/** A part's branches as one tuple, so that subtypes share their parent's list rather than each copy it. */
const branchesOf = oncePerSchema(({ oneOf, anyOf }) => {
  const prefixItems = asList(oneOf).concat(asList(anyOf));
  return prefixItems.length > 0 ? [{ prefixItems }] : [];
});

/** The schemas from whose examples a renderer puts one together for this schema. */
function nestedSchemas(schema: JsonObject, dialect: Dialect): unknown[] {
  return partsOf(schema, dialect).flatMap((part) => [
    ...Object.values(asObject(part.properties)),
    ...asList(part.prefixItems),
    ...branchesOf(part, dialect),
    ...[part.items, part.additionalProperties].filter(isObject),
  ]);
}

/** Each nested schema must have a value or consist of others that do, and at least one must have a value. */
function composedOf(hasValue: SchemaTest): SchemaTest {
  const isSettled: SchemaTest = (schema, dialect) => hasValue(schema, dialect) || isExempt(schema, dialect);
  const next = oncePerSchema((schema, dialect) =>
    isSettled(schema, dialect) ? [] : nestedSchemas(schema, dialect),
  );
  const lacksValue = someReached(next, (schema, dialect) => {
    const nested = next(schema, dialect);
    return nested.length > 0
      ? !nested.every(isObject)
      : schema.type !== 'null' && !isSettled(schema, dialect);
  });
  const showsValue = someReached(next, hasValue);
  return (schema, dialect) => !lacksValue(schema, dialect) && showsValue(schema, dialect);
}

const isComposed = composedOf(hasExample);
const isComposedOrEvident = composedOf(
  (schema, dialect) => hasExample(schema, dialect) || isEvident(schema, dialect),
);

/** Whether a renderer shows a real value for a schema without an example, by the accepted means. */
export function isRendered(schema: unknown, accept: readonly Accept[], dialect: Dialect): boolean {
  if (!isObject(schema)) return false;
  const acceptsEvident = accept.includes('evident');
  if (acceptsEvident && isEvident(schema, dialect)) return true;
  return accept.includes('composed') && (acceptsEvident ? isComposedOrEvident : isComposed)(schema, dialect);
}
