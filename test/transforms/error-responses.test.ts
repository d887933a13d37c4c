import { expect } from 'chai';
import { audit, validate } from '../../src/index.js';
import { errorResponses } from '../../transforms/error-responses.js';
import { extendPreset } from '../../transforms/presets/preset.js';
import { BUILT_IN_PRESETS } from '../../transforms/presets/resolve.js';
import { brief, documentWith, thrownFindings } from '../support/documents.js';

const post = {
  security: [{ key: [] }],
  parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
  requestBody: { content: { 'application/json': { schema: { type: 'object' }, example: {} } } },
  responses: { 410: { description: 'Gone' } },
};
const components = { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } };

describe('error presets', () => {
  for (const [preset, { responses }] of Object.entries(BUILT_IN_PRESETS)) {
    it(`${preset} gives valid documents, whose examples fit and show their own status`, async () => {
      for (const version of ['3.0', '3.1']) {
        const input = documentWith({ paths: { '/a/{id}': { post } }, components }, version);
        const result = errorResponses({ preset, codes: Object.keys(responses), fill: true })(input);
        expect(
          brief([...(await validate(result)), ...audit(result, { undeclared: true }).findings]),
        ).to.deep.equal([]);
        const [{ example }] = Object.values(result.paths['/a/{id}'].post.responses[410].content);
        expect(JSON.stringify(example))
          .to.include('Gone')
          .and.not.to.match(/404|Not Found/i);
      }
    });
  }

  it('change and drop business errors as they do statuses', () => {
    const errors = { A: { status: 409, summary: 'a' }, B: { status: 409, summary: 'b' } };
    const base = extendPreset(BUILT_IN_PRESETS.fastapi, { errors });
    expect(extendPreset(base, { errors: { A: { status: 410 }, B: null } }).errors).to.deep.equal({
      A: { status: 410, summary: 'a' },
    });
    expect(
      brief(thrownFindings(() => extendPreset(base, { errors: { C: null, D: { status: 409 } } }))),
    ).to.deep.equal(['invalid-option /errors/C', 'invalid-option /errors/D']);
  });

  it('refuse content beside a reference, and a replacement that the preset lacks', () => {
    const preset = { responses: { 404: { $ref: '#/components/responses/A', example: {} } } };
    expect(brief(thrownFindings(() => errorResponses({ preset })))).to.deep.equal([
      'unknown-option /preset/responses/404/example',
    ]);
    expect(brief(thrownFindings(() => errorResponses({ replace: [418] })))).to.deep.equal([
      'invalid-option /replace/0',
    ]);
  });
});
