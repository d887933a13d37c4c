import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { writeFileAtomic } from '../../io/atomic.js';
import { configJsonSchema, SCHEMA_FILE_NAME } from '../config/json-schema.js';
import { starterConfig } from '../config/starter.js';
import { findConfigs } from '../config.js';
import { EXIT, type ExitCode, usageError } from '../exit.js';
import { readInput } from '../input.js';
import { say, shortPath } from '../terminal.js';

const CONFIG_NAME = 'oasmith.config.yaml';
const USUAL_NAMES = ['openapi', 'swagger', 'api'].flatMap((name) =>
  ['yaml', 'yml', 'json'].map((end) => `${name}.${end}`),
);

export async function init({ file, force }: { file?: string; force?: boolean }): Promise<ExitCode> {
  const [existing] = findConfigs().filter((name) => !force || name !== CONFIG_NAME);
  if (existing) {
    throw usageError(
      `${existing} already exists.`,
      existing === CONFIG_NAME ? 'Add --force to replace it.' : 'Remove it first.',
    );
  }
  const input = file ?? USUAL_NAMES.find((name) => existsSync(name));
  if (input === undefined || input === '-')
    throw usageError('Name your document\'s file: "oasmith init path/to/openapi.yaml".');

  const { document } = await readInput({ input, roots: [resolve('.')] });
  await writeFileAtomic(CONFIG_NAME, starterConfig(document, shortPath(input), await schemaForEditors()));
  say(`Wrote ${CONFIG_NAME}. Read it, then run "oasmith build" and "oasmith audit".`);
  return EXIT.success;
}

/** A project without its own install of oasmith gets a copy, so that the config names no path of this machine. */
async function schemaForEditors(): Promise<string> {
  const installed = `node_modules/oasmith/dist/${SCHEMA_FILE_NAME}`;
  if (existsSync(installed)) return installed;
  const copy = '.oasmith.schema.json';
  await writeFileAtomic(copy, `${JSON.stringify(await configJsonSchema())}\n`);
  say(`Wrote ${copy}, which gives editors completion in the config.`);
  return copy;
}
