import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { formatReport, REPORT_FORMATS } from '../../src/report/index.js';
import { documentWithBody } from '../support/bodies.js';
import { documentWith } from '../support/documents.js';

describe('reports of an audit', () => {
  const item = { required: ['name', 'kind'], properties: { example: { type: 'string' } } };
  const schemas = { Pets: { items: item, examples: [[{ nmae: 1, example: 1 }, { nmae: 1 }]] } };
  const result = audit(documentWithBody({ schema: {}, example: 1, schemas }));

  it('show the violations of one example together, and missing properties in one line', async () => {
    expect((await formatReport(result, 'text')).split('\n').slice(0, 9)).to.eql([
      'invalid-example (5 errors in 1 example)',
      '',
      '  /components/schemas/Pets/examples/0',
      '    /0',
      '    The required properties "name" and "kind" are missing. The same in 1 more item.',
      '    Hint: Is "nmae" a misspelling of "name"? The schema is at /components/schemas/Pets/items.',
      '    /0/example',
      '    Expected a string, found the number 1.',
      '    Hint: Put the value in quotes. Run with --fix to mend this.',
    ]);
    expect((await formatReport(result, 'html')).match(/<li data-kind="error invalid/g)).to.have.length(1);
  });

  for (const format of REPORT_FORMATS) {
    it(`have the second figure in ${format}, and say when there is nothing to cover`, async () => {
      expect(await formatReport(result, format)).to.match(
        /Operations whose bodies all show an example|"operations": \{/,
      );
      const empty = await formatReport(audit(documentWith()), format);
      expect(empty)
        .to.match(/nothing to cover|"nothingToCover": true/)
        .and.not.match(/[ >]100%[ <]/);
    });
  }
});
