import { expect } from 'chai';
import fc from 'fast-check';
import { isComponentName } from '../../src/document/components.js';
import { sanitizeName, toCase } from '../../transforms/rename-components/spelling.js';
import { renameComponents } from '../../transforms/rename-components.js';
import { brief, thrownFindings } from '../support/documents.js';

describe('renameComponents', () => {
  it('spells names in each case', () => {
    const spell = (name) =>
      ['pascal', 'camel', 'snake', 'kebab'].map((style) => toCase(name, style)).join(' ');
    expect(spell('HTTPError')).to.equal('HTTPError httpError http_error http-error');
    expect(spell('v1beta2Pod')).to.equal('V1beta2Pod v1beta2Pod v1beta2_pod v1beta2-pod');
    expect(spell('KILN_TYPE')).to.equal('KilnType kilnType kiln_type kiln-type');
    expect(spell('Page_Kiln_')).to.equal('PageKiln pageKiln page_kiln page-kiln');
    expect(spell('UserIDs')).to.equal('UserIDs userIDs user_ids user-ids');
  });

  it('gives legal names that a second run keeps', () => {
    const name = fc
      .string({ unit: fc.constantFrom(...'abAB12_-.[] é窯'), maxLength: 8 })
      .map((rest) => `a${rest}`);
    const property = fc.property(
      name,
      fc.constantFrom('pascal', 'camel', 'snake', 'kebab'),
      (text, style) => {
        const once = toCase(sanitizeName(text), style);
        expect(once).to.satisfy(isComponentName);
        expect(toCase(sanitizeName(once), style)).to.equal(once);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('refuses an illegal new name, and having nothing to do', () => {
    expect(brief(thrownFindings(() => renameComponents({ names: { A: 'a b' } })))).to.deep.equal([
      'invalid-option /names/A',
    ]);
    expect(brief(thrownFindings(() => renameComponents()))).to.deep.equal(['invalid-option']);
  });
});
