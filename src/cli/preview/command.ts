import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { countOf } from '../../document/describe.js';
import { isError } from '../../pipeline/findings.js';
import { findingsOfFailure } from '../../serve/build-document.js';
import { loadJobs, type Target } from '../config.js';
import { usageError } from '../exit.js';
import { buildJobs, inputName, lineTextOf, withDanglingReferences } from '../job.js';
import { describeSteps } from '../summary.js';
import { printFindings, say, sayAll } from '../terminal.js';
import { watchAndRerun } from '../watch.js';
import { startServer } from './server.js';
import { createPreviewSite, type Outcome } from './site.js';

/** Resolves once the preview is being served, which it then is until the process is stopped. */
export async function preview(target: Target, { port }: { port?: number | undefined } = {}): Promise<void> {
  if (target.file === '-') throw usageError('A preview cannot watch stdin.', 'Name a file.');
  const server = await startServer(port);
  let isRunning = false;
  let failure: unknown;

  const show = (outcome: Outcome) => server.show((revision) => createPreviewSite(outcome, revision));

  const watcher = await watchAndRerun(async (touched) => {
    try {
      const jobs = (await loadJobs(target, touched)).map((job) => ({ ...job, takesSwagger: true }));
      const builds = (await buildJobs(jobs, touched)).map(withDanglingReferences);
      // The audit reads it only when its page is asked for.
      for (const { job } of builds) if (job.audit?.baseline) touched.add(resolve(job.audit.baseline));
      const outcome = { builds, findings: builds.flatMap((build) => build.findings) };
      show(outcome);
      await printOutcome(outcome);
    } catch (error) {
      const outcome = { builds: [], findings: findingsOfFailure(error) };
      show(outcome);
      // The watcher prints it.
      if (isRunning || !hasNothingToWatch(target, outcome)) throw error;
      failure = error;
    }
  });
  isRunning = true;

  if (failure) {
    await Promise.all([watcher.close(), server.close()]);
    throw failure;
  }
  say(`Preview at ${server.origin}/docs`, 'Watching for changes. Ctrl+C stops.');
}

/** A broken file can be corrected while the preview waits. A mistyped command cannot. */
function hasNothingToWatch({ file, config }: Target, { findings }: Outcome): boolean {
  const isMissing = (path: string | undefined) => path !== undefined && !existsSync(path);
  return isMissing(file) || isMissing(config) || findings.some(({ code }) => code === 'bad-usage');
}

async function printOutcome({ builds, findings }: Outcome): Promise<void> {
  await printFindings(findings, { lineText: lineTextOf(builds) });
  const errors = findings.filter(isError).length;
  if (errors > 0) return say(`The build has ${countOf(errors, 'error')}. The next save builds again.`);
  for (const { job, steps } of builds)
    sayAll([`Built ${job.name ?? inputName(job)}`, ...describeSteps(steps, false)]);
}
