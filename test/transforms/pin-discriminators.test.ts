import { expect } from 'chai';
import { createChecker } from '../../src/schema/checker.js';
import { pinDiscriminators } from '../../transforms/pin-discriminators.js';
import { documentWith } from '../support/documents.js';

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
});
