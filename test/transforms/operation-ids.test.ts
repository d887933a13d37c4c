import { expect } from 'chai';
import { run } from '../../src/pipeline/run.js';
import { operationIds } from '../../transforms/operation-ids.js';
import { brief, documentWith, thrownFindings } from '../support/documents.js';

const documentOf = (paths) =>
  documentWith({ paths: Object.fromEntries(paths.map((path) => [path, { get: {} }])) });
const idsOf = ({ paths }) =>
  Object.fromEntries(Object.entries(paths).map(([path, { get }]) => [path, get.operationId]));

describe('operationIds', () => {
  it('tells operations of one name apart in a way that neither order nor other operations change', () => {
    const { document, findings } = run(documentOf(['/api-keys', '/api_keys']), operationIds());
    const ids = idsOf(document);
    expect(ids['/api-keys']).to.equal('getApiKeys');
    expect(ids['/api_keys']).to.match(/^getApiKeys_[0-9a-f]{6}$/);
    expect(brief(findings)).to.deep.equal(['name-clash /paths/~1api_keys/get']);
    expect(idsOf(operationIds()(documentOf(['/a', '/api_keys', '/api.keys', '/api-keys'])))).to.include(ids);
  });

  it('leaves a name to the operation that already has it', () => {
    const input = documentWith({ paths: { '/a': { get: {} }, '/b': { get: { operationId: 'getA' } } } });
    const ids = idsOf(operationIds()(input));
    expect(ids['/b']).to.equal('getA');
    expect(ids['/a']).to.match(/^getA_/);
  });

  it('takes a function, and falls back where a template gives nothing', () => {
    const template = (_, { method, path }) => `${method}:${path}`;
    expect(idsOf(operationIds({ template })(documentOf(['/a'])))).to.deep.equal({ '/a': 'get:/a' });
    expect(idsOf(operationIds({ template: '{tag}' })(documentOf(['/a'])))).to.deep.equal({ '/a': 'getA' });
  });

  it('refuses an unknown placeholder, and a template that YAML read as a map', () => {
    expect(thrownFindings(() => operationIds({ template: '{metod}' }))[0].hint).to.equal(
      'Did you mean "method"?',
    );
    expect(thrownFindings(() => operationIds({ template: { path: null } }))[0].hint).to.include('quotes');
  });
});
