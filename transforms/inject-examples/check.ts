import { messageOf } from '../../src/document/describe.js';
import { toPlainJson } from '../../src/document/edit.js';
import { parseJsonText } from '../../src/document/json-text.js';
import { isJsonMediaType } from '../../src/document/media-type.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { checkExample, type ExampleValue, type Setting } from '../../src/examples/check-example.js';
import { errorAt, type Finding, warningAt } from '../../src/pipeline/findings.js';
import type { Checker } from '../../src/schema/checker.js';
import { admitsString, possibleParts } from '../../src/schema/parts.js';

/** What every part of one run of `injectExamples` needs. */
export interface InjectContext {
  readonly input: OpenApiDocument;
  readonly checker: Checker;
  readonly keepExisting: boolean;
  report(finding: Finding): void;
}

/** The value to write, with JSON text parsed. If it is unparsable or invalid, it is reported instead. */
export function parseAndCheckExample(
  given: ExampleValue,
  setting: Setting,
  option: string,
  injection: InjectContext,
): ExampleValue | undefined {
  const { checker, report } = injection;
  let example = { ...given, value: toPlainJson(given.value) };
  if (isJsonText(example, setting, checker)) {
    try {
      example = { ...example, ...parseJsonText(String(example.value)) };
    } catch (error) {
      const message = `The schema admits no string, and this one is not JSON text either. ${messageOf(error)}.`;
      report({ ...errorAt(example.pointer, 'unparsable-example', message), option });
      return undefined;
    }
  }

  const { violations, schemaFindings } = checkExample(example, setting, checker);
  for (const { pointer, message, hint } of violations) {
    const within = pointer.slice(example.pointer.length);
    report({ ...errorAt(pointer, 'invalid-example', message, hint), option: option + within });
  }
  for (const { pointer, code, message, hint } of new Set(schemaFindings))
    report(warningAt(pointer, code, message, hint));
  return violations.length === 0 ? example : undefined;
}

export function reportUnmatched(
  pointer: string,
  message: string,
  hint: string | undefined,
  option: string,
  { report }: InjectContext,
): void {
  report({ ...errorAt(pointer, 'unmatched-name', message, hint), option });
}

function isJsonText(
  { value, form }: ExampleValue,
  { schema, medium }: Setting,
  { dialect }: Checker,
): boolean {
  if (typeof value !== 'string' || !schema || form === 'serialized' || form === 'external') return false;
  if (medium !== undefined && medium !== 'parameter' && medium !== '*/*' && !isJsonMediaType(medium))
    return false;
  if (!admitsString(schema.value, dialect)) return true;
  // A schema that lists properties but forgets `type` admits strings only by oversight.
  const parts = possibleParts([schema.value], dialect);
  const mentionsString = parts.some(({ type }) => [type].flat().includes('string'));
  return /^\s*[[{]/.test(value) && !mentionsString && parts.some((part) => part.properties || part.items);
}
