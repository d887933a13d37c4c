import { quote } from '../document/describe.js';
import type { Located } from '../document/pointer.js';
import type { SchemaFinding } from './scope.js';

export const UNQUOTED_REF_HINT = 'Put the reference in quotes: in YAML, a # after a space starts a comment.';

export function unresolvedReference(
  problem: 'dangling' | 'external',
  ref: string,
  pointer: string,
): SchemaFinding {
  if (problem === 'dangling') {
    return { code: 'dangling-ref', pointer, message: `The reference "${ref}" points at nothing.` };
  }
  const message = `The reference "${ref}" leaves the document, so examples that depend on it are unchecked.`;
  return { code: 'unchecked-example', pointer, message };
}

export function referenceLoop(ref: string, pointer: string): SchemaFinding {
  return { code: 'ref-loop', pointer, message: `The reference "${ref}" leads back to itself without end.` };
}

/** A schema that is one of its own alternatives has no verdict. */
export function loopThroughAlternative(ref: string, pointer: string): SchemaFinding {
  const message = `The reference "${ref}" leads back to itself by way of an alternative, so examples that depend on it are unchecked.`;
  const hint = 'Take the schema out of its own alternatives.';
  return { code: 'unchecked-example', pointer, message, hint };
}

export function unusablePattern(
  problem: 'uncompilable' | 'too-slow',
  pattern: string,
  pointer: string,
): SchemaFinding {
  const [reason, hint] =
    problem === 'uncompilable'
      ? [
          'is no ECMAScript regular expression',
          'Inline flags such as (?i) and possessive quantifiers do not exist there.',
        ]
      : [
          'took too long to match',
          'Nested repetition such as (a+)+ backtracks without end, on a server too.',
        ];
  const message = `The pattern ${quote(pattern)} ${reason}, so examples that depend on it are unchecked.`;
  return { code: 'unchecked-example', pointer, message, hint };
}

/** A meta-schema of someone's own may give any keyword another meaning. */
export function unknownDialect($schema: unknown, schema: Located): SchemaFinding | undefined {
  if (typeof $schema !== 'string' || /^https?:\/\/(json-schema|spec\.openapis)\.org\//.test($schema))
    return undefined;
  const message = `The dialect "${$schema}" is not known, so examples that depend on it are unchecked.`;
  return { code: 'unchecked-example', pointer: `${schema.pointer}/$schema`, message };
}

export function tooDeep(pointer: string): SchemaFinding {
  const message = 'Schemas are nested too deeply here, so an example is unchecked.';
  return { code: 'unchecked-example', pointer, message };
}
