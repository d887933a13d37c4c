/** Finds what a part erased by calling a setter, such as `paths()`, where it should have appended. */
import { joinWords } from '../../document/describe.js';
import { addTo } from '../../document/groups.js';
import { asList } from '../../document/json.js';
import { COMPONENT_SECTIONS, METHODS } from '../../document/nodes.js';
import { type Finding, warningAt } from '../../pipeline/findings.js';
import { extendsList, isBuilder, isKind, readValue } from '../core/state.js';
import { STATE, type State } from '../core/types.js';

const APPENDERS = {
  paths: 'addPaths',
  webhooks: 'addWebhooks',
  tags: 'addTags',
  servers: 'addServers',
  components: 'addComponents',
};
const MOST_LISTED = 3;

/** An operation, tag, server or component, with the part that added it. */
interface Entry {
  readonly label: string;
  readonly origin: string | undefined;
}

export function warnOfReplaced(before: State, after: State, part: string): Finding[] {
  return Object.entries(APPENDERS).flatMap(([field, appender]) => {
    const lost =
      field === 'components'
        ? lostComponents(before.values.components, after.values.components)
        : lostEntries(before, after, field);
    const byOrigin = new Map<string | undefined, string[]>();
    for (const { label, origin } of lost) addTo(byOrigin, origin, label);
    return [...byOrigin].map(([origin = 'an earlier part', labels]) => {
      const more = labels.length > MOST_LISTED ? [`${labels.length - MOST_LISTED} more`] : [];
      const listed = joinWords([...labels.slice(0, MOST_LISTED), ...more], 'and');
      const message = `Calling ${field}() in ${part} erases what ${origin} added: ${listed}.`;
      return warningAt(`/${field}`, 'suspect-definition', message, `Use ${appender}(), which appends.`);
    });
  });
}

function lostComponents(before: unknown, after: unknown): Entry[] {
  if (!isBuilder(before) || before === after) return [];
  const now = isBuilder(after) ? after[STATE] : { ...before[STATE], values: {} };
  return Object.values(COMPONENT_SECTIONS).flatMap((section) =>
    lostEntries(before[STATE], now, section, before[STATE].origin),
  );
}

function lostEntries(before: State, after: State, field: string, inherited?: string): Entry[] {
  if (extendsList(after.values[field], before.values[field])) return [];
  const earlier = entriesOf(readValue(before, field), field, inherited);
  const later = entriesOf(readValue(after, field), field, inherited && after.origin);
  const origins = new Map(earlier.map(({ label, origin }) => [label, origin]));
  // A part that passes on some of the earlier entries read them from `fields`, and drops the others on purpose.
  if (later.some(({ label, origin }) => origins.has(label) && origins.get(label) === origin)) return [];
  for (const { label } of later) origins.delete(label);
  return [...origins].map(([label, origin]) => ({ label, origin }));
}

function entriesOf(items: unknown, field: string, inherited: string | undefined): Entry[] {
  return asList(items)
    .filter(isBuilder)
    .flatMap((item) => {
      const { id, values, origin = inherited } = item[STATE];
      if (isKind(item, 'Paths')) return entriesOf(values.paths, field, origin);
      const name = field === 'tags' ? (values.name ?? id) : field === 'servers' ? values.url : undefined;
      const key = name ?? (field === 'paths' ? (values.route ?? id) : (id ?? values.route ?? values.name));
      const methods = isKind(item, 'PathItem') ? methodsOf(item[STATE]) : [];
      const labels = methods.length > 0 ? methods.map((method) => `${method} ${key}`) : [`"${key}"`];
      return labels.map((label) => ({ label, origin }));
    });
}

function methodsOf({ values }: State): string[] {
  const listed = [...asList(values.operations), ...asList(values.additionalOperations)].filter(isBuilder);
  return [
    ...METHODS.filter((method) => values[method]),
    ...listed.map((each) => each[STATE].values.action),
  ].map((method) => String(method).toUpperCase());
}
