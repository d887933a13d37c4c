import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import countBy from 'lodash-es/countBy.js';
import { audit } from '../../audit/audit.js';
import { createBaseline } from '../../audit/baseline.js';
import { countOf } from '../../document/describe.js';
import { firstAvailableName } from '../../document/names.js';
import type { OpenApiDocument } from '../../document/types.js';
import { writeFileAtomic } from '../../io/atomic.js';
import { stringifyData } from '../../io/write.js';
import { isError } from '../../pipeline/findings.js';
import { configJsonSchema, SCHEMA_FILE_NAME } from '../config/json-schema.js';
import { planStarter, type StarterOptions, stringifyStarter } from '../config/starter.js';
import { findConfigs } from '../config.js';
import { EXIT, type ExitCode, usageError } from '../exit.js';
import { readInput } from '../input.js';
import { say, sayAll, shortPath, showProgress } from '../terminal.js';
import { describeDrafts } from './scaffold.js';

const CONFIG_NAME = 'oasmith.config.yaml';
const USUAL_NAMES = ['openapi', 'swagger', 'api'].flatMap((name) =>
  ['yaml', 'yml', 'json'].map((end) => `${name}.${end}`),
);

interface InitFlags extends StarterOptions {
  readonly file?: string;
  readonly force?: boolean;
}

export async function init({ file, force, ...options }: InitFlags): Promise<ExitCode> {
  const [existing] = findConfigs().filter((name) => !force || name !== CONFIG_NAME);
  if (existing) {
    const hint = existing === CONFIG_NAME ? 'Add --force to replace it.' : 'Remove it first.';
    throw usageError(`${existing} already exists.`, hint);
  }
  const input = file ?? USUAL_NAMES.find((name) => existsSync(name));
  if (input === undefined || input === '-')
    throw usageError('Name your document\'s file: "oasmith init path/to/openapi.yaml".');

  const path = shortPath(input).replaceAll(sep, '/');
  showProgress(`Reading ${path}`);
  const { document } = await readInput({ input, roots: [resolve('.')] });
  const { generator, steps, drafted, finished } = await planStarter(document, path, CONFIG_NAME, options);
  const heading =
    generator && `This document looks like the output of ${generator.name}: it has ${generator.evidence}.`;
  if (heading) say(heading);
  // The config has a step or an entry for each gap that is left.
  if (drafted) sayAll(describeDrafts({ ...drafted, left: 0 }));

  const config = stringifyStarter({
    input: path,
    schemaPath: await schemaForEditors(),
    heading,
    steps,
    ...(await excuseRemainder(finished)),
  });
  await writeFileAtomic(CONFIG_NAME, config);
  say(`Wrote ${CONFIG_NAME}. Read it, then run "oasmith build" and "oasmith audit".`);
  return EXIT.success;
}

/** What the steps cannot repair is listed, so that the audit passes today and fails on anything new. */
async function excuseRemainder(document: OpenApiDocument): Promise<{ ignore?: string[]; baseline?: string }> {
  showProgress('Auditing the result');
  const all = audit(document, { undeclared: true }).findings;
  const gaps = all.filter(({ code }) => code === 'missing-example');
  const ignore = gaps.length > 0 ? gaps.map(({ pointer }) => pointer) : undefined;
  if (ignore)
    say(`No example could be made for ${countOf(gaps.length, 'place')}, which "audit.ignore" lists.`);

  const findings = ignore ? audit(document, { undeclared: true, ignore }).findings : all;
  const failing = findings.filter((finding) => isError(finding) || finding.code === 'undeclared-property');
  const known = createBaseline(failing, document);
  if (known.findings.length === 0) return { ignore };
  const baseline = `${firstAvailableName('audit-baseline', (name) => !existsSync(`${name}.yaml`))}.yaml`;
  await writeFileAtomic(baseline, stringifyData(known, { format: 'yaml' }));
  const counts = Object.entries(countBy(failing, 'code')).map(([code, count]) => `${count} ${code}`);
  say(`Wrote ${baseline}, which excuses what no step could mend: ${counts.join(', ')}.`);
  return { ignore, baseline };
}

/** A project without an install of oasmith gets a copy, so that the config names no path of this machine. */
async function schemaForEditors(): Promise<string> {
  // In a monorepo, packages are installed in a folder above.
  const installed = resolve('.')
    .split(sep)
    .map((_, levels) => `${'../'.repeat(levels)}node_modules/oasmith/dist/${SCHEMA_FILE_NAME}`)
    .find((path) => existsSync(path));
  if (installed) return installed;
  const copy = '.oasmith.schema.json';
  await writeFileAtomic(copy, `${JSON.stringify(await configJsonSchema())}\n`);
  say(`Wrote ${copy}, which gives editors completion in the config.`);
  return copy;
}
