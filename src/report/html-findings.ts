/** The searchable list of findings. Without scripts it is still a complete list. */
import { type Finding, isError } from '../pipeline/findings.js';
import { describeGroup, type Entry, entriesOf } from './by-example.js';
import { excerptOf } from './code-frame.js';
import { markupText } from './escape.js';
import type { ReportOptions } from './options.js';
import { groupFindings, positionIn } from './summary.js';

/**
 * A browser takes many seconds over thousands of elements. So only a batch is in the list, and the rest
 * wait in a `noscript`, one on each line: mere text while scripts run, and the rest of the list otherwise.
 */
const BATCH = 200;

export const SEARCH_SCRIPT = String.raw`{
  const [controls, query, kind, count, list, rest, more] =
    ['controls', 'query', 'kind', 'count', 'findings', 'rest', 'more'].map((id) => document.getElementById(id));
  const items = [...[...list.children].map((item) => item.outerHTML), ...rest.textContent.split('\n').slice(1, -1)];
  const CHARACTERS = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", '#91': '[' };
  const textOf = (item) =>
    item.replace(/<[^>]*>/g, '').replace(/&(#?\w+);/g, (_, name) => CHARACTERS[name] ?? ' ').toLowerCase();
  const texts = [];
  const show = (most) => {
    const words = query.value.toLowerCase().match(/\S+/g) ?? [];
    const matches = items.filter((item, index) =>
      (!kind.value || item.startsWith('<li data-kind="' + kind.value + '"')) &&
      words.every((word) => (texts[index] ??= textOf(item)).includes(word)));
    list.innerHTML = matches.slice(0, most).join('');
    count.textContent = matches.length + ' of ' + items.length;
    more.hidden = matches.length <= most;
  };
  controls.addEventListener('input', () => show(${BATCH}));
  more.addEventListener('click', () => show(list.children.length + ${BATCH}));
  controls.hidden = false;
  show(${BATCH});
}`;

export function searchableFindings(findings: readonly Finding[], options: ReportOptions): string {
  const groups = groupFindings(findings).map((group) => ({ ...group, entries: entriesOf(group) }));
  const kinds = groups.map((group) => {
    const label = `${group.code} (${describeGroup(group, group.entries)})`;
    return `<option value="${markupText(`${group.severity} ${group.code}`)}">${markupText(label)}</option>`;
  });
  const items = groups.flatMap((group) => group.entries).map((entry) => entryItem(entry, options));
  return `<div id="controls" class="search" hidden>
<input id="query" type="search" placeholder="Search by name, path, file or message" aria-label="Search the findings">
<select id="kind" aria-label="Kind of finding"><option value="">All kinds</option>${kinds.join('')}</select>
<span id="count" class="faint" role="status"></span>
</div>
<ol id="findings" class="cards">${items.slice(0, BATCH).join('\n')}</ol>
<noscript id="rest">${['<ol class="cards">', ...items.slice(BATCH), '</ol>'].join('\n')}</noscript>
<button id="more" type="button" hidden>Show more</button>`;
}

export function findingItem(finding: Finding, options: ReportOptions): string {
  return entryItem({ findings: [finding] }, options);
}

function entryItem({ example, findings }: Entry, options: ReportOptions): string {
  const [first] = findings as [Finding];
  const level = isError(first) ? 'error' : 'warning';
  const details = findings.map((finding) => findingDetails(finding, level, options));
  return [
    `<li data-kind="${markupText(`${first.severity} ${first.code}`)}">`,
    `<p><b class="${level}">${level}</b> <span class="faint">${markupText(first.code)}</span> `,
    example === undefined ? '</p> ' : `<code>${markupText(example)}</code></p> `,
    ...(example === undefined ? details : details.map((each) => `<div class="finding">${each}</div> `)),
    '</li>',
  ].join('');
}

function findingDetails(finding: Finding, level: string, options: ReportOptions): string {
  const { message, pointer, step, hint } = finding;
  const place = [positionIn(finding, options), pointer, step && `(in ${step})`].filter(Boolean).join(' · ');
  const excerpt = excerptOf(finding, options);
  const caret = `<b class="${level}">^</b>`;
  return [
    `<p>${markupText(message)}</p> <code class="faint">${markupText(place)}</code> `,
    excerpt ? `<pre>${markupText(excerpt.text)}&#10;${' '.repeat(excerpt.indent)}${caret}</pre>` : '',
    hint ? `<p><span class="good">Hint:</span> ${markupText(hint)}</p>` : '',
  ].join('');
}
