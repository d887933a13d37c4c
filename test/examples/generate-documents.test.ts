import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'chai';
import fc from 'fast-check';
import { audit } from '../../src/audit/audit.js';
import { deepFreeze } from '../../src/document/json.js';
import { run } from '../../src/pipeline/run.js';
import { generateExamples } from '../../transforms/generate-examples.js';
import { documentWith, realDocuments } from '../support/documents.js';

const pointersOf = (findings, code) =>
  findings.filter((finding) => finding.code === code).map(({ pointer }) => pointer);

const examplesFor = (schemas) =>
  run(documentWith({ components: { schemas } }), [generateExamples()]).document.components.schemas;

describe('generateExamples', () => {
  it('leaves real documents with no gap but those it warns of, and no new fault', () => {
    let closed = 0;
    for (const { name, document: input } of realDocuments().filter((_, index) => index % 2 === 0)) {
      const { document, findings } = run(deepFreeze(input), [generateExamples()]);
      const [before, after] = [audit(input), audit(document)];
      expect(pointersOf(after.findings, 'missing-example'), name).to.have.members(
        pointersOf(findings, 'ungenerated-example'),
      );
      expect(pointersOf(after.findings, 'invalid-example'), name).to.deep.equal(
        pointersOf(before.findings, 'invalid-example'),
      );
      expect(run(document, [generateExamples()]).document, name).to.equal(document);
      closed += after.coverage.covered - before.coverage.covered;
    }
    expect(closed).to.be.above(50);
  });

  it('gives a schema the same example whatever else the document holds', () => {
    const Ticket = {
      type: 'object',
      properties: {
        id: { type: 'string', format: 'uuid' },
        seat: { type: 'string', pattern: '^Q[a-f]{9}$' },
      },
    };
    const crowded = examplesFor({ Before: structuredClone(Ticket), Ticket, After: { type: 'string' } });
    expect(crowded.Ticket.examples).to.have.length(1);
    expect(crowded.Ticket).to.deep.equal(examplesFor({ Ticket }).Ticket);
  });

  it('writes only what plain Ajv accepts, for random schemas', () => {
    const some = (fields) =>
      fc.record(fields, { requiredKeys: Object.keys(fields).slice(0, 1), noNullPrototype: true });
    const small = fc.nat(4);
    const name = fc.constantFrom('id', 'name', 'tags');
    const { schema } = fc.letrec((tie) => {
      const branches = fc.array(tie('schema'), { minLength: 1, maxLength: 3 });
      return {
        schema: fc.oneof(
          { maxDepth: 3 },
          some({
            type: fc.constantFrom('integer', 'number'),
            minimum: small,
            exclusiveMaximum: fc.nat(30),
            multipleOf: fc.constantFrom(0.5, 3),
          }),
          some({
            type: fc.constant('string'),
            minLength: small,
            maxLength: fc.nat(30),
            pattern: fc.constantFrom('^\\d+$', 'x'),
          }),
          some({ enum: fc.subarray([1, 'a', null, true], { minLength: 1 }) }),
          some({
            type: fc.constant('array'),
            items: tie('schema'),
            minItems: small,
            uniqueItems: fc.boolean(),
          }),
          some({
            properties: fc.dictionary(name, tie('schema'), { noNullPrototype: true }),
            required: fc.uniqueArray(name),
            additionalProperties: fc.boolean(),
            not: tie('schema'),
          }),
          ...['allOf', 'anyOf', 'oneOf'].map((keyword) => some({ [keyword]: branches })),
        ),
      };
    });
    const ajv = new Ajv2020({ strict: false, validateSchema: false });
    let written = 0;
    const isSound = (Thing) => {
      const { examples = [] } = examplesFor({ Thing }).Thing;
      written += examples.length;
      return examples.every((value) => ajv.validate(Thing, value));
    };
    fc.assert(fc.property(schema, isSound), { seed: 1, numRuns: 120 });
    // Many random schemas contradict themselves, but a generator that gave up on all would pass unnoticed.
    expect(written).to.be.above(80);
  });
});
