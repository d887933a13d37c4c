import { expect } from 'chai';
import fc from 'fast-check';
import { deepFreeze } from '../../src/document/json.js';
import { noteSpelling, spellingOf } from '../../src/document/notation.js';
import { overlayBetween } from '../../src/overlay/emit.js';
import { applyOverlay } from '../../transforms/apply-overlay.js';
import { documentWith } from '../support/documents.js';

const emit = (before, after) => overlayBetween(before, after, { title: 'Changes' });
const replay = (before, after) => applyOverlay({ overlay: emit(before, after), strict: true })(before);

describe('overlayBetween', () => {
  it('writes only what differs', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ name }));
    const before = { tags: [a, b], paths: { "/it's": { get: {}, put: {} } }, 'x-kind': 'text' };
    const after = { tags: [b, c], paths: { "/it's": { get: { summary: null } } }, 'x-kind': ['list'] };
    expect(emit(before, after).actions).to.deep.equal([
      { target: '$.tags[0]', remove: true },
      { target: '$.tags', update: [c] },
      { target: "$.paths['/it\\'s'].get", update: { summary: null } },
      { target: "$.paths['/it\\'s'].put", remove: true },
      { target: "$['x-kind']", remove: true },
      { target: '$', update: { 'x-kind': ['list'] } },
    ]);
  });

  it('is a valid overlay when nothing differs', () => {
    const document = documentWith();
    expect(replay(document, structuredClone(document))).to.equal(document);
  });

  it('keeps the digits of a number that JavaScript cannot hold', () => {
    const limits = { most: 2 ** 63 };
    noteSpelling(limits, 'most', '9223372036854775807');
    const result = replay(documentWith({ 'x-limits': { most: 1 } }), documentWith({ 'x-limits': limits }));
    expect(spellingOf(result['x-limits'], 'most')).to.equal('9223372036854775807');
  });

  it('turns any value into any other', () => {
    // Few keys and leaves, so that the two values overlap.
    const key = fc.constantFrom('a', '0', '', "'\\", '__proto__');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(null, 0, false, '', 'a'),
        fc.array(tie('value'), { maxLength: 4 }),
        fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
      ),
    }));
    const document = value.map((data) => deepFreeze(documentWith({ 'x-data': data })));
    const replays = (before, after) => void expect(replay(before, after)).to.deep.equal(after);
    fc.assert(fc.property(document, document, replays), { seed: 1, numRuns: 400 });
  });
});
