import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { run } from '../../src/pipeline/run.js';
import { injectExamples } from '../../transforms/inject-examples.js';
import { documentWithBody } from '../support/bodies.js';
import { readYaml } from '../support/documents.js';

const cases = ['example-verdicts.yaml', 'more-verdicts.yaml', 'text-and-warning-verdicts.yaml'].flatMap(
  (file) => readYaml(new URL(file, import.meta.url)),
);

const failsAudit = (body) =>
  audit(documentWithBody(body), { scope: [] }).findings.some(({ severity }) => severity === 'error');

describe('verdicts', () => {
  for (const { name, valid, warns, ...body } of cases) {
    it(name, () => {
      expect(failsAudit(body)).to.equal(valid === false);
      const { examples, findings } = audit(documentWithBody(body));
      if (valid === 'unchecked') expect(examples.unchecked).to.equal(1);
      if (valid === true && !/xml/.test(body.mediaType)) expect(examples.unchecked).to.equal(0);
      const opinions = findings.map(({ code }) => code).filter((code) => /^(suspect|wrong)-/.test(code));
      expect(opinions).to.deep.equal(warns ? [warns] : []);
    });
  }

  const ofJson = cases.filter(
    (each) => !each.mediaType && !each.components && each.schema && 'example' in each,
  );

  it('stay the same deep inside, behind a reference and a composition', () => {
    for (const { name, valid, schema, example, schemas, ...body } of ofJson) {
      const inner = { allOf: [{ $ref: '#/components/schemas/Inner' }] };
      const nested = {
        ...body,
        schemas: { ...schemas, Inner: schema },
        schema: { anyOf: [{ type: 'string' }, { properties: { list: { items: inner } }, type: 'object' }] },
        example: { list: [example] },
      };
      expect(failsAudit(nested), name).to.equal(valid === false);
    }
  });

  it('are the same for injectExamples', () => {
    // injectExamples parses JSON text, so it finds what the audit only suspects.
    for (const { name, valid, example, ...body } of ofJson.filter((each) => !each.warns)) {
      const named = { one: { value: example } };
      const examples = body.in === 'request' ? { request: named } : { responses: { 200: named } };
      const { findings } = run(documentWithBody(body), [
        injectExamples({ operations: { 'POST /things': examples } }),
      ]);
      expect(
        findings.some(({ severity }) => severity === 'error'),
        name,
      ).to.equal(valid === false);
    }
  });
});
