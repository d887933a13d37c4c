import { expect } from 'chai';
import fc from 'fast-check';
import { EVENT_ID, type Event, getScalarValue, parseEvents } from 'js-yaml';
import attempt from 'lodash-es/attempt.js';
import { parse, stringify } from 'yaml';
import { parseData } from '../../src/io/read.js';
import { stringifyData } from '../../src/io/write.js';
import { EventList } from '../../src/io/yaml/event-list.js';
import { scanEvents } from '../../src/io/yaml/scan.js';
import { type Dice, dice } from './random-text.js';

const RUNS = 200;
const WORDS = [
  ' x',
  '\xa0x',
  'a',
  'name',
  'größe',
  '日本語',
  '🌶️',
  '../a.yml#/b',
  '--x',
  "it's",
  '"',
  '\\',
  '1.5',
  'no',
  'e5',
];
const GAPS = [' ', ' ', ' ', '', '\n', '\n\n', '\n  ', ': ', ' #', ', ', '\t', '\xa0'];
const SLIPS = [
  ...' \n\t\r:-#"\'\\[]{},|>?&*!%é\xa0\x85\u2028',
  ': ',
  '- ',
  ' # c',
  '\n  ',
  '\n---\n',
  '\\U0001F336',
  '\\_',
  '\\x4',
  '\ud83c',
  '',
  '',
];

function randomText(d: Dice): string {
  return d.pick(...WORDS) + (d.below(2) ? d.pick(...GAPS) + randomText(d) : d.pick('', '', '', '\n'));
}

function randomData(d: Dice, depth = 3): unknown {
  if (depth < 3 && d.below(depth + 1) === 0)
    return d.pick<unknown>(null, -1, [], randomText(d), randomText(d));
  const items = Array.from({ length: 1 + d.below(3) }, () => randomData(d, depth - 1));
  return d.below(3) ? Object.fromEntries(items.map((item) => [d.pick(...WORDS), item])) : items;
}

/** The data as the package `yaml` writes it, in one of many styles. */
function randomStyle(d: Dice, data: unknown): string {
  const text = stringify(data, {
    indent: d.pick(2, 2, 4),
    indentSeq: d.pick(true, false),
    lineWidth: d.pick(0, 20),
    minContentWidth: 5,
    defaultKeyType: d.pick('PLAIN', 'PLAIN', 'QUOTE_DOUBLE'),
    defaultStringType: d.pick(
      'PLAIN',
      'PLAIN',
      'QUOTE_SINGLE',
      'QUOTE_DOUBLE',
      'BLOCK_FOLDED',
      'BLOCK_LITERAL',
    ),
    collectionStyle: d.below(8) ? 'any' : 'flow',
  });
  return (d.pick('', '', '# é\n\n', '---\n') + text).replaceAll('\n', d.pick('\n', '\n', '\r\n'));
}

/** Whether the scanner reads a text. If it does, it must find the events that js-yaml finds. */
function isScanned(text: string): boolean {
  const [events, story] = [scanEvents(text), JSON.stringify(text)];
  if (!events) return false;
  expect(() => parseEvents(text, {}), story).not.to.throw();
  const isNode = ({ type }: Event) => type !== EVENT_ID.DOCUMENT && type !== EVENT_ID.POP;
  const withValue = (event) => ('fast' in event ? { ...event, fast: getScalarValue(text, event) } : event);
  const expected = parseEvents(text, {}).map((event) => (isNode(event) ? withValue(event) : event.type));
  const found = Array.from({ length: events.length }, (_, id) =>
    isNode(events.at(id)) ? withValue(events.at(id)) : events.typeOf(id),
  );
  expect(JSON.stringify(found), story).to.equal(JSON.stringify(expected));
  return true;
}

describe('everyday YAML', () => {
  const sample = fc.sample(dice, { seed: 18, numRuns: RUNS });

  it('is read as the package yaml reads it, mostly without js-yaml’s parser', () => {
    const scanned = sample.filter((d) => {
      const text = randomStyle(d, randomData(d));
      if (!isScanned(text)) return false;
      return expect(parseData(text, { file: 'a.yaml' }).value, text).to.deep.equal(parse(text));
    });
    expect(scanned.length).to.be.above(RUNS / 2);
  });

  const withSlips = () =>
    sample.flatMap((d) => {
      const text = randomStyle(d, randomData(d));
      const slip = (at: number) =>
        text.slice(0, at) + d.pick(...SLIPS) + text.slice(at + d.pick(0, 0, 1, 2, 999));
      return Array.from({ length: 10 }, () => slip(d.below(text.length + 1)));
    });

  it('is left to js-yaml, or read alike, after a slip of the keyboard', () => {
    const texts = withSlips();
    expect(texts.filter(isScanned).length).to.be.within(texts.length / 10, texts.length * 0.9);
  });

  it('has the scalars that js-yaml finds in it, whichever parser read it', () => {
    let folded = 0;
    for (const text of withSlips()) {
      const events = attempt(() => parseEvents(text, {}));
      if (events instanceof Error) continue;
      const list = EventList.from(text, events);
      for (const [id, event] of events.entries()) {
        if (event.type !== EVENT_ID.SCALAR) continue;
        if (!event.fast) folded++;
        expect(list.textOf(id), JSON.stringify(text)).to.equal(getScalarValue(text, event));
      }
    }
    expect(folded).to.be.above(RUNS);
  });

  it('is written so that the package yaml reads the same data', () => {
    for (const d of sample) {
      const data = randomData(d);
      const text = stringifyData(data, { format: 'yaml' });
      expect(parse(text, { version: '1.1' }), text).to.deep.equal(data);
    }
  });
});
