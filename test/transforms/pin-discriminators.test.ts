import { expect } from 'chai';
import { run } from '../../src/pipeline/run.js';
import { createChecker } from '../../src/schema/checker.js';
import { pinDiscriminators } from '../../transforms/pin-discriminators.js';
import { brief, documentWith } from '../support/documents.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const KINDS = ['Kiln', 'Gas', 'Wood', 'Anagama'];
const schemas = {
  Any: { oneOf: KINDS.map(ref) },
  Kiln: { properties: { kind: { type: 'string' } }, discriminator: { propertyName: 'kind' } },
  Gas: { allOf: [ref('Kiln')] },
  Wood: { allOf: [ref('Kiln')] },
  Anagama: { allOf: [ref('Wood')] },
};

describe('pinDiscriminators', () => {
  for (const version of ['3.0', '3.1']) {
    it(`makes the payload of each class fit its own branch alone, in ${version}`, () => {
      const document = pinDiscriminators()(documentWith({ components: { schemas } }, version));
      const checker = createChecker(document);
      for (const kind of KINDS) {
        const fits = document.components.schemas.Any.oneOf.map(
          (branch) => checker.check({ value: branch, pointer: '' }, { value: { kind } }).status === 'valid',
        );
        expect(fits, kind).to.deep.equal(KINDS.map((each) => each === kind));
      }
      expect(pinDiscriminators()(document)).to.equal(document);
    });
  }

  it('warns of each example that it makes invalid, and of no other', () => {
    const examples = { right: { kind: 'Gas' }, unlisted: { kind: 'gas-fired' }, invalid: { kind: 1 } };
    const uses = Object.entries(examples).map(([name, example]) => [
      name,
      { items: ref('Gas'), example: [example] },
    ]);
    const input = documentWith({ components: { schemas: { ...schemas, ...Object.fromEntries(uses) } } });
    const { findings } = run(input, pinDiscriminators());
    expect(brief(findings)).to.deep.equal(['invalid-example /components/schemas/unlisted/example']);
    expect(findings[0]).to.include({ severity: 'warning' });
    expect(findings[0].message).to.include('"gas-fired"');
  });
});
