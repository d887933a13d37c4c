import { expect } from 'chai';
import { compile } from 'oasmith/builder';
import documentation from '../../examples/code-first/docs/index.js';
import config from '../../examples/code-first/oasmith.config.js';
import { audit } from '../../src/audit/audit.js';
import { run } from '../../src/pipeline/run.js';
import { validate } from '../../src/validate/validate.js';

describe('the code-first example', () => {
  it('goes through its transforms and passes its audit', async () => {
    const { document, findings } = run(compile(documentation), config.transforms);
    expect([findings, await validate(document), audit(document, config.audit).findings]).to.deep.equal([
      [],
      [],
      [],
    ]);
    expect(document.paths['/books/{id}'].get.responses).to.include.keys('200', '401', '404');
    expect(document.paths['/health'].get.security).to.deep.equal([]);
    expect(document.components.schemas).to.include.keys('Book', 'Money');
  });
});
