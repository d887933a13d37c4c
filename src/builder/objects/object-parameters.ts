import { asList, asObject, isObject } from '../../document/json.js';
import type { Schema as SchemaJson } from '../../document/schema-types.js';
import type { Scope } from '../core/types.js';
import type { Schema } from '../schemas/schema.js';
import { toSchema } from '../schemas/schema-class.js';
import { inlineStandard, type StandardJsonSchema } from '../schemas/standard.js';
import { Parameter } from './parameter.js';

/** A parameter for each property of a library's object schema: in the path if the route names it, else in the query. */
export function parametersOfObject(source: StandardJsonSchema, scope: Scope): Parameter[] {
  const json = inlineStandard(source, scope);
  if (!json) return [];
  if (!isObject(json.properties)) {
    const hint = 'For one parameter, write Parameter.query(name).schema(…).';
    scope.fail('invalid-definition', 'Only an object with properties can stand for parameters.', hint);
    return [];
  }
  const required = new Set(asList(json.required));
  return Object.entries(json.properties).map(([name, property]) => {
    const { description, deprecated, ...schema }: SchemaJson = asObject(property);
    const inQuery = Parameter.query(name).required(required.has(name) || undefined);
    // Only `deepObject` keeps the name of an object in the query, as in `filter[state]=open`.
    const styled = schema.type === 'object' ? inQuery.style('deepObject').explode() : inQuery;
    return (scope.route?.includes(`{${name}}`) ? Parameter.path(name) : styled)
      .description(description)
      .deprecated(deprecated)
      .schema(toSchema(schema) as Schema);
  });
}
