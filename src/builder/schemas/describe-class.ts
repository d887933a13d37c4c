import { toComponentName } from '../../document/components.js';
import { describeValue, joinWords } from '../../document/describe.js';
import { asList } from '../../document/json.js';
import { SETTERS_COPY, throwInvalid } from '../core/refuse.js';
import { copyWith, isKind, trackCalls, withAppended, withValue } from '../core/state.js';
import { type Built, type Scope, STATE } from '../core/types.js';
import { type Class, declarationsOf, describesItself, isDecorated, isDescribed } from './declarations.js';
import { schemaClass } from './schema-class.js';

/** Without one of these a schema is plainly incomplete. Another unused copy may be a variant that was not chosen. */
const STRUCTURE = ['type', 'properties', 'required', 'items', 'enum'];

/** The name of a class's component, and how to write it. */
export function describeClass(type: Class): { name: string; write(scope: Scope): unknown } {
  const decorated = isDecorated(type) || !describesItself(type);
  const base = decorated ? fromDecorators(type) : schemaClass.create();
  const name = base[STATE].id ?? toComponentName(type.name);
  // An inherited describeSchema is already in the parent's component, which a decorated class refers to.
  if (!describesItself(type) || (decorated && !Object.hasOwn(type, 'describeSchema'))) {
    return { name, write: (scope) => scope.write(base) };
  }
  const { tracked, unused } = trackCalls(copyWith(base, { id: name }));
  const schema = type.describeSchema(tracked);
  if (!isKind(schema, 'Schema')) {
    const message = `${type.name}.describeSchema() must return a Schema, and returned ${describeValue(schema)}.`;
    throwInvalid(message, SETTERS_COPY);
  }
  const { id = name, values } = schema[STATE];
  function write(scope: Scope): unknown {
    const json = scope.write(schema);
    const ignored = [...new Set([...unused].map(({ field }) => field))].filter(
      (field) => schema === tracked || (STRUCTURE.includes(field) && values[field] === undefined),
    );
    if (ignored.length > 0) {
      const names = ignored.map((field) => `${field}()`);
      const calls = joinWords(names, 'and');
      scope.warn(`${type.name}.describeSchema() ignores the result of ${calls}.`, SETTERS_COPY);
    }
    return json;
  }
  return { name: id, write };
}

function fromDecorators(type: Class): Built {
  const { schema: base = schemaClass.create(), properties = [] } = declarationsOf(type) ?? {};
  const addProperties = (schema: Built) => {
    const all = properties.map((each) => each.schema);
    const required = properties.filter((each) => each.isRequired).map((each) => each.schema);
    return withAppended(withAppended(schema, 'properties', all), 'required', required);
  };
  const asObjectSchema = (schema: Built) => withValue(schema, 'type', 'object');
  const { type: given, oneOf, anyOf, allOf, enum: values } = base[STATE].values;
  const parent = describedParent(type);
  if (!parent) {
    const isObject = properties.length > 0 || !(oneOf || anyOf || values);
    return addProperties(given === undefined && isObject ? asObjectSchema(base) : base);
  }
  const own = properties.length > 0 ? [addProperties(asObjectSchema(schemaClass.create()))] : [];
  return withValue(base, 'allOf', [parent, ...asList(allOf), ...own]);
}

/** The nearest ancestor that has decorators or a describeSchema of its own. */
function describedParent(type: Class): Class | undefined {
  const parent: unknown = Object.getPrototypeOf(type);
  if (!isDescribed(parent)) return undefined;
  return isDecorated(parent) || Object.hasOwn(parent, 'describeSchema') ? parent : describedParent(parent);
}
