import { didYouMean } from '../../document/nearest-name.js';
import { OasmithError, throwIfErrors } from '../../pipeline/error.js';
import { errorAt } from '../../pipeline/findings.js';

export const SETTERS_COPY =
  'Setters return copies and leave their object as it is, so chain the calls and return the result.';

/** Throws for a wrong argument. It has no place in a document yet, but the stack leads to the call. */
export function throwInvalid(message: string, hint?: string): never {
  throw new OasmithError([errorAt('', 'invalid-definition', message, hint)]);
}

/** Throws for options that `taker` does not have. */
export function checkOptionNames(taker: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).filter((name) => !known.includes(name));
  throwIfErrors(
    unknown.map((name) =>
      errorAt('', 'unknown-option', `${taker} has no option "${name}".`, didYouMean(name, known)),
    ),
  );
}

/** What to do when something else stands where an object of this kind belongs. */
export function hintFor(kind: string | undefined): string | undefined {
  return kind === 'Schema' ? 'Plain JSON Schema goes in Schema.of().' : undefined;
}
