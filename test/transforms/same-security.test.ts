import { expect } from 'chai';
import { run } from '../../src/pipeline/run.js';
import { defaultSecurity } from '../../transforms/default-security.js';
import { brief, documentWith } from '../support/documents.js';

describe('defaultSecurity, where the root has one more alternative', () => {
  const input = documentWith({
    security: [{ token: [] }, {}],
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  });
  const security = [{ token: [] }];

  it('does not take it for the same security', () => {
    expect(brief(run(input, defaultSecurity({ requirement: security })).findings)).to.deep.equal([
      'kept-existing /security',
    ]);
    expect(defaultSecurity({ requirement: security, overwrite: true })(input).security).to.deep.equal(
      security,
    );
  });
});
