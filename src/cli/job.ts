import { resolve } from 'node:path';
import { moduleWarnings } from '../builder/module-warnings.js';
import type { OpenApiDocument } from '../document/types.js';
import { isSwagger } from '../document/version.js';
import { type Binaries, binariesOf, noteBinaries } from '../io/bundle/binaries.js';
import { type Origin, originOf } from '../io/origins.js';
import { withPositions } from '../io/positions.js';
import type { Position, Source, SourceText } from '../io/source.js';
import { sourcePointerOf } from '../pipeline/accept.js';
import { warnOfDangling } from '../pipeline/dangling.js';
import { OasmithError } from '../pipeline/error.js';
import type { Finding } from '../pipeline/findings.js';
import { type RunResult, run, type Step } from '../pipeline/run.js';
import { inSource } from '../pipeline/source-pointers.js';
import type { Transform } from '../pipeline/transform.js';
import type { JobConfig } from './config/schema.js';
import type { Injection } from './config/steps.js';
import { usageError } from './exit.js';
import { type Input, type InputSettings, readInput } from './input.js';
import { decoratorMetadataWarnings, isModulePath } from './modules.js';
import { fileKey, isAmong } from './same-file.js';
import { type SeveritySettings, withSeverities } from './severity.js';
import { showProgress } from './terminal.js';

/** A job of a config or a command line, with its paths relative to the working folder. */
export interface Job extends InputSettings, SeveritySettings {
  readonly name?: string;
  readonly outputs: readonly string[];
  readonly transforms: readonly Transform[];
  readonly injections: readonly Injection[];
  /** Set in place of `transforms` where a `$file` names what an earlier job writes. */
  withEarlierResults?(
    built: ReadonlyMap<string, OpenApiDocument>,
  ): Promise<Pick<Job, 'transforms' | 'injections' | 'sources' | 'findings' | 'binaries'>>;
  /** The file that defines the job. */
  readonly config?: string;
  /** Set where the input is only inspected, by a command that reports on its shape itself. */
  readonly isTakenAsItIs?: boolean;
  /** Set by the commands that write no document: with no transforms, they convert Swagger 2.0 themselves. */
  readonly takesSwagger?: boolean;
  /** `strict` adds the warnings of `oasmith validate`. */
  readonly validate?: boolean | 'strict';
  readonly audit?: JobConfig['audit'];
  /** The config and the files that it points at, and what was noticed in reading them. */
  readonly sources: readonly SourceText[];
  readonly findings: readonly Finding[];
  /** The binary examples of the documents that it merges. */
  readonly binaries?: Binaries;
}

export interface Build {
  readonly job: Job;
  /** The document before the transforms, or what Swagger 2.0 was converted to. */
  readonly input: OpenApiDocument;
  readonly document: OpenApiDocument;
  readonly source?: Source;
  readonly findings: readonly Finding[];
  readonly steps: readonly Step[];
  /** Gives findings about the document their file, line and column. */
  locate(findings: readonly Finding[]): Finding[];
  /** Where a value of `input` is written. Nothing for code, stdin, or the result of another job. */
  originOf(pointer: string): Origin | undefined;
  lineText(position: Position): string | undefined;
}

export async function buildJob(job: Job, touched?: Set<string>): Promise<Build> {
  showProgress(`Reading ${inputName(job)}`);
  return transformInput(job, await readInput(job, touched));
}

/** Nothing is written until all jobs have run, so a job that reads another's output gets it from memory. */
export async function buildJobs(jobs: readonly Job[], touched?: Set<string>): Promise<Build[]> {
  const builds: Build[] = [];
  const built = new Map<string, OpenApiDocument>();
  const producers = new Map<string, Build>();
  for (const given of jobs) {
    const steps = await given.withEarlierResults?.(built);
    const job = steps
      ? {
          ...given,
          transforms: steps.transforms,
          injections: steps.injections,
          sources: steps.sources,
          binaries: steps.binaries,
          findings: [...given.findings, ...steps.findings],
        }
      : given;
    const { input } = job;
    const producer = typeof input === 'string' && input !== '-' && producers.get(fileKey(input));
    const build = await (producer ? transformInput(job, producer) : buildJob(job, touched));
    builds.push(build);
    for (const output of job.outputs.filter((each) => each !== '-')) {
      built.set(resolve(output), build.document);
      if (!producers.has(fileKey(output))) producers.set(fileKey(output), build);
    }
  }
  return builds;
}

export function inputName({ input }: Job): string {
  return typeof input === 'string' ? input : 'the document';
}

/** CI reports need a file. For a document from code, that is its module, or else the config. */
export function findingsWithFiles({ job, findings }: Pick<Build, 'job' | 'findings'>): Finding[] {
  const file = typeof job.input === 'string' ? job.input : job.config;
  return findings.map((finding) => ({ ...finding, file: finding.file ?? file }));
}

/** For reports and overlays: a slip of the keyboard must not cost the document. */
export function refuseToReplaceInput(output: string | undefined, builds: readonly Build[]): void {
  if (
    output !== undefined &&
    output !== '-' &&
    builds.some(({ source }) => isAmong(output, source?.files ?? []))
  ) {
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

/** The build, and a warning for each reference in its result that points at nothing. */
export function withDanglingReferences(build: Build): Build {
  const reported = new Set(build.findings.map(({ code, pointer }) => `${code} ${pointer}`));
  const news = warnOfDangling(build.document).filter(
    ({ code, pointer }) => !reported.has(`${code} ${pointer}`),
  );
  return { ...build, findings: [...build.findings, ...withSeverities(build.locate(news), build.job)] };
}

async function transformInput(job: Job, { document: given, source }: Input): Promise<Build> {
  showProgress(`Transforming ${inputName(job)}`);
  const { document, findings, steps } = await runSteps(job, given);
  noteBinaries(document, [...binariesOf(given), ...(job.binaries ?? [])]);
  const converted = isSwagger(given)
    ? [...steps.map((step) => step.input), document].find(sourcePointerOf)
    : undefined;
  const sourcePointer = converted && sourcePointerOf(converted);
  const positioned = (found: readonly Finding[]) => (source ? withPositions(found, source) : [...found]);
  const locate = (found: readonly Finding[]) => positioned(inSource(found, sourcePointer));
  const finding = isSwagger(document) && findings.find(({ code }) => code === 'unsupported-version');
  if (finding) throw new OasmithError(positioned([finding]));

  const isCode = typeof job.input !== 'string' || isModulePath(job.input);
  // `validate` applies the rules to the result itself.
  const fromBuilder = isCode
    ? await moduleWarnings(given, job.validate === 'strict' ? undefined : document)
    : [];
  const all = [
    ...job.findings,
    ...findingsWithFiles({ job, findings: fromBuilder }),
    ...positioned([...(source?.findings ?? []), ...findings]),
    ...(job.validate ? locate(await validate(document, job.validate === 'strict')) : []),
    ...(await decoratorMetadataWarnings(job.input)),
  ];
  const isFromFile = source?.document === given && job.input !== '-';
  return {
    job,
    input: converted ?? given,
    document,
    source,
    steps,
    findings: withSeverities(all, job),
    locate,
    originOf: (pointer) => (isFromFile ? originOf(source, sourcePointer?.(pointer) ?? pointer) : undefined),
    lineText: lineTextOf(source ? [source, ...job.sources] : job.sources),
  };
}

async function runSteps(job: Job, document: OpenApiDocument): Promise<RunResult> {
  if (isSwagger(document) && job.takesSwagger && job.transforms.length === 0) {
    const { convertVersion } = await import('../../transforms/convert-version.js');
    // Only 3.1 can say all that `x-nullable` does. Nothing is written, so nothing is lost.
    return { document: convertVersion({ to: '3.1' })(document), findings: [], steps: [] };
  }
  return job.isTakenAsItIs ? { document, findings: [], steps: [] } : run(document, job.transforms);
}

async function validate(document: OpenApiDocument, strict: boolean): Promise<Finding[]> {
  showProgress('Validating');
  return (await import('../validate/validate.js')).validate(document, { strict });
}
