import { componentPointer, componentRef } from '../../document/references.js';
import type { Registration, Scope } from '../core/scope.js';

/** A name without what a component's name cannot hold. */
export function toComponentName(name: string): string {
  return name.replace(/[^\w.-]/g, '_');
}

/** Registers a component and refers to it. At the component's own place, it is written there instead. */
export function referTo(identity: unknown, registration: Registration, scope: Scope): unknown {
  const { section, name, write } = registration;
  if (scope.pointer === componentPointer(section, name)) return write(scope);
  scope.session.registrations.set(identity, registration);
  return { $ref: componentRef(section, name) };
}
