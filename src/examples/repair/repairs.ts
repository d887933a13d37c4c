/** What the parts of the repairer share: a value in its place, and the record of what was done to it. */
import { quote } from '../../document/describe.js';
import { getOwn, isContainer } from '../../document/json.js';
import { sourceTextOf, spellingOf } from '../../document/notation.js';
import { joinPointer } from '../../document/pointer.js';
import type { Dialect, Direction } from '../../schema/scope.js';
import type { Spelled } from './spelled.js';

/** An example, or a value within one. */
export interface Subject extends Spelled {
  /** Where it is written, before any repair. */
  readonly pointer: string;
  /** Its property or schema, which a generated value should suit. */
  readonly name: string;
  /** A number's text in YAML, where JSON would not allow it: `007`. */
  readonly sourceText?: string;
  /** What a generated example of the enclosing object has here. */
  suggest?(): Spelled | undefined;
}

export interface Repair {
  readonly pointer: string;
  /** A sentence with the value before and after. */
  readonly message: string;
  /** How many of the author's values it gives up. */
  readonly loss: number;
}

export interface Repaired extends Spelled {
  readonly repairs: readonly Repair[];
}

export interface Repairer {
  readonly dialect: Dialect;
  readonly direction: Direction | undefined;
  /** Whether a repair may change the meaning. */
  readonly all: boolean;
  /** Whether values may be dropped because parts of their schema contradict each other. */
  readonly isLastResort: boolean;
  /** Whether nothing is known to be wrong with the value. */
  fits(value: Spelled, schemas: readonly unknown[]): boolean;
  /** Whether all that is wrong is that a scalar in it fits several branches of a `oneOf`: a mistake in the schema. */
  isOnlyAmbiguous(value: Spelled, schemas: readonly unknown[]): boolean;
  /** The value with as much repaired as can be. */
  repair(subject: Subject, schemas: readonly unknown[]): Repaired;
  generate(schemas: readonly unknown[], name: string): Spelled | undefined;
}

export function memberOf(container: unknown, key: string | number): Omit<Subject, 'pointer' | 'name'> {
  const value = getOwn(container, key);
  if (typeof value !== 'number' || !isContainer(container)) return { value };
  return { value, spelling: spellingOf(container, key), sourceText: sourceTextOf(container, key) };
}

export function childOf({ value, pointer, name }: Subject, key: string | number): Subject {
  return {
    ...memberOf(value, key),
    pointer: joinPointer(pointer, key),
    name: typeof key === 'string' ? key : name,
  };
}

export function unchanged({ value, spelling }: Spelled): Repaired {
  return { value, spelling, repairs: [] };
}

export function show({ value, spelling, sourceText }: Spelled & Pick<Subject, 'sourceText'>): string {
  return sourceText ?? spelling ?? quote(value);
}

export function changed(subject: Subject, to: Spelled, loss = 0): Repaired {
  const message = `Changed ${show(subject)} to ${show(to)}.`;
  return { value: to.value, spelling: to.spelling, repairs: [{ pointer: subject.pointer, message, loss }] };
}

/** The second repair, made to the result of the first. */
export function after(first: Repaired, second: Repaired): Repaired {
  return { ...second, repairs: [...first.repairs, ...second.repairs] };
}

export function addition({ pointer }: Subject, name: string, value: Spelled): Repair {
  return { pointer, message: `Added "${name}", which was missing, as ${show(value)}.`, loss: 0 };
}

export function removal(child: Subject, key: string | number): Repair {
  const what = typeof key === 'number' ? 'an item' : `"${key}"`;
  const message = `Removed ${what}, which was ${show(child)}.`;
  return { pointer: child.pointer, message, loss: countValues(child.value) };
}

export function lossOf({ repairs }: Pick<Repaired, 'repairs'>): number {
  return repairs.reduce((sum, { loss }) => sum + loss, 0);
}

export function countValues(value: unknown): number {
  if (typeof value !== 'object' || value === null) return value === null || value === undefined ? 0 : 1;
  return Object.values(value).reduce((count: number, child) => count + countValues(child), 0);
}
