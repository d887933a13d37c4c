/** `--report github`, for the commands whose output is something else than a report. */
import { OasmithError } from '../pipeline/error.js';
import type { Finding } from '../pipeline/findings.js';
import { repositoryRoot } from './repository.js';
import { writeOutputs } from './terminal.js';

/** GitHub reads annotations from either stream, so they leave stdout to a document or a JSON report. */
export async function printAnnotations(findings: readonly Finding[], isStdoutTaken: boolean): Promise<void> {
  if (findings.length === 0) return;
  const { formatAnnotations } = await import('../report/github.js');
  const data = formatAnnotations(findings, { root: repositoryRoot() });
  await writeOutputs([{ path: isStdoutTaken ? '/dev/stderr' : '-', data }]);
}

/** Runs a command, and lets `report` see the findings that stop it before they are printed as usual. */
export async function reportingFailure<Result>(
  command: () => Promise<Result>,
  report: (findings: readonly Finding[]) => Promise<void>,
): Promise<Result> {
  try {
    return await command();
  } catch (error) {
    const isAboutInput =
      error instanceof OasmithError && !error.findings.some(({ code }) => code === 'bad-usage');
    // The first failure is the one to tell.
    if (isAboutInput) await report(error.findings).catch(() => {});
    throw error;
  }
}
