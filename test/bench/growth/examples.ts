/** Schemas and examples that are large in one direction. */
import {
  body,
  command,
  document,
  get,
  hierarchy,
  listOf,
  mapOf,
  object,
  ref,
  STRING,
  withSchemas,
} from './documents.js';

const FINDS = { exit: 1 };
const FIXES = { changes: { from: 'in.json', to: 'in.json' } };

const colours = (size) => listOf(size, (index) => `colour${index}`);
const longEnum = (spell) => (size) =>
  withSchemas({
    Colours: { type: 'array', items: { ...STRING, enum: colours(size) }, example: colours(size).map(spell) },
  });

/** One schema with this many required properties, and an example with the entries that `entry` gives. */
const wide = (entry, more?) => (size) =>
  withSchemas({
    Wide: object(
      mapOf(size, (index) => [`field${index}`, { type: 'integer' }]),
      { required: listOf(size, (index) => `field${index}`), example: entry && mapOf(size, entry), ...more },
    ),
  });

export const EXAMPLES = {
  'audit, a long list against a long enum': command(
    20_000,
    'audit',
    longEnum((name) => name),
  ),
  'audit, a long list outside a long enum': command(
    2000,
    'audit',
    longEnum((name) => `${name}s`),
    FINDS,
  ),
  'audit --fix, a long list outside a long enum': command(
    1000,
    'audit --fix',
    longEnum((name) => name.toUpperCase()),
    FIXES,
  ),
  'audit --undeclared, unmatched names': command(
    2000,
    'audit --undeclared',
    wide((index) => [`feld${index}`, 1], { required: undefined }),
    { prints: /Did you mean/ },
  ),
  'audit --fix, a wide object': command(
    1500,
    'audit --fix',
    wide((index) => [`field${index}`, '1']),
    FIXES,
  ),
  'audit --fix-all, a wide object': command(
    500,
    'audit --fix-all',
    wide((index) => [`field_${index}`, 1], { additionalProperties: false }),
    FIXES,
  ),
  'audit --scaffold, a wide object': command(480, 'audit --scaffold examples.yaml', wide(undefined), {
    prints: /examples\.yaml/,
  }),
  'audit, subtypes': command(
    1000,
    'audit',
    (size) => hierarchy(size, (index) => ({ example: { kind: `kind${index}` } })),
    FINDS,
  ),
  'audit, subtypes that their parent lists': command(
    1000,
    'audit',
    (size) => hierarchy(size, undefined, { oneOf: listOf(size, (index) => ref(`Kind${index}`)) }),
    FINDS,
  ),
  'validate, unmatched required names': command(
    2000,
    'validate',
    (size) =>
      withSchemas({
        Wide: object(
          mapOf(size, (index) => [`field${index}`, STRING]),
          { required: listOf(size, (index) => `feld${index}`) },
        ),
      }),
    { prints: /Did you mean/ },
  ),
  'audit, a chain of responses': command(3000, 'audit', (size) =>
    document({
      paths: { '/names': get(ref(`Fine${size}`, 'responses')) },
      components: {
        responses: {
          Fine0: body(STRING, { example: 'Ada' }),
          ...mapOf(size, (index) => [`Fine${index + 1}`, ref(`Fine${index}`, 'responses')]),
        },
      },
    }),
  ),
  'audit, a chain of references': command(1000, 'audit', (size) =>
    withSchemas(
      {
        Name0: { ...STRING, example: 'Ada' },
        ...mapOf(size, (index) => [`Name${index + 1}`, ref(`Name${index}`)]),
      },
      { '/names': get(body(ref(`Name${size}`))) },
    ),
  ),
};
