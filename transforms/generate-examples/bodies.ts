import { isEqualJson } from '../../src/document/equal.js';
import { asObject, isContainer, isObject, type JsonObject } from '../../src/document/json.js';
import { isInXWebhooks } from '../../src/document/nodes.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import {
  type Body,
  bodiesWithoutExample,
  generateForBody,
  hasStrayExamples,
  listBodies,
  STRAY_EXAMPLES,
  schemaOfBody,
  withBodyExample,
} from '../../src/examples/generate/bodies.js';
import type { ExampleGenerator, Generated } from '../../src/examples/generate/generator.js';
import { findOneWayProperties } from '../../src/examples/one-way.js';
import { bodyStatus, componentBehind, hasExample, holdsExample } from '../../src/examples/status.js';
import type { TransformContext } from '../../src/pipeline/transform.js';
import type { Checker } from '../../src/schema/checker.js';
import type { Direction } from '../../src/schema/scope.js';
import { ungenerated } from './findings.js';

/** The media types to replace: inline bodies without an example, and errors that need one with their own status. */
export function bodyEdits(
  input: OpenApiDocument,
  generator: ExampleGenerator,
  checker: Checker,
  xWebhooks: boolean,
  { report }: TransformContext,
): [string, JsonObject][] {
  const edits: [string, JsonObject][] = [];
  const add = (body: Body, pointer: string, result: Generated) => {
    if ('value' in result) edits.push([pointer, withBodyExample(body, result.value, input)]);
    else report(ungenerated(pointer, `the ${body.type} body`, result.reason));
  };
  const generate = (body: Body) =>
    hasStrayExamples(body.value) ? STRAY_EXAMPLES : generateForBody(body, generator, checker);

  // A shared media type whose example would suit only one direction is copied to each use.
  const perUse = new Set<string>();
  for (const body of bodiesWithoutExample(input, checker.dialect, { xWebhooks })) {
    const result = generate(body);
    const isWrongFor = (direction: Direction) =>
      'value' in result &&
      findOneWayProperties(result.value, [schemaOfBody(body).value], direction, checker).length > 0;
    if (body.directions.size > 1 && [...body.directions].some(isWrongFor)) perUse.add(body.pointer);
    else add(body, body.pointer, result);
  }

  const errorExample = createErrorExamples(generator, checker);
  for (const body of listBodies(input)) {
    if (!xWebhooks && isInXWebhooks(body.usePointer)) continue;
    const result = perUse.has(body.pointer) ? generate(body) : errorExample(body);
    if (result) add(body, body.usePointer, result);
  }
  return edits;
}

/** An error's schema serves many statuses. A body gets its own example where the schema's would show a wrong one. */
function createErrorExamples(
  generator: ExampleGenerator,
  checker: Checker,
): (body: Body) => Generated | undefined {
  const { dialect } = checker;
  // Thousands of responses may refer to one schema, with a handful of statuses.
  const results = new Map<string, Generated | undefined>();
  return (body) => {
    const { status, type, value: mediaType } = body;
    if (!status || holdsExample(mediaType, dialect) || hasStrayExamples(mediaType)) return undefined;
    if (bodyStatus(type, mediaType, dialect) !== 'component') return undefined;
    const component = componentBehind(mediaType.schema, dialect);
    if (!isObject(component?.value) || hasExample(component.value, dialect)) return undefined;

    const key = JSON.stringify([status, type, mediaType.schema]);
    if (!results.has(key)) {
      const [own, usual] = [{}, { status: undefined, name: '' }].map((options) =>
        generateForBody(body, generator, checker, options),
      );
      const differs = own && 'value' in own && tellsOfFailure(own.value, status) && !isEqualJson(own, usual);
      results.set(key, differs ? own : undefined);
    }
    return results.get(key);
  };
}

function tellsOfFailure(value: unknown, status: number): boolean {
  if (!isContainer(value)) return String(value) === String(status);
  const { success, ok } = asObject(value);
  return (
    success === false || ok === false || Object.values(value).some((each) => tellsOfFailure(each, status))
  );
}
