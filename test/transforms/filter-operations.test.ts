import { expect } from 'chai';
import { filterOperations } from '../../transforms/filter-operations.js';
import { brief, thrownFindings } from '../support/documents.js';

describe('filterOperations', () => {
  it('refuses an "only" that sets no criterion', () => {
    const faults = (only) => brief(thrownFindings(() => filterOperations({ only })));
    for (const only of [{}, { tags: undefined }, { extension: { 'x-audience': undefined } }]) {
      expect(faults(only)).to.deep.equal(['invalid-option /only']);
    }
    expect(faults([() => true, { secured: false }, {}])).to.deep.equal(['invalid-option /only/2']);
  });
});
