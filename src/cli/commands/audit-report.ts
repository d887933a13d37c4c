import { extname } from 'node:path';
import { audit } from '../../audit/audit.js';
import type { AuditResult } from '../../audit/result.js';
import type { Finding } from '../../pipeline/findings.js';
import { formatReport, type ReportFormat } from '../../report/index.js';
import { printAnnotations } from '../annotations.js';
import { type Build, lineTextOf } from '../job.js';
import { repositoryRoot } from '../repository.js';
import { isAmong } from '../same-file.js';
import { say, usesColors, writeOutputs } from '../terminal.js';
import { packageVersion } from '../version.js';

export interface ReportFlags {
  readonly format?: ReportFormat;
  readonly output?: string;
  readonly limit?: number;
}

const FORMATS_BY_EXTENSION: Record<string, ReportFormat> = {
  '.json': 'json',
  '.sarif': 'sarif',
  '.xml': 'junit',
  '.md': 'markdown',
  '.html': 'html',
};

export function formatOf({ format, output = '-' }: ReportFlags): ReportFormat {
  return format ?? FORMATS_BY_EXTENSION[extname(output).toLowerCase()] ?? 'text';
}

export async function writeReport(
  result: AuditResult,
  builds: readonly Build[],
  flags: ReportFlags,
): Promise<void> {
  const { output = '-', limit } = flags;
  const [first] = builds;
  const title = first?.document.info?.title;
  const data = await formatReport(result, formatOf(flags), {
    title: typeof title === 'string' ? title : undefined,
    file: builds.length === 1 && typeof first?.job.input === 'string' ? first.job.input : undefined,
    root: repositoryRoot(),
    version: packageVersion(),
    colors: output === '-' && usesColors(process.stdout),
    lineText: lineTextOf(builds),
    limit,
  });
  await writeOutputs([{ path: output, data }]);

  if (formatOf(flags) === 'sarif') {
    const { describeOmitted, MOST_SARIF_RESULTS } = await import('../../report/sarif.js');
    if (result.findings.length > MOST_SARIF_RESULTS)
      say(describeOmitted(result.findings.length - MOST_SARIF_RESULTS));
  }
  if (output === '-') return;
  const { summaryLines } = await import('../../report/summary.js');
  say(`Wrote ${output}`, ...(first ? summaryLines(result) : []));
}

/** CI shows the report and not the log, so what stopped the audit goes there too. */
export async function reportFailure(
  findings: readonly Finding[],
  flags: ReportFlags,
  inputs: ReadonlySet<string>,
): Promise<void> {
  const { output = '-' } = flags;
  if (isAmong(output, inputs) || findings.some(({ code }) => code === 'unwritable-file')) return;
  if (output === '-' && formatOf(flags) === 'text') return;
  if (output === '-' && formatOf(flags) === 'github') return printAnnotations(findings, false);
  const ofNothing = audit({ openapi: '3.1.0', info: { title: '', version: '' } });
  await writeReport({ ...ofNothing, findings: [...findings] }, [], flags);
}
