/** Lists the examples that a job's author wrote, in the document and for `injectExamples`. */
import { injectExamples, namesByTitle } from '../../../../transforms/inject-examples.js';
import { createIgnoreList } from '../../../audit/ignore.js';
import { componentPointer } from '../../../document/components.js';
import { setAll } from '../../../document/edit.js';
import { isEqualJson } from '../../../document/equal.js';
import { asObject, getOwn } from '../../../document/json.js';
import { joinPointer, type Located } from '../../../document/pointer.js';
import type { OpenApiDocument } from '../../../document/types.js';
import { listNodes } from '../../../document/walk.js';
import { checkExample, exampleAt, valueOfExampleObject } from '../../../examples/check-example.js';
import { readJson } from '../../../examples/repair/json-text.js';
import type { ExampleUse } from '../../../examples/repair/repair-example.js';
import {
  generateWith,
  listUsedExamples,
  type RepairSettings,
  type UsedExample,
  useOf,
  withSourceText,
} from '../../../examples/repair/uses.js';
import { listExampleSites } from '../../../examples/sites.js';
import { type Origin, originOf } from '../../../io/origins.js';
import type { Finding } from '../../../pipeline/findings.js';
import { run } from '../../../pipeline/run.js';
import { createChecker } from '../../../schema/checker.js';
import type { Injection } from '../../config/steps.js';
import type { Build } from '../../job.js';

export interface AuthoredExample extends UsedExample {
  readonly build: Build;
  readonly isInjected: boolean;
  /** Where a part of it is written. Nothing if that is code. */
  originOf(pointer: string): Origin | undefined;
  locate(finding: Finding): Finding;
}

export function listAuthoredExamples(build: Build, all: boolean): AuthoredExample[] {
  const { job, steps } = build;
  const ignored = createIgnoreList(job.audit?.ignore ?? [], []);
  const level = job.severity?.['undeclared-property'];
  const dropsUndeclared =
    all && (level === 'error' || (level === undefined && job.strict && job.audit?.undeclared));
  const settingsFor = (document: OpenApiDocument): RepairSettings => {
    const checker = createChecker(document, job.audit);
    return { checker, generate: all ? generateWith(checker) : undefined, dropsUndeclared };
  };
  const usedIn = (document: OpenApiDocument) => listUsedExamples(document, settingsFor(document));

  const transformed = build.document === build.input ? [] : usedIn(build.document);
  const audited = new Map(transformed.map((each) => [each.example.pointer, each]));
  const own = usedIn(build.input)
    .filter(({ example }) => !ignored.has(example.pointer))
    .map(({ example, uses }) => {
      // A transform may correct the schema of an example, and then it is that schema which counts.
      const later = audited.get(example.pointer);
      const isSame = later !== undefined && isEqualJson(later.example.value, example.value);
      const isMet = ({ setting, checker }: ExampleUse) =>
        checkExample(example, setting, checker).status !== 'invalid';
      const locate = (finding: Finding) => build.locate([finding])[0] ?? finding;
      const counted = isSame ? [...later.uses, ...uses.filter(isMet)] : uses;
      return { example, uses: counted, build, isInjected: false, originOf: build.originOf, locate };
    });

  const sources = new Map(job.sources.map((source) => [originOf(source, '')?.file, source]));
  const inputs = steps.filter(({ name }) => name === 'injectExamples').map(({ input }) => input);
  const injected = job.injections.flatMap((injection, index) => {
    const document = inputs[inputs.length === job.injections.length ? index : 0] ?? build.input;
    const settings = settingsFor(document);
    const locate = (finding: Finding) => {
      const origin = injection.originOf(finding.pointer);
      return origin ? { ...finding, ...sources.get(origin.file)?.locate(origin.pointer) } : finding;
    };
    return [...ofSchemas(injection, document, settings), ...ofOperations(injection, document, settings)]
      .filter((each) => !isValidJsonText(each))
      .map((each) => ({ ...each, build, isInjected: true, originOf: injection.originOf, locate }));
  });
  return [...own, ...injected];
}

function ofSchemas(
  { options }: Injection,
  document: OpenApiDocument,
  settings: RepairSettings,
): UsedExample[] {
  const examples = asObject(options.schemas);
  const components = asObject(document.components?.schemas);
  const keyOf = namesByTitle(components);
  return Object.keys(examples).flatMap((name) => {
    const schema = {
      value: getOwn(components, keyOf(name)),
      pointer: componentPointer('schemas', keyOf(name)),
    };
    if (schema.value === undefined || examples[name] === undefined) return [];
    const example = withSourceText(exampleAt(examples, name, '/schemas'), options);
    return [{ example, uses: [useOf({ schema, direction: 'either' }, name, settings)] }];
  });
}

/**
 * `injectExamples` refuses an invalid example, so the result cannot show what that has to fit. It does take an
 * `externalValue`, so each is injected as one that holds its pointer into the options.
 */
function ofOperations(
  { options }: Injection,
  document: OpenApiDocument,
  settings: RepairSettings,
): UsedExample[] {
  const entriesOf = ({ value, pointer }: Located) =>
    Object.entries(asObject(value)).map(([key, child]) => ({
      value: asObject(child),
      pointer: joinPointer(pointer, key),
    }));
  const given = new Map(
    entriesOf({ value: options.operations, pointer: '/operations' })
      .flatMap(entriesOf)
      .flatMap((part) => (part.pointer.endsWith('/request') ? [part] : entriesOf(part)))
      .flatMap(entriesOf)
      .map((object) => [object.pointer, valueOfExampleObject(object)]),
  );
  if (given.size === 0) return [];
  const { operations } = setAll(
    options,
    [...given.keys()].map((pointer) => [pointer, { externalValue: pointer }]),
  );
  const marked = run(document, injectExamples({ operations })).document;
  return [...listExampleSites(marked, listNodes(marked), settings.checker.dialect)].flatMap((site) => {
    const example =
      'value' in site.example && site.example.form === 'external' && given.get(String(site.example.value));
    return example
      ? [{ example: withSourceText(example, options), uses: [useOf(site.setting, '', settings)] }]
      : [];
  });
}

/** `injectExamples` takes JSON text for a value, so here such text needs no repair. */
function isValidJsonText({ example, uses }: UsedExample): boolean {
  const [parsed] = typeof example.value === 'string' ? readJson(example.value) : [];
  return (
    parsed !== undefined &&
    uses.every(
      ({ setting, checker }) => checkExample({ ...example, ...parsed }, setting, checker).status === 'valid',
    )
  );
}
