import { join } from 'node:path';
import { expect } from 'chai';
import { deepFreeze } from '../../src/document/json.js';
import { applyOverlay } from '../../transforms/apply-overlay.js';
import { readYaml, thrownFindings } from '../support/documents.js';
import { suiteFiles } from './suites.js';

describe('the Overlay test suite', () => {
  for (const { name, path } of suiteFiles('overlay', 'compliant-sets')) {
    it(`gives the output of ${name}`, () => {
      const read = (file) => deepFreeze(readYaml(join(path, `${file}.yaml`)));
      expect(applyOverlay({ overlay: read('overlay') })(read('openapi'))).to.deep.equal(read('output'));
    });
  }

  for (const version of ['1.0', '1.1']) {
    for (const { name, path } of suiteFiles('overlay', version, 'pass')) {
      it(`accepts ${version} ${name}`, () => {
        expect(() => applyOverlay({ overlay: readYaml(path) })).not.to.throw();
      });
    }
    for (const { name, path } of suiteFiles('overlay', version, 'fail')) {
      it(`refuses ${version} ${name}`, () => {
        const [{ code }] = thrownFindings(() => applyOverlay({ overlay: readYaml(path) }));
        expect(code).to.equal(name === 'not-an-object.yaml' ? 'invalid-option' : 'invalid-overlay');
      });
    }
  }
});
