import { resolve } from 'node:path';
import type { OpenApiDocument } from '../document/types.js';
import { withPositions } from '../io/positions.js';
import type { Position, Source, SourceText } from '../io/source.js';
import type { Finding } from '../pipeline/findings.js';
import { type RunResult, run, type Step } from '../pipeline/run.js';
import type { Transform } from '../pipeline/transform.js';
import type { JobConfig } from './config/schema.js';
import { usageError } from './exit.js';
import { type Input, readInput } from './input.js';
import { showProgress } from './terminal.js';

/** A job of a config or a command line, with its paths relative to the working folder. */
export interface Job {
  readonly name?: string;
  readonly input: string | object;
  readonly outputs: readonly string[];
  readonly transforms: readonly Transform[];
  /** Whether a transform is a function from the config, rather than a built-in one by name. */
  readonly runsUserCode?: boolean;
  /** Set where the input is only inspected, by a command that reports on its shape itself. */
  readonly isTakenAsItIs?: boolean;
  readonly validate?: boolean;
  readonly audit?: JobConfig['audit'];
  /** The folders that file references may reach. */
  readonly roots: readonly string[];
  /** The config and the files that it points at, and what was noticed in reading them. */
  readonly sources: readonly SourceText[];
  readonly findings: readonly Finding[];
}

export interface Build {
  readonly job: Job;
  /** The document before the transforms. */
  readonly input: OpenApiDocument;
  readonly document: OpenApiDocument;
  readonly source?: Source;
  readonly findings: readonly Finding[];
  readonly steps: readonly Step[];
  /** Gives findings about the document their file, line and column. */
  locate(findings: readonly Finding[]): Finding[];
  lineText(position: Position): string | undefined;
}

export async function buildJob(job: Job, touched?: Set<string>): Promise<Build> {
  showProgress(`Reading ${inputName(job)}`);
  return transformInput(job, await readInput(job, touched));
}

/** Nothing is written until all jobs have run, so a job that reads another's output gets it from memory. */
export async function buildJobs(jobs: readonly Job[], touched?: Set<string>): Promise<Build[]> {
  const builds: Build[] = [];
  for (const job of jobs) {
    const isInput = (output: string) =>
      output !== '-' && typeof job.input === 'string' && resolve(output) === resolve(job.input);
    const producer = builds.find((build) => build.job.outputs.some(isInput));
    builds.push(await (producer ? transformInput(job, producer) : buildJob(job, touched)));
  }
  return builds;
}

export function inputName({ input }: Job): string {
  return typeof input === 'string' ? input : 'the document';
}

/** For reports and overlays: a slip of the keyboard must not cost the document. */
export function refuseToReplaceInput(output: string | undefined, builds: readonly Build[]): void {
  if (output !== undefined && builds.some(({ source }) => source?.files.includes(resolve(output)))) {
    throw usageError(`${output} is an input, and would be overwritten.`, 'Name another file.');
  }
}

/** Finds a line in whichever build read its file. */
export function lineTextOf(builds: readonly Pick<Build, 'lineText'>[]): Build['lineText'] {
  return (position) => {
    for (const { lineText } of builds) {
      const text = lineText(position);
      if (text !== undefined) return text;
    }
    return undefined;
  };
}

async function transformInput(job: Job, { document: input, source }: Input): Promise<Build> {
  showProgress(`Transforming ${inputName(job)}`);
  const { document, findings, steps }: RunResult = job.isTakenAsItIs
    ? { document: input, findings: [], steps: [] }
    : run(input, job.transforms);
  if (job.validate) {
    showProgress('Validating');
    const { validate } = await import('../validate/validate.js');
    for (const finding of await validate(document)) findings.push(finding);
  }
  const locate = (found: readonly Finding[]) => (source ? withPositions(found, source) : [...found]);
  return {
    job,
    input,
    document,
    source,
    steps,
    findings: [...job.findings, ...locate([...(source?.findings ?? []), ...findings])],
    locate,
    lineText: lineTextOf(source ? [source, ...job.sources] : job.sources),
  };
}
