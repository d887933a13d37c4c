/** Each command, each flag that does work of its own, and each report format. */
import { REPORT_FORMATS } from '../../../src/report/index.js';
import { api, body, build, command, flawedApi, get, listOf, mapOf, ref } from './documents.js';

const FINDS = { exit: 1 };
const FIXES = { changes: { from: 'in.json', to: 'in.json' } };

const withExamples = (example) => (size) => api(size, { schema: (index) => ({ example: example(index) }) });
const edited = (size) => [api(size), ['errorResponses', 'operationIds']];
const report = (format) =>
  command(600, `audit --format ${format} --limit 1000000`, flawedApi, { ...FINDS, prints: /Thing99\b/ });

export const COMMANDS = {
  build: command(2000, 'build -o out.json', api),
  'build, JSON to YAML': command(600, 'build -o out.yaml', api),
  'build, HTML': command(1000, 'build -o out.html', api),
  'build --explain': build(500, edited, { args: ['build', '--explain'], prints: /\+ .*operationId/ }),
  'build --emit-overlay': build(400, edited, { args: ['build', '--emit-overlay', 'overlay.json'] }),
  'audit --fix': command(
    500,
    'audit --fix',
    withExamples((index) => ({ id: `${index}` })),
    FIXES,
  ),
  'audit --fix-all': command(
    400,
    'audit --fix-all',
    withExamples(() => ({ id: -1, name: [] })),
    FIXES,
  ),
  'audit --scaffold': command(300, 'audit --scaffold examples.yaml', api, { prints: /examples\.yaml/ }),
  'audit --undeclared': command(
    600,
    'audit --undeclared',
    withExamples(() => ({ nane: 'Ada' })),
    { prints: /nane/ },
  ),
  'audit --update-baseline': command(600, 'audit --baseline baseline.json --update-baseline', flawedApi),
  'audit --baseline': {
    size: 1000,
    args: ['audit', 'in.json', '--baseline', 'baseline.json'],
    files: (size) => ({
      'in.json': api(size),
      'baseline.json': {
        version: 1,
        findings: listOf(size, (index) => ({
          code: 'missing-example',
          place: `/components/schemas/Thing${2 * index}`,
        })),
      },
    }),
    ...FINDS,
    prints: /now fixed/,
  },
  'audit, an ignore list': {
    size: 600,
    args: ['audit'],
    files: (size) => ({
      'in.json': api(size),
      'oasmith.config.json': {
        input: 'in.json',
        audit: { ignore: listOf(size, (index) => `Thing${2 * index}`) },
      },
    }),
    ...FINDS,
  },
  ...Object.fromEntries(REPORT_FORMATS.map((format) => [`audit --format ${format}`, report(format)])),
  'audit --format html, minified JSON': command(
    600,
    'audit --format html',
    (size) => JSON.stringify(flawedApi(size)),
    FINDS,
  ),
  validate: command(600, 'validate', api),
  'validate, unmatched names': command(
    500,
    'validate',
    (size) => ({
      ...api(size),
      paths: mapOf(size, (index) => [`/things${index}`, get(body(ref(`Things${index}`)))]),
    }),
    { prints: /Did you mean/ },
  ),
  init: command(300, 'init', api),
};
