/** The shell of every page that oasmith makes: one file, under a policy that lets only its own scripts run. */
import { createHash } from 'node:crypto';
import { markupText } from './escape.js';

export interface Page {
  /** Text, not markup. */
  readonly title: string;
  readonly style: string;
  readonly body: string;
  /** They run in this order, once the body is parsed. */
  readonly scripts?: readonly string[];
  /** What the content security policy allows besides, such as `connect-src 'self'`. */
  readonly allow?: readonly string[];
  /** Where images may come from, besides `data:` addresses. */
  readonly images?: readonly string[];
}

/** The content security policy: nothing loads or runs but what the page names. */
export function policyOf({ scripts = [], allow = [], images = [] }: Page): string {
  const hashes = scripts.map((script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  return [
    "default-src 'none'",
    `script-src ${hashes.join(' ') || "'none'"}`,
    "style-src 'unsafe-inline'",
    ['img-src data:', ...images].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    ...allow,
  ].join('; ');
}

export function renderPage(page: Page): string {
  const { title, style, body, scripts = [] } = page;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyOf(page)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${markupText(title)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
${body}
${scripts.map((script) => `<script>${script}</script>\n`).join('')}</body>
</html>
`;
}
