import { expect } from 'chai';
import { audit } from '../../src/audit/audit.js';
import { deepFreeze } from '../../src/document/json.js';
import { createGenerator } from '../../src/examples/generate/generator.js';
import { pipe } from '../../src/pipeline/run.js';
import { createChecker } from '../../src/schema/checker.js';
import { validate } from '../../src/validate/validate.js';
import { defaultSecurity, errorResponses, injectExamples, tagGroups } from '../../transforms/index.js';

/** The four headline transforms, with a fitting example for a document's first few schemas. */
export function headlineChain(document) {
  const generator = createGenerator(createChecker(document));
  const drafts = Object.entries(document.components?.schemas ?? {})
    .slice(0, 5)
    .map(([name, value]) => [name, generator.generate({ value, pointer: '' }, { name }).value]);
  return [
    defaultSecurity({
      schemes: { chainToken: { type: 'http', scheme: 'bearer' } },
      except: { methods: ['head'] },
    }),
    errorResponses(),
    injectExamples({ schemas: Object.fromEntries(drafts) }),
    tagGroups({ groups: [{ name: 'Pets', tags: ['p*', 'P*'] }] }),
  ];
}

/** The chain leaves its input alone, keeps it valid, adds no fault, and changes nothing the second time. */
export async function expectChainToHold(input) {
  const finish = pipe(...headlineChain(deepFreeze(input)));
  const output = finish(input);
  expect(output.components.securitySchemes).to.have.property('chainToken');
  expect(await validate(output)).to.deep.equal([]);
  expect(finish(deepFreeze(output))).to.equal(output);
  const faults = (document) =>
    audit(document)
      .findings.filter(({ severity }) => severity === 'error')
      .map(({ code, pointer }) => `${code} ${pointer}`);
  expect(faults(input)).to.include.members(faults(output));
}
