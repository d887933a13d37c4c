import { componentRef, toComponentName } from '../../document/components.js';
import { describeValue } from '../../document/describe.js';
import type { BuilderOf, OneOrMany } from '../core/arguments.js';
import { itemsOf } from '../core/fields.js';
import { throwInvalid } from '../core/refuse.js';
import { copyWith, isBuilder, isKind, withValue } from '../core/state.js';
import { type Field, type Scope, STATE } from '../core/types.js';
import { isStandardSchema, type StandardJsonSchema, type WrapsLibrarySchema } from '../schemas/standard.js';
import { parametersOfObject } from './object-parameters.js';
import type { Parameter } from './parameter.js';
import type { Reference } from './reference.js';

/** A class that can stand for a list of parameters. */
export interface DescribesQueryParameters {
  readonly name: string;
  describeQueryParameters(): readonly Parameter[];
}

export function describesParameters(value: unknown): value is DescribesQueryParameters {
  return typeof (value as Partial<DescribesQueryParameters>)?.describeQueryParameters === 'function';
}

/** The parameters of a class, each with the id that it has under `components.parameters`. */
export function parametersOf(type: DescribesQueryParameters): Parameter[] {
  const parameters = type.describeQueryParameters();
  if (!Array.isArray(parameters) || !parameters.every((each) => isKind(each, 'Parameter'))) {
    const found = describeValue(parameters);
    throwInvalid(
      `${type.name}.describeQueryParameters() must return a list of Parameter, and returned ${found}.`,
    );
  }
  return parameters.map((parameter: Parameter) => {
    const { $ref, name = parameter.objectId, in: location = 'query' } = parameter.fields;
    const id = toComponentName(`${type.name}.${name ?? $ref?.split('/').at(-1)}`);
    const complete = $ref ? parameter : withValue(withValue(parameter, 'name', name), 'in', location);
    return copyWith(complete, { id });
  });
}

export type ParameterArgument = OneOrMany<
  BuilderOf<'Parameter' | 'Reference'> | DescribesQueryParameters | StandardJsonSchema | WrapsLibrarySchema
>;

type Listed = Parameter | Reference | DescribesQueryParameters;

/** Parameters, and what stands for several. Those of a class are registered and referred to. */
export const parameterList: Field<ParameterArgument[], readonly Listed[]> = {
  take: (...given) => itemsOf(given) as Listed[],
  write(items: Listed[], scope) {
    const written: unknown[] = [];
    const seen = new Set<string>();
    for (const item of items) {
      for (const parameter of expand(item, scope.at(written.length))) {
        const place = scope.at(written.length);
        const label = labelOf(parameter);
        if (label && seen.has(label)) place.failTwice(`The parameter ${label} is defined twice`, undefined);
        if (label) seen.add(label);
        written.push(
          describesParameters(item)
            ? refer(parameter as Parameter, item, place)
            : place.write(parameter, 'Parameter'),
        );
      }
    }
    return written;
  },
};

function expand(item: unknown, scope: Scope): unknown[] {
  if (describesParameters(item)) return parametersOf(item);
  const source = isKind(item, 'Schema') && isBuilder(item) ? item[STATE].source : item;
  return isStandardSchema(source) ? parametersOfObject(source, scope) : [item];
}

function labelOf(parameter: unknown): string | undefined {
  if (!isBuilder(parameter)) return undefined;
  const { values, id } = parameter[STATE];
  const name = values.name ?? id;
  if (values.$ref !== undefined) return `"${values.$ref}"`;
  return name === undefined ? undefined : `"${name}" in ${values.in}`;
}

function refer(parameter: Parameter, type: DescribesQueryParameters, scope: Scope): object {
  const name = String(parameter.objectId);
  scope.compilation.registrations.set(parameter, {
    section: 'parameters',
    name,
    origin: [`class ${type.name}`, scope.origin].filter(Boolean).join(' of '),
    write: (place) => place.write(parameter),
  });
  return { $ref: recordParameterRef(parameter, scope) };
}

/** Records the name and location of a shared parameter, and gives the `$ref` that leads to it. */
export function recordParameterRef({ objectId, fields }: Parameter, scope: Scope): string {
  const $ref = componentRef('parameters', String(objectId ?? fields.name));
  if (fields.in) scope.compilation.parameters.set($ref, { name: fields.name ?? objectId, in: fields.in });
  return $ref;
}
