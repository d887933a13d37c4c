import { expect } from 'chai';
import { applyOverlay } from '../../transforms/apply-overlay.js';
import { brief, documentWith, thrownFindings } from '../support/documents.js';

const overlayOf = (actions, version = '1.1.0') => ({
  overlay: version,
  info: { title: 'Test', version: '1' },
  actions,
});
const apply = (document, actions, version) =>
  applyOverlay({ overlay: overlayOf(actions, version) })(document);

describe('applyOverlay', () => {
  it('refuses a bad overlay at once, and says where', () => {
    const faults = (...given) => brief(thrownFindings(() => applyOverlay({ overlay: overlayOf(...given) })));
    expect(
      faults([{ target: '$[' }, { target: '$', copy: 'x' }, { target: '$' }, { target: '$' }]),
    ).to.deep.equal([
      'invalid-overlay /overlay/actions/0/target',
      'invalid-overlay /overlay/actions/1/copy',
      'invalid-overlay /overlay/actions/3',
    ]);
    expect(faults([{ target: '$', copy: '$' }], '1.0.0')).to.deep.equal([
      'invalid-overlay /overlay/actions/0/copy',
    ]);
  });

  it('shares what it leaves alone', () => {
    const input = documentWith({ paths: { '/a': { get: {} }, '/b': { get: {} } } });
    const output = apply(input, [{ target: "$.paths['/a'].get", update: { summary: 'A' } }]);
    expect(output.paths['/b']).to.equal(input.paths['/b']);
  });

  it('returns its input when the actions undo each other', () => {
    const input = documentWith({ servers: [{ url: '/' }] });
    const actions = [
      { target: '$.servers', remove: true },
      { target: '$', update: { servers: [{ url: '/' }] } },
    ];
    expect(apply(input, actions)).to.equal(input);
  });

  it('removes matches that lie within each other, and changes a repeated match once', () => {
    const input = documentWith({ 'x-a': [[1, 2], 1, [2, 1, [1]]] });
    expect(apply(input, [{ target: '$.x-a..[?@ == 1 || @[0] == 1]', remove: true }])['x-a']).to.deep.equal([
      [2],
    ]);
    expect(apply(input, [{ target: '$.x-a[0, 0]', update: 3 }])['x-a'][0]).to.deep.equal([1, 2, 3]);
  });

  it('replaces a value of another type under 1.0 alone', () => {
    const input = documentWith({ 'x-a': 'text' });
    const actions = [{ target: '$', update: { 'x-a': ['list'] } }];
    expect(apply(input, actions, '1.0.0')['x-a']).to.deep.equal(['list']);
    expect(brief(thrownFindings(() => apply(input, actions)))).to.deep.equal(['invalid-overlay /x-a']);
  });

  it('takes __proto__ for a key like any other', () => {
    const update = JSON.parse('{"__proto__":{"polluted":true}}');
    const output = apply(documentWith({ 'x-a': {} }), [{ target: '$.x-a', update }]);
    expect(JSON.stringify(output['x-a'])).to.equal('{"__proto__":{"polluted":true}}');
    expect({}).not.to.have.property('polluted');
  });

  it('fails if it leaves no OpenAPI document', () => {
    for (const change of [{ remove: true }, { update: '2.0' }]) {
      const findings = thrownFindings(() => apply(documentWith(), [{ target: '$.openapi', ...change }]));
      expect(brief(findings)).to.deep.equal(['invalid-overlay /openapi']);
    }
  });

  it('refuses a reference to no reusable action, and one with fields of its own', () => {
    const findingsFor = (action) => {
      const overlay = {
        overlay: '1.2.0',
        info: { title: 'T', version: '1' },
        components: { actions: { mark: {} } },
      };
      return thrownFindings(() =>
        applyOverlay({ overlay: { ...overlay, actions: [{ target: '$', ...action }] } }),
      );
    };
    expect(findingsFor({ $ref: '#/components/actions/mrk' })[0]).to.include({
      pointer: '/overlay/actions/0/$ref',
      hint: 'Did you mean "#/components/actions/mark"?',
    });
    expect(findingsFor({ $ref: '#/components/actions/mark', remove: true })[0].pointer).to.equal(
      '/overlay/actions/0/remove',
    );
  });
});
