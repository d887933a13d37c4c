/** What a class adds to a document. */
import { throwInvalid } from '../core/refuse.js';
import { Components } from '../objects/components.js';
import type { Operation } from '../objects/operation.js';
import { describesParameters, parametersOf } from '../objects/parameter-list.js';
import { PathItem } from '../objects/path-item.js';
import { type Class, declarationsOf, isDescribed } from '../schemas/declarations.js';

/** Whether a value is a class with decorators of ours, or one that describes itself. */
export function isDocumented(value: unknown): value is Class {
  if (typeof value !== 'function') return false;
  return isDescribed(value) || describesParameters(value) || declarationsOf(value) !== undefined;
}

export function pathsOf(type: Class): PathItem[] {
  const routes = declarationsOf(type)?.routes ?? [];
  return routes.map(({ path, operation }) =>
    PathItem.create()
      .route(path)
      .operations(operation as Operation),
  );
}

export function componentsOf(type: Class): Components {
  const { name } = type;
  if (!isDocumented(type)) {
    const hint = 'Decorate it, or give it a static describeSchema(schema).';
    throwInvalid(`The class ${name} describes nothing.`, hint);
  }
  return Components.create()
    .schemas(isDescribed(type) ? type : undefined)
    .parameters(describesParameters(type) ? parametersOf(type) : undefined);
}
