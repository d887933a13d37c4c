/** What the preview adds to each page: links to the others, the build's errors, and reloading. */

import { countOf } from '../../document/describe.js';
import { markupLines, markupText } from '../../report/escape.js';
import type { Page } from '../../report/page.js';

export const EVENTS_PATH = '/events';
export const TOOLBAR_HEIGHT = 44;

export interface Link {
  readonly label: string;
  readonly href: string;
  readonly isCurrent: boolean;
}

export interface Toolbar {
  readonly revision: string;
  readonly pages: readonly Link[];
  /** The jobs of the config, if it has several. */
  readonly jobs: readonly Link[];
  /** The errors of a build that still gave a document, as text for a terminal. */
  readonly errors?: { readonly count: number; readonly text: string };
}

const STYLE = `
body { padding-top: ${TOOLBAR_HEIGHT}px; }
#toolbar, #build-errors { position: fixed; z-index: 1000; box-sizing: border-box; font: 14px/1.5 system-ui, sans-serif; }
#toolbar {
  inset: 0 0 auto; height: ${TOOLBAR_HEIGHT}px; display: flex; align-items: center; gap: 4px; padding: 0 20px;
  overflow-x: auto; white-space: nowrap; background: #1c2330; color: #fff;
}
#toolbar b { margin-right: 16px; }
#toolbar span { flex: 1; }
#toolbar a { padding: 4px 12px; border-radius: 6px; color: #c5cedb; text-decoration: none; }
#toolbar a:hover, #toolbar a[aria-current="true"] { background: #36415a; color: #fff; }
#build-errors { inset: auto 0 0; max-height: 45vh; overflow: auto; border-top: 3px solid #c22f2f; background: #fff3f3; color: #1c2330; }
#build-errors summary { padding: 8px 20px; color: #c22f2f; font-weight: bold; cursor: pointer; }
#build-errors pre { margin: 0; padding: 0 20px 16px; background: none; white-space: pre-wrap; }
`;

/** A browser has six connections for a server, so a page that is out of sight gives its own back. */
const RELOAD_SCRIPT = `{
  const { revision } = document.getElementById('toolbar').dataset;
  let events;
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource('${EVENTS_PATH}');
    events.onmessage = ({ data }) => data === revision || location.reload();
  };
  document.addEventListener('visibilitychange', listen);
  listen();
}`;

export function withToolbar(page: Page, { revision, pages, jobs, errors }: Toolbar): Page {
  const links = `${pages.map(anchor).join('')}<span></span>${jobs.map(anchor).join('')}`;
  const bar = `<nav id="toolbar" data-revision="${revision}"><b>oasmith</b>${links}</nav>`;
  return {
    ...page,
    style: page.style + STYLE,
    body: [bar, page.body, errors ? errorPanel(errors) : ''].join('\n'),
    scripts: [RELOAD_SCRIPT, ...(page.scripts ?? [])],
    allow: [...(page.allow ?? []), "connect-src 'self'"],
  };
}

function anchor({ label, href, isCurrent }: Link): string {
  return `<a href="${href}" aria-current="${isCurrent}">${markupText(label)}</a>`;
}

function errorPanel({ count, text }: NonNullable<Toolbar['errors']>): string {
  const summary = `<summary>The build has ${countOf(count, 'error')}</summary>`;
  return `<details id="build-errors" role="alert" open>${summary}<pre>${markupLines(text)}</pre></details>`;
}
