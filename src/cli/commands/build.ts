import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { writeFileAtomic } from '../../io/atomic.js';
import type { Format } from '../../io/source.js';
import { encodeData, encodeDocument, formatForOutput, formatOfPath } from '../../io/write.js';
import { errorAt, type Finding, isError } from '../../pipeline/findings.js';
import { findConfigs, loadJobs, type Target } from '../config.js';
import { EXIT, type ExitCode, exitCodeFor, usageError } from '../exit.js';
import { type Build, buildJobs, inputName, type Job, lineTextOf, refuseToReplaceInput } from '../job.js';
import { describeSteps } from '../summary.js';
import { printFindings, printOutput, say, sayAll, showProgress } from '../terminal.js';

export interface BuildFlags extends Target {
  readonly output?: string;
  readonly format?: Format;
  readonly check?: boolean;
  readonly explain?: boolean;
  readonly emitOverlay?: string;
  readonly watch?: boolean;
  readonly quiet?: boolean;
}

interface Output {
  readonly path: string;
  readonly bytes: Uint8Array;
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
  const builds = await buildJobs(withOutputs(await loadJobs(flags, touched), flags), touched);
  refuseToReplaceInput(flags.emitOverlay, builds);
  const findings = builds.flatMap((each) => each.findings);
  await printFindings(findings, { lineText: lineTextOf(builds) });
  if (findings.some(isError)) {
    say('Nothing was written.');
    return EXIT.findings;
  }

  showProgress('Writing');
  const outputs: Output[] = [];
  for (const each of builds) outputs.push(...(await renderOutputs(each, flags)));
  if (!flags.quiet) {
    for (const { job, steps } of builds) {
      if (steps.length > 0)
        sayAll([job.name ?? inputName(job), ...describeSteps(steps, flags.explain ?? false)]);
    }
  }
  if (flags.check) return checkOutputs(outputs, flags);

  for (const { path, bytes } of outputs) {
    if (path === '-') printOutput(bytes);
    else {
      written?.add(resolve(path));
      await writeFileAtomic(path, bytes);
      if (!flags.quiet) say(`Wrote ${path}`);
    }
  }
  return EXIT.success;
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
  const repeated = paths.find(
    (path, index) => paths.findIndex((each) => resolve(each) === resolve(path)) < index,
  );
  if (repeated)
    throw usageError(
      `Two outputs go to ${repeated === '-' ? 'stdout' : repeated}.`,
      'Give each its own file.',
    );
  return settled;
}

async function renderOutputs({ job, input, document, source }: Build, flags: BuildFlags): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const path of job.outputs) {
    if (/\.html?$/i.test(path)) {
      const { standalonePage } = await import('../../serve/page.js');
      outputs.push({ path, bytes: Buffer.from(await standalonePage(document)) });
    } else {
      outputs.push({
        path,
        bytes: encodeDocument(document, {
          format: formatForOutput(path, source) ?? flags.format,
          like: source,
        }),
      });
    }
  }
  if (flags.emitOverlay) {
    const { overlayBetween } = await import('../../overlay/emit.js');
    const overlay = overlayBetween(input, document, {
      title: `Finish ${document.info?.title ?? 'the document'}`,
    });
    outputs.push({
      path: flags.emitOverlay,
      bytes: encodeData(overlay, { format: formatOfPath(flags.emitOverlay) }),
    });
  }
  return outputs;
}

async function checkOutputs(outputs: readonly Output[], { quiet }: BuildFlags): Promise<ExitCode> {
  const stale: Finding[] = [];
  for (const { path, bytes } of outputs) {
    const onDisk = await readFile(path).catch(() => undefined);
    if (onDisk?.equals(bytes)) {
      if (!quiet) say(`${path} is up to date.`);
      continue;
    }
    const message = onDisk ? 'This file is stale: a build would change it.' : 'This file has not been built.';
    stale.push({
      ...errorAt('', 'stale-output', message, 'Run "oasmith build", and commit the result.'),
      file: path,
    });
  }
  await printFindings(stale);
  return exitCodeFor(stale);
}
