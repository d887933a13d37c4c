import { componentPointer, componentRef } from '../../document/components.js';
import type { Registration, Scope } from './types.js';

/** Registers a component and refers to it. At the component's own place, it is written there instead. */
export function referTo(identity: unknown, registration: Registration, scope: Scope): unknown {
  const { section, name, write } = registration;
  if (scope.pointer === componentPointer(section, name)) return write(scope);
  scope.compilation.registrations.set(identity, registration);
  return { $ref: componentRef(section, name) };
}
