import { countOf } from '../../document/describe.js';
import type { Change } from '../../pipeline/changes.js';
import type { Step } from '../../pipeline/run.js';
import { markupLines, markupText } from '../../report/escape.js';
import { REPORT_STYLE } from '../../report/html-style.js';
import type { Page } from '../../report/page.js';

/** On a large document a step makes many thousands of changes, and a value can be a whole section. */
const MOST_CHANGES = 1000;
const LONGEST_VALUE = 2000;
/** A step with more changes than this starts folded. */
const MOST_UNFOLDED = 50;

const TONES = { added: 'good', removed: 'error', replaced: 'warning' } as const;

const STYLE = `
.step { margin-bottom: 12px; }
summary { cursor: pointer; }
.step h2 { display: inline; margin-right: 8px; }
.change { margin: 6px 0 0 16px; }
.change b { display: inline-block; width: 76px; font-weight: normal; }
`;

export function changesPage(steps: readonly Step[]): Page {
  const content = steps.map(stepSection).join('\n') || '<p class="card">There are no transforms to run.</p>';
  const title = 'What each step did';
  return { title, style: REPORT_STYLE + STYLE, body: `<main><h1>${title}</h1>\n${content}</main>` };
}

function stepSection({ name, changes }: Step, index: number): string {
  const count = changes.length === 0 ? 'no changes' : countOf(changes.length, 'change');
  const hidden = changes.length - MOST_CHANGES;
  return [
    `<details class="card step"${changes.length <= MOST_UNFOLDED ? ' open' : ''}>`,
    `<summary><h2>${index + 1}. ${markupText(name)}</h2> <span class="faint">${count}</span></summary>`,
    ...changes.slice(0, MOST_CHANGES).map(changeItem),
    hidden > 0
      ? `<p class="change">… and ${hidden} more, which <code>oasmith build --explain</code> lists.</p>`
      : '',
    '</details>',
  ].join('\n');
}

function changeItem({ kind, pointer, before, after }: Change): string {
  const heading = `<b class="${TONES[kind]}">${kind}</b> <code>${markupText(pointer || '/')}</code>`;
  const values = valueBlock(before, 'removed') + valueBlock(after, 'added');
  return `<details class="change"><summary>${heading}</summary>${values}</details>`;
}

function valueBlock(value: unknown, kind: 'added' | 'removed'): string {
  if (value === undefined) return '';
  const text = JSON.stringify(value, null, 2) ?? '';
  const shown = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  return `<pre class="${TONES[kind]}">${markupLines(shown.replace(/^/gm, kind === 'added' ? '+ ' : '- '))}</pre>`;
}
