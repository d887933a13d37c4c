import { join } from 'node:path';
import { expect } from 'chai';
import { defineTransform, setKey } from 'oasmith';
import { checkFixture } from 'oasmith/testing';
import { documentWith } from './support/documents.js';
import { createProject } from './support/project.js';

const INPUT = documentWith();
const TITLED = { ...INPUT, info: { title: 'New', version: '1' } };
const withTitle = (document, title) => setKey(document, 'info', setKey(document.info, 'title', title));

async function failureOf(apply, files = {}) {
  const folder = createProject({ 'input.yaml': INPUT, 'expected.yaml': TITLED, ...files });
  const error = await checkFixture(folder, defineTransform({ name: 'mine', apply })).catch(
    (thrown) => thrown,
  );
  return error?.message.split('\n').slice(1).join('\n');
}

describe('checkFixture', () => {
  it('passes the options, and compares only the listed fields of findings', async () => {
    const apply = (document, { title }, { report }) => {
      report({ code: 'custom/mine', severity: 'warning', message: 'Hello.', pointer: '/info' });
      return withTitle(document, title);
    };
    const files = {
      'options.yaml': { title: 'New' },
      'findings.yaml': [{ pointer: '/info', code: 'custom/mine' }],
    };
    expect(await failureOf(apply, files)).to.equal(undefined);
    expect(await failureOf(apply, { ...files, 'findings.yaml': [{ code: 'custom/other' }] })).to.equal(
      'The findings differ from findings.yaml:\n  /0/code: expected "custom/other", found "custom/mine"',
    );
    expect(await failureOf(apply, { ...files, 'findings.yaml': [] })).to.contain('/0: expected nothing');
  });

  const cases = {
    'a wrong value': [
      (document) => withTitle(document, 'Other'),
      '/info/title: expected "New", found "Other"',
    ],
    'keys out of order': [
      (document) => ({ ...document, info: { version: '1', title: 'New' } }),
      '/info: expected the keys in the order ["title","version"]',
    ],
    'a change in place': [
      (document) => Object.assign(document, TITLED),
      'changes its input or its options in place',
    ],
    'a second run that changes more': [
      (document) => withTitle(document, document.info.title === 'New' ? 'Newer' : 'New'),
      'A second run changes the result:\n  /info/title: "New" became "Newer"',
    ],
    'a copy on the second run': [
      () => structuredClone(TITLED),
      'On a second run: The transform had nothing to do',
    ],
    'a needless copy': [
      (document) => ({ ...document }),
      'It should return its input',
      { 'expected.yaml': INPUT },
    ],
    'an invalid result': [
      (document) => setKey(document, 'info', undefined),
      'The result is not valid OpenAPI',
      { 'expected.yaml': { ...INPUT, info: undefined } },
    ],
    'a file that is no YAML': [
      (document) => document,
      'expected.yaml cannot be read',
      { 'expected.yaml': 'a: [' },
    ],
  };
  for (const [title, [apply, message, files]] of Object.entries(cases))
    it(`rejects ${title}`, async () => expect(await failureOf(apply, files)).to.contain(message));

  it('checks each case of a folder, and never passes one that has none', async () => {
    const folder = createProject({ 'a/input.yaml': INPUT, 'a/expected.yaml': INPUT, 'b/input.yaml': INPUT });
    const messageFor = (path) =>
      checkFixture(path, () => (document) => document).catch(({ message }) => message);
    expect(await messageFor(folder)).to.equal(
      `The fixture ${join(folder, 'b')} fails.\nIt has no expected.yaml.`,
    );
    expect(await messageFor(createProject())).to.contain('It has no input.yaml.');
  });
});
