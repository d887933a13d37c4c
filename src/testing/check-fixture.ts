import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pick from 'lodash-es/pick.js';
import { parse } from 'yaml';
import { messageOf } from '../document/describe.js';
import { asList, asObject, deepFreeze } from '../document/json.js';
import type { OpenApiDocument } from '../document/types.js';
import type { Finding } from '../pipeline/findings.js';
import { run } from '../pipeline/run.js';
import type { Transform } from '../pipeline/transform.js';
import { validate } from '../validate/validate.js';
import { describeChanges, describeDifferences } from './differences.js';

type CreateTransform = (options: never) => Transform;

/**
 * Runs `input.yaml` through the transform made from `options.yaml`, and rejects unless that gives `expected.yaml`
 * and reports `findings.yaml`, or nothing. The transform must leave its input as it is, change nothing on a
 * second run, and give a valid document. A folder of such folders is checked as a whole.
 */
export async function checkFixture(folder: string | URL, createTransform: CreateTransform): Promise<void> {
  const failures: string[] = [];
  for (const each of casesIn(typeof folder === 'string' ? folder : fileURLToPath(folder))) {
    const lines = await checkCase(each, createTransform).catch((error) => [messageOf(error)]);
    if (lines.length > 0) failures.push([`The fixture ${each} fails.`, ...lines].join('\n'));
  }
  if (failures.length > 0) throw new Error(failures.join('\n\n'));
}

function casesIn(folder: string): string[] {
  if (!existsSync(folder) || existsSync(join(folder, 'input.yaml'))) return [folder];
  const cases = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return cases.length > 0 ? cases.map(({ name }) => join(folder, name)) : [folder];
}

async function checkCase(folder: string, createTransform: CreateTransform): Promise<string[]> {
  const input = readYaml(folder, 'input.yaml') as OpenApiDocument;
  const expected = readYaml(folder, 'expected.yaml');
  const transform = createTransform(readYaml(folder, 'options.yaml', { isOptional: true }) as never);
  const expectedFindings = asList(readYaml(folder, 'findings.yaml', { isOptional: true }));
  const { document, findings } = run(input, transform);

  const inPlace = findings.find(isWriteToFrozen);
  if (inPlace) return section('The transform changes its input or its options in place:', [inPlace.message]);
  const differences = [
    ...section('The result differs from expected.yaml:', describeDifferences(expected, document)),
    ...section('The findings differ from findings.yaml:', compareFindings(expectedFindings, findings)),
  ];
  if (differences.length > 0) return differences;
  if (document !== input && JSON.stringify(input) === JSON.stringify(expected)) return [COPIED];

  // An overlay that appends does so each time, and only a case about malformed input may end invalid.
  const name = basename(folder);
  const second = name.startsWith('appending-') ? document : run(deepFreeze(document), transform).document;
  const errors = name.startsWith('malformed-') ? [] : await validate(document);
  const again = describeChanges(document, second);
  return [
    ...section('A second run changes the result:', again),
    ...(second !== document && again.length === 0 ? [`On a second run: ${COPIED}`] : []),
    ...section(
      'The result is not valid OpenAPI:',
      errors.map(({ pointer, message }) => `${pointer}: ${message}`),
    ),
  ];
}

const COPIED = 'The transform had nothing to do, and returned a copy. It should return its input.';

/** Frozen, so that a change in place throws. It is not read by oasmith's own reader, whose faults could hide others. */
function readYaml(folder: string, file: string, { isOptional = false } = {}): unknown {
  const path = join(folder, file);
  if (!existsSync(path)) {
    if (isOptional) return undefined;
    throw new Error(`It has no ${file}.`);
  }
  try {
    return deepFreeze(parse(readFileSync(path, 'utf8'), { merge: true }) ?? undefined);
  } catch (cause) {
    throw new Error(`${file} cannot be read: ${messageOf(cause)}`);
  }
}

function isWriteToFrozen({ code, message }: Finding): boolean {
  return (
    code === 'step-failed' &&
    /read.?only property|not extensible|(Cannot|Unable to) delete property/i.test(message)
  );
}

/** An expected finding lists only the fields that matter. */
function compareFindings(expected: readonly unknown[], findings: readonly Finding[]): string[] {
  const comparable = findings.map((finding, index) =>
    pick(finding, Object.keys(asObject(expected[index] ?? finding))),
  );
  return describeDifferences(expected, comparable, { isKeyOrderKept: false });
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)] : [];
}
