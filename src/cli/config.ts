/** Works out the jobs that a command line asks for. */

import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { asList, getOwn, isObject } from '../document/json.js';
import type { OpenApiDocument } from '../document/types.js';
import { OasmithError } from '../pipeline/error.js';
import { errorAt, type Finding } from '../pipeline/findings.js';
import { checkOptions, closedObject } from '../pipeline/options.js';
import type { Transform } from '../pipeline/transform.js';
import { readsAnyOf } from './config/earlier-outputs.js';
import { type ConfigFiles, locateInConfig, readPath } from './config/files.js';
import { JOB_FIELDS, type JobConfig } from './config/schema.js';
import { createStep, type Injection, isUsersStep } from './config/steps.js';
import { usageError } from './exit.js';
import type { Job } from './job.js';
import { shortPath } from './terminal.js';

/** What every command is told about its input. */
export interface Target {
  readonly file?: string;
  readonly config?: string;
  readonly root?: string;
  readonly inline?: boolean;
  readonly strict?: boolean;
  readonly scaffold?: string;
}

const CONFIG_NAMES = ['ts', 'mts', 'js', 'mjs', 'yaml', 'yml', 'json'].map(
  (ending) => `oasmith.config.${ending}`,
);
const NO_STEPS = { transforms: [], injections: [], withEarlierResults: undefined };
const JOB_SCHEMA = closedObject(JOB_FIELDS);

export function findConfigs(): string[] {
  return CONFIG_NAMES.filter((name) => existsSync(name));
}

/** A named file is taken alone, unless a config is named too. `touched` gains every path that is looked at. */
export async function loadJobs(target: Target, touched?: Set<string>): Promise<Job[]> {
  const { file, config, root } = target;
  const widened = root === undefined ? [] : [resolve(root)];
  if (file !== undefined && config === undefined) {
    return [
      {
        input: file,
        outputs: [],
        ...NO_STEPS,
        roots: [resolve('.'), ...widened],
        sources: [],
        findings: [],
        ...overridesOf(target),
      },
    ];
  }

  const path = resolve(config ?? defaultConfig(touched));
  const files: ConfigFiles = {
    roots: [dirname(path), ...widened],
    touched,
    isDrafting: target.scaffold !== undefined,
    sources: new Map(),
    findings: [],
  };
  const content = await readPath(path, '', files);
  const fail = (findings: readonly Finding[]) =>
    new OasmithError(
      findings.map((each) => ({ file: shortPath(path), ...locateInConfig(files, each.pointer), ...each })),
    );

  const configs = Array.isArray(content) ? content : [content];
  const pointerOf = (index: number) => (Array.isArray(content) ? `/${index}` : '');
  const problems = configs.flatMap((job, index) =>
    checkJob(job, file).map((finding) => ({ ...finding, pointer: pointerOf(index) + finding.pointer })),
  );
  if (configs.length === 0) problems.push(errorAt('', 'invalid-config', 'The list of jobs is empty.'));
  if (problems.length > 0) throw fail(problems);

  const jobs: Job[] = [];
  const written = new Set<string>();
  for (const [index, job] of (configs as JobConfig[]).entries()) {
    const settings = {
      ...resolvePaths(job, dirname(path)),
      ...overridesOf(target),
      config: shortPath(path),
      runsUserCode: asList(job.transforms).some(isUsersStep),
    };
    const withSteps = async (built?: ReadonlyMap<string, OpenApiDocument>): Promise<Job> => {
      const folder = typeof settings.input === 'string' ? dirname(settings.input) : dirname(path);
      const own = { ...files, built, inline: settings.inline, merged: { folder, binaries: new Map() } };
      const steps = await createSteps(job, pointerOf(index), path, own);
      return { ...settings, ...steps, ...takeNotes(own), binaries: own.merged.binaries };
    };
    for (const output of jobs.at(-1)?.outputs ?? [])
      written.add(resolve(output)).add(dirname(resolve(output)));
    try {
      jobs.push(
        readsAnyOf(job.transforms, dirname(path), written)
          ? { ...settings, ...NO_STEPS, ...takeNotes(files), withEarlierResults: withSteps }
          : await withSteps(),
      );
    } catch (error) {
      if (!(error instanceof OasmithError)) throw error;
      problems.push(...error.findings);
      jobs.push({ ...settings, ...NO_STEPS, ...takeNotes(files) });
    }
  }
  if (problems.length > 0) throw new OasmithError(problems);
  return jobs;
}

/** A flag wins over the config. */
function overridesOf({ file, inline, strict }: Target) {
  return {
    ...(file !== undefined && { input: file }),
    ...(inline === false && { inline }),
    ...(strict && { strict }),
  };
}

async function createSteps(
  job: JobConfig,
  pointer: string,
  path: string,
  files: ConfigFiles,
): Promise<Pick<Job, 'transforms' | 'injections'>> {
  const injections: Injection[] = [];
  const transforms: Transform[] = [];
  const problems: Finding[] = [];
  for (const [index, entry] of asList(job.transforms).entries()) {
    try {
      transforms.push(await createStep(entry, `${pointer}/transforms/${index}`, path, files, injections));
    } catch (error) {
      if (!(error instanceof OasmithError)) throw error;
      problems.push(...error.findings.map((each) => (each.file ? each : { ...each, file: shortPath(path) })));
    }
  }
  if (problems.length > 0) throw new OasmithError(problems);
  return { transforms, injections };
}

/** As `loadJobs`, for commands that take a named file as it is: a config then gives only their settings. */
export async function loadJobsToInspect(target: Target, touched?: Set<string>): Promise<Job[]> {
  const jobs = (await loadJobs(target, touched)).map((job) => ({ ...job, takesSwagger: true }));
  return target.file === undefined
    ? jobs
    : jobs.slice(0, 1).map((job) => ({ ...job, ...NO_STEPS, isTakenAsItIs: true }));
}

function defaultConfig(touched?: Set<string>): string {
  for (const name of CONFIG_NAMES) touched?.add(resolve(name));
  const [found, ...others] = findConfigs();
  if (found === undefined) {
    throw usageError(
      'No file is named, and this folder has no oasmith.config.*.',
      'Name a document, or run "oasmith init <document>".',
    );
  }
  if (others.length > 0)
    throw usageError(
      `There are several configs: ${[found, ...others].join(', ')}.`,
      'Pick one with --config.',
    );
  return found;
}

function checkJob(job: unknown, namedFile: string | undefined): Finding[] {
  if (getOwn(job, 'openapi') !== undefined) {
    return [
      errorAt(
        '',
        'invalid-config',
        'This is an OpenAPI document, not a config.',
        'Name it without --config.',
      ),
    ];
  }
  // A document or builder given in code is checked when it is read.
  const input = getOwn(job, 'input');
  const findings = checkOptions(isObject(job) && isObject(input) ? { ...job, input: {} } : job, JOB_SCHEMA);
  if (findings.length > 0 || input !== undefined || namedFile !== undefined) return findings;
  return [
    errorAt('', 'invalid-config', 'The config has no "input".', 'Add a line such as "input: openapi.yaml".'),
  ];
}

function resolvePaths(job: JobConfig, folder: string) {
  const { name, input = '-', output = [], inline, strict, severity, validate, audit } = job;
  const locate = (path: string) => (path === '-' ? path : shortPath(resolve(folder, path)));
  return {
    name,
    inline,
    strict,
    severity,
    validate,
    input: typeof input === 'string' ? locate(input) : input,
    outputs: [output].flat().map(locate),
    audit: audit?.baseline === undefined ? audit : { ...audit, baseline: locate(audit.baseline) },
  };
}

function takeNotes({ roots, sources, findings }: ConfigFiles) {
  return { roots, sources: [...sources.values()], findings: findings.splice(0) };
}
