// Takes the path of a document, and answers with what went wrong on its way through the built package.
import { isEqualJson } from '../../dist/src/document/equal.js';
import {
  audit,
  parseDocument,
  readDocument,
  run,
  stringifyDocument,
  validate,
} from '../../dist/src/index.js';
import { listReferences } from '../../dist/src/references/list.js';
import * as transforms from '../../dist/transforms/index.js';

const {
  convertVersion,
  defaultSecurity,
  errorResponses,
  generateExamples,
  injectExamples,
  pruneComponents,
  tagGroups,
} = transforms;

/** A generated example for each schema that lacks one, so that injectExamples has real work. */
function examplesFor({ openapi, info, components }) {
  const drafted =
    generateExamples()({ openapi, info, components }, { report() {} }).components?.schemas ?? {};
  const changed = Object.entries(drafted).filter(([name, schema]) => schema !== components.schemas[name]);
  return Object.fromEntries(
    changed.map(([name, schema]) => [name, 'example' in schema ? schema.example : schema.examples[0]]),
  );
}

async function tryDocument({ path, root, mustBeWhole }) {
  const faults = [];
  const note = (what, [first]) => first && faults.push(`${what}: ${first.pointer} ${first.message}`);
  const errorsIn = (findings) => findings.filter(({ severity }) => severity === 'error');
  const dangling = ({ findings }) => findings.filter(({ code }) => code === 'dangling-ref');

  const source = await readDocument(path, { root });
  if (mustBeWhole) {
    const left = listReferences(source.document).filter(
      ({ form, text, isExternal }) => isExternal && form !== 'externalValue' && !URL.canParse(text),
    );
    note(
      'a file reference is left',
      left.map(({ pointer, text }) => ({ pointer, message: text })),
    );
    note(
      'a file was not bundled',
      source.findings.filter(({ code }) => code === 'file-ref'),
    );
  }
  const input = source.document.swagger
    ? run(source.document, [convertVersion({ to: '3.0' })]).document
    : source.document;
  const schemas = examplesFor(input);
  const chainFor = (examples) => [
    defaultSecurity({
      schemes: { corpusToken: { type: 'http', scheme: 'bearer' } },
      except: { methods: ['head'] },
    }),
    errorResponses(),
    injectExamples({ schemas: examples }),
    tagGroups({ groups: [{ name: 'Early', tags: ['A*', 'a*'] }] }),
    pruneComponents(),
  ];
  const finished = run(input, chainFor(schemas));
  const { document, findings } = run(finished.document, convertVersion({ to: '3.1' }));
  note('the chain failed', errorsIn([...finished.findings, ...findings]));

  const wasValid = errorsIn(await validate(input)).length === 0;
  if (wasValid) note('it became invalid', errorsIn(await validate(document)));

  const [before, after] = [audit(input), audit(document)];
  if (dangling(before).length === 0) note('a reference now dangles', dangling(after));

  const text = stringifyDocument(document, { like: source });
  const reread = parseDocument(text);
  if (!isEqualJson(reread.document, document)) faults.push('what was written reads back differently');

  const kept = Object.entries(schemas).filter(([name]) =>
    Object.hasOwn(document.components?.schemas ?? {}, name),
  );
  // Before the conversion, which gives a meaning to `x-webhooks` and to a `readOnly` beside a `$ref`.
  const finishedText = stringifyDocument(finished.document, { like: source });
  const first = parseDocument(finishedText);
  const again = run(first.document, chainFor(Object.fromEntries(kept)));
  if (stringifyDocument(again.document, { like: first }) !== finishedText)
    faults.push('a second run changed it');
  return { faults, wasValid, files: source.files.length, examples: before.examples };
}

process.on('message', async (task) => {
  const start = performance.now();
  const result = await tryDocument(task).catch((error) => ({
    faults: [`it threw: ${error.stack.slice(0, 500)}`],
  }));
  process.send({ ...result, seconds: (performance.now() - start) / 1000 });
});
