import { expect } from 'chai';
import { readDocument } from '../../src/io/read.js';
import { validate } from '../../src/validate/validate.js';
import { expectChainToHold } from '../support/chain.js';
import { readYaml } from '../support/documents.js';
import { suiteFiles } from './suites.js';

describe("the OpenAPI Initiative's documents", () => {
  for (const version of ['3.0', '3.1', '3.2']) {
    for (const { name, path } of suiteFiles('openapi', version, 'pass')) {
      it(`${version}: ${name} is valid, also after the four transforms`, async () => {
        const { document } = await readDocument(path);
        expect(await validate(document)).to.deep.equal([]);
        await expectChainToHold(document);
      });
    }
    for (const { name, path } of version === '3.0' ? [] : suiteFiles('openapi', version, 'fail')) {
      it(`${version}: ${name} is invalid`, async () => {
        expect((await validate(readYaml(path))).map(({ code }) => code)).to.include('invalid-document');
      });
    }
  }
});
