import type { AuditResult } from '../audit/result.js';
import type { ReportOptions } from './options.js';

export type { ReportOptions };

export const REPORT_FORMATS = ['text', 'json', 'github', 'sarif', 'junit', 'markdown', 'html'] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number];

type Formatter = (result: AuditResult, options: ReportOptions) => string;

const LOADERS: Record<ReportFormat, () => Promise<Formatter>> = {
  text: async () => (await import('./text.js')).formatText,
  json: async () => (await import('./escape.js')).jsonText,
  github: async () => (await import('./github.js')).formatGithub,
  sarif: async () => (await import('./sarif.js')).formatSarif,
  junit: async () => (await import('./junit.js')).formatJunit,
  markdown: async () => (await import('./markdown.js')).formatMarkdown,
  html: async () => (await import('./html.js')).formatHtml,
};

/** The whole report, ending with a line break. */
export async function formatReport(
  result: AuditResult,
  format: ReportFormat,
  options: ReportOptions = {},
): Promise<string> {
  return (await LOADERS[format]())(result, options);
}
