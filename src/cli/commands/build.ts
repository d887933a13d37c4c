import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { OutputFile } from '../../io/atomic.js';
import type { Format } from '../../io/source.js';
import { encodeData, encodeDocument, formatForOutput, formatOfPath } from '../../io/write.js';
import { errorAt, type Finding, isError } from '../../pipeline/findings.js';
import { printAnnotations, reportingFailure } from '../annotations.js';
import { findConfigs, loadJobs, type Target } from '../config.js';
import { EXIT, type ExitCode, exitCodeFor, usageError } from '../exit.js';
import {
  type Build,
  buildJobs,
  findingsWithFiles,
  inputName,
  type Job,
  lineTextOf,
  refuseToReplaceInput,
  withDanglingReferences,
} from '../job.js';
import { fileKey } from '../same-file.js';
import { describeSteps } from '../summary.js';
import { printFindings, say, sayAll, showProgress, writeOutputs } from '../terminal.js';

export interface BuildFlags extends Target {
  readonly output?: string;
  readonly format?: Format;
  readonly check?: boolean;
  readonly explain?: boolean;
  readonly emitOverlay?: string;
  readonly watch?: boolean;
  readonly quiet?: boolean;
  readonly report?: 'github';
}

export async function build(flags: BuildFlags): Promise<ExitCode> {
  const [unusedConfig] = flags.file !== undefined && flags.config === undefined ? findConfigs() : [];
  if (unusedConfig && !flags.quiet)
    say(`A file is named, so ${unusedConfig} is not used. To run its transforms, add --config.`);
  if (!flags.watch) return buildOnce(flags);

  if (flags.file === '-') throw usageError('--watch cannot watch stdin.');
  const { watchAndRerun } = await import('../watch.js');
  await watchAndRerun(async (touched, written) => void (await buildOnce(flags, touched, written)));
  say('Watching for changes. Ctrl+C stops.');
  return EXIT.success;
}

async function buildOnce(flags: BuildFlags, touched?: Set<string>, written?: Set<string>): Promise<ExitCode> {
  let isStdoutTaken = false;
  const annotate = async (findings: readonly Finding[]) => {
    if (flags.report) await printAnnotations(findings, isStdoutTaken);
  };
  return reportingFailure(async () => {
    const jobs = withOutputs(await loadJobs(flags, touched), flags);
    isStdoutTaken = flags.emitOverlay === '-' || jobs.some((job) => job.outputs.includes('-'));
    const builds = (await buildJobs(jobs, touched)).map(withDanglingReferences);
    refuseToReplaceInput(flags.emitOverlay, builds);
    const findings = builds.flatMap((each) => each.findings);
    await printFindings(findings, { lineText: lineTextOf(builds) });
    await annotate(builds.flatMap(findingsWithFiles));
    if (findings.some(isError)) {
      say('Nothing was written.');
      return EXIT.findings;
    }
    const stale = await writeOrCheck(builds, flags, written);
    await printFindings(stale);
    await annotate(stale);
    return exitCodeFor(stale);
  }, annotate);
}

/** With `--check` it writes nothing, and returns a finding for each stale output. */
async function writeOrCheck(
  builds: readonly Build[],
  flags: BuildFlags,
  written?: Set<string>,
): Promise<Finding[]> {
  showProgress('Writing');
  const outputs: OutputFile[] = [];
  for (const each of builds) outputs.push(...(await renderOutputs(each, flags)));
  if (!flags.quiet) {
    for (const { job, steps } of builds) {
      if (steps.length > 0)
        sayAll([job.name ?? inputName(job), ...describeSteps(steps, flags.explain ?? false)]);
    }
  }
  if (flags.check) return findStale(outputs, flags);

  const files = outputs.map(({ path }) => path).filter((path) => path !== '-');
  for (const path of files) written?.add(resolve(path));
  await writeOutputs(outputs);
  if (!flags.quiet) sayAll(files.map((path) => `Wrote ${path}`));
  return [];
}

function withOutputs(jobs: readonly Job[], { output, emitOverlay, check }: BuildFlags): Job[] {
  if (jobs.length > 1 && (output ?? emitOverlay) !== undefined) {
    throw usageError(
      `The config has ${jobs.length} jobs, and ${output ? '--output' : '--emit-overlay'} is for one.`,
    );
  }
  const settled = jobs.map((job) => ({
    ...job,
    outputs: output ? [output] : job.outputs.length > 0 ? job.outputs : ['-'],
  }));
  const paths = [...settled.flatMap((job) => job.outputs), ...(emitOverlay ? [emitOverlay] : [])];
  if (check && paths.includes('-'))
    throw usageError('--check needs an output file to compare with.', 'Name it with -o.');
  const keys = new Set<string>();
  const repeated = paths.find((path) => keys.has(fileKey(path)) || !keys.add(fileKey(path)));
  if (repeated)
    throw usageError(
      `Two outputs go to ${repeated === '-' ? 'stdout' : repeated}.`,
      'Give each its own file.',
    );
  return settled;
}

async function renderOutputs(
  { job, steps, document, source }: Build,
  flags: BuildFlags,
): Promise<OutputFile[]> {
  const outputs: OutputFile[] = [];
  for (const path of job.outputs) {
    if (/\.html?$/i.test(path)) {
      const { standalonePage } = await import('../../serve/page.js');
      outputs.push({ path, data: await standalonePage(document) });
    } else {
      outputs.push({
        path,
        data: encodeDocument(document, {
          format: formatForOutput(path, source) ?? flags.format,
          like: source,
          path: path === '-' ? undefined : path,
        }),
      });
    }
  }
  if (flags.emitOverlay) {
    const { overlayBetween } = await import('../../overlay/emit.js');
    const overlay = overlayBetween(steps[0]?.input ?? document, document, {
      title: `Finish ${document.info?.title ?? 'the document'}`,
    });
    outputs.push({
      path: flags.emitOverlay,
      data: encodeData(overlay, { format: formatOfPath(flags.emitOverlay) }),
    });
  }
  return outputs;
}

async function findStale(outputs: readonly OutputFile[], { quiet }: BuildFlags): Promise<Finding[]> {
  const stale: Finding[] = [];
  for (const { path, data } of outputs) {
    const onDisk = await readFile(path).catch(() => undefined);
    if (onDisk?.equals(Buffer.from(data))) {
      if (!quiet) say(`${path} is up to date.`);
      continue;
    }
    const message = onDisk ? 'This file is stale: a build would change it.' : 'This file has not been built.';
    stale.push({
      ...errorAt('', 'stale-output', message, 'Run "oasmith build", and commit the result.'),
      file: path,
    });
  }
  return stale;
}
