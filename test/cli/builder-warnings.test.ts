import { expect } from 'chai';
import { oasmith } from '../support/cli.js';
import { createProject, tsconfigForSource } from '../support/project.js';

const HEAD = `import { compile, Components, Info, OpenApi, Schema, Tag } from 'oasmith/builder';
const user = Schema.object('User').properties(Schema.string('id').required()).required('idd');
const schemas = (api) => api.addComponents(Components.create().schemas(user));
const parts = [(api) => schemas(api).addTags(Tag.create('A')), (api) => api.tags(Tag.create('B'))];
const documentation = { identifier: 'a', version: '1', parts };
export default `;

const EXPORTS = {
  "schemas(OpenApi.create().info(Info.create().title('a').version('1')))": 0,
  documentation: 1,
  'compile(documentation)': 1,
};

describe("a module's warnings", () => {
  for (const [exported, erased] of Object.entries(EXPORTS)) {
    it(`are printed once for ${exported}`, async () => {
      const folder = createProject({ 'api.ts': HEAD + exported, 'tsconfig.json': tsconfigForSource() });
      for (const command of [
        ['build', 'api.ts', '-o', 'out.json'],
        ['validate', 'api.ts'],
      ]) {
        const { code, stdout, stderr } = await oasmith(folder, ...command);
        const count = (text) => (stdout + stderr).split(text).length - 1;
        expect([code, count('has no effect'), count('"idd" is required'), count('addTags()')], stderr).to.eql(
          [0, 1, 1, erased],
        );
      }
    });
  }
});
