import { toComponentName } from '../../document/components.js';
import { describeValue } from '../../document/describe.js';
import { refuse } from '../core/refuse.js';
import { isKind, withAppended } from '../core/state.js';
import { type Class, declarationsOf, describesItself, isDecorated, isDescribed } from './declarations.js';
import type { Schema } from './schema.js';

/** The schema of a class, with the name of its component as its id. */
export function describeClass(type: Class, blank: Schema): Schema {
  const decorated = isDecorated(type) || !describesItself(type);
  let schema = decorated ? fromDecorators(type, blank) : blank;
  const name = schema.objectId ?? toComponentName(type.name);
  // What a decorated class inherits is said by its parent's component, so it is not said again.
  if (describesItself(type) && (!decorated || Object.hasOwn(type, 'describeSchema'))) {
    schema = type.describeSchema(schema.named(name));
    if (!isKind(schema, 'Schema')) {
      refuse(`${type.name}.describeSchema() must return a Schema, and returned ${describeValue(schema)}.`);
    }
  }
  return schema.named(schema.objectId ?? name);
}

function fromDecorators(type: Class, blank: Schema): Schema {
  const { schema: base = blank, properties = [] } = declarationsOf(type) ?? {};
  const addProperties = (schema: Schema) => {
    const required = properties.filter((each) => each.isRequired).map((each) => each.schema);
    const described = withAppended(
      schema,
      'properties',
      properties.map((each) => each.schema),
    );
    return withAppended(described, 'required', required);
  };
  const parent = describedParent(type);
  if (!parent) {
    const { type: given, oneOf, anyOf, enum: values } = base.fields;
    const isObject = properties.length > 0 || !(oneOf || anyOf || values);
    return addProperties(given === undefined && isObject ? base.type('object') : base);
  }
  const own = properties.length > 0 ? addProperties(blank.type('object')) : undefined;
  return base.allOf(parent, base.fields.allOf, own);
}

/** The nearest ancestor that says something itself. */
function describedParent(type: Class): Class | undefined {
  const parent: unknown = Object.getPrototypeOf(type);
  if (!isDescribed(parent)) return undefined;
  return isDecorated(parent) || Object.hasOwn(parent, 'describeSchema') ? parent : describedParent(parent);
}
