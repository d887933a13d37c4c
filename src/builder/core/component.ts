/** Objects marked with `component()`: stored once under `components`, and a `$ref` wherever they are used. */
import { componentPointer, componentRef } from '../../document/components.js';
import { COMPONENT_SECTIONS, type ComponentKind } from '../../document/nodes.js';
import type { Scope, State } from './types.js';
import { writeObject } from './write.js';

/** The keywords that describe one use of a schema, if they are set after `component()`. */
const SCHEMA_USE_FIELDS =
  'nullable title description default example examples deprecated readOnly writeOnly'.split(' ');

/** The fields that only give an object its key in its parent. */
const KEY_FIELDS = ['statusCode', 'mediaType'];

export function writeComponentUse(state: State, scope: Scope): unknown {
  const { section, name, original } = componentOf(state);
  if (scope.pointer === componentPointer(section, name)) {
    // It is listed in the components too, so its uses have nothing to add.
    scope.compilation.registrations.set(original, { section, name, origin: scope.origin, write() {} });
    return writeObject({ ...state, id: original.id }, scope);
  }
  const values = {
    $ref: registerComponent(state, scope),
    ...Object.fromEntries(fieldsOfUse(state, scope).map((field) => [field, state.values[field]])),
  };
  const { definition, isMarkedRequired } = state;
  return writeObject({ definition, values, extensions: {}, isMarkedRequired }, scope);
}

/** Has the object stored under `components`, and gives the `$ref` to it. */
export function registerComponent(state: State, scope: Scope): string {
  const { section, name, original } = componentOf(state);
  const { compilation } = scope;
  const $ref = componentRef(section, name);
  const ofUse = [...KEY_FIELDS, ...fieldsOfUse(state, scope)];
  const changed = changedFields(state).filter((field) => !ofUse.includes(field));
  const isChanged = changed.length > 0 || state.extensions !== original.extensions;
  const identity = isChanged ? state : original;
  const isRepeat = compilation.componentRefs.has($ref);
  // A recursive function makes a new object of one name on each call, and comparing them all would never end.
  if (compilation.registrations.has(identity) || (isRepeat && compilation.isComparing)) return $ref;

  const values = {
    ...original.values,
    ...Object.fromEntries(changed.map((key) => [key, state.values[key]])),
  };
  const write = (place: Scope) => {
    compilation.isComparing = isRepeat;
    const json = writeObject({ ...original, values, extensions: state.extensions }, place);
    compilation.isComparing = false;
    return json;
  };
  compilation.componentRefs.add($ref);
  compilation.registrations.set(identity, { section, name, origin: scope.origin, write });
  if (section === 'parameters') {
    compilation.parameters.set($ref, { name: String(values.name ?? original.id), in: values.in as string });
  }
  return $ref;
}

function componentOf(state: State) {
  const { name = '', state: original = state } = state.component ?? {};
  return { section: COMPONENT_SECTIONS[state.definition.kind as ComponentKind], name, original };
}

function changedFields(state: State): string[] {
  const { original } = componentOf(state);
  return Object.keys(state.values).filter((field) => state.values[field] !== original.values[field]);
}

/** The fields set after `component()` that are written beside the `$ref`. */
function fieldsOfUse(state: State, { compilation }: Scope): string[] {
  const { section, original } = componentOf(state);
  // A Reference Object may replace its target's description, from 3.1.
  const mayDescribe = compilation.version !== '3.0' && original.values.description !== undefined;
  const allowed = section === 'schemas' ? SCHEMA_USE_FIELDS : mayDescribe ? ['description'] : [];
  return changedFields(state).filter((field) => allowed.includes(field) && state.values[field] !== undefined);
}
