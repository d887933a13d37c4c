import { defineConfig } from 'oasmith';
import { defaultSecurity, errorResponses, injectExamples, tagGroups } from 'oasmith/transforms';

const price = { cents: 1250, currency: 'EUR' };

export default defineConfig({
  input: 'docs/index.ts',
  output: 'dist/openapi.yaml',
  validate: true,
  transforms: [
    defaultSecurity({ schemes: { jwt: { type: 'http', scheme: 'bearer' } }, except: { paths: ['/health'] } }),
    errorResponses(),
    injectExamples({
      schemas: {
        Money: price,
        Book: { id: '0b9f6c1e-5d0a-4c55-9d6b-3f1f2a7c8e44', title: 'Flatland', price },
      },
    }),
    tagGroups({
      groups: [
        { name: 'Shop', tags: ['Books'] },
        { name: 'Operations', tags: ['Status'] },
      ],
    }),
  ],
  audit: { minCoverage: 100 },
});
