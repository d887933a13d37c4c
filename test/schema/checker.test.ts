import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'chai';
import fc from 'fast-check';
import { checkAgainstSchema } from '../../src/schema/checker.js';
import { isMultipleOf } from '../../src/schema/numbers.js';

// Few names and small numbers, so that schemas and values meet often.
const name = fc.constantFrom('a', 'b', 'c');
const count = fc.nat(3);
const few = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const primitive = fc.constantFrom(null, true, false, 0, 1, 2, 1.5, -1, '', 'a', 'ab', 'b😀');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    primitive,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { noNullPrototype: true }),
  ),
}));

const assertions = {
  type: fc.uniqueArray(fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object'), {
    minLength: 1,
  }),
  enum: few(value),
  const: value,
  pattern: fc.constantFrom('^a', 'b$', '^.{2}$'),
  multipleOf: fc.constantFrom(0.5, 2),
  uniqueItems: fc.boolean(),
  required: fc.uniqueArray(name),
  dependentRequired: fc.dictionary(name, fc.uniqueArray(name)),
  ...Object.fromEntries(
    'minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minProperties maxProperties'
      .split(' ')
      .map((keyword) => [keyword, count]),
  ),
};

/** `contains` and `unevaluated*` are left to the official suite, as Ajv itself misjudges some of their uses. */
function schemaOfDepth(depth) {
  const nested = depth > 0 ? schemaOfDepth(depth - 1) : undefined;
  const each = (keywords, arbitrary) =>
    keywords.split(' ').map((keyword) => arbitrary.map((content) => ({ [keyword]: content })));
  const applicators = nested && [
    ...each('not items additionalProperties propertyNames', nested),
    ...each('allOf anyOf oneOf', few(nested)),
    ...each('properties patternProperties dependentSchemas', fc.dictionary(name, nested)),
    fc.record({ prefixItems: few(nested), items: nested }),
    fc.record({ if: nested, then: nested, else: nested }),
  ];
  const assertion = fc.oneof(
    ...Object.entries(assertions).flatMap(([keyword, arbitrary]) => each(keyword, arbitrary)),
  );
  const keywords = few(applicators ? fc.oneof(assertion, fc.oneof(...applicators)) : assertion);
  return fc.oneof(
    { arbitrary: keywords.map((parts) => Object.assign({}, ...parts)), weight: 9 },
    { arbitrary: fc.boolean(), weight: 1 },
  );
}

describe('the checker', () => {
  it('agrees with plain Ajv on random schemas and values', () => {
    const ajv = new Ajv2020({ strict: false, validateSchema: false, allErrors: true });
    // Its bookkeeping for `unevaluated*`, which these schemas do not need, crashes on some of them.
    ajv.opts.unevaluated = false;
    const verdicts = [];
    const agrees = fc.property(
      schemaOfDepth(3),
      fc.array(value, { minLength: 20, maxLength: 20 }),
      (schema, values) => {
        const isValid = ajv.compile(schema);
        for (const each of values) {
          verdicts.push(isValid(each));
          expect(checkAgainstSchema(each, { allOf: [schema] }).length === 0, JSON.stringify(each)).to.equal(
            verdicts.at(-1),
          );
        }
      },
    );
    fc.assert(agrees, { seed: 20, numRuns: 400 });
    expect(verdicts.filter(Boolean).length / verdicts.length, 'a mix of verdicts').to.be.within(0.2, 0.8);
  });

  it('finds decimal multiples exactly', () => {
    const isExact = fc.property(
      fc.integer(),
      fc.integer({ min: 1, max: 999 }),
      fc.nat(9),
      (units, step, places) => {
        const decimal = (digits) => Number(`${digits}e-${places}`);
        return isMultipleOf(decimal(units), decimal(step)) === (units % step === 0);
      },
    );
    fc.assert(isExact, { seed: 20, numRuns: 2000 });
  });
});
