/** Generates a draft for each missing example that `injectExamples` can be given. */
import { namesByTitle } from '../../../../transforms/inject-examples.js';
import { componentPointer } from '../../../document/components.js';
import { asObject, getOwn } from '../../../document/json.js';
import { isJsonMediaType } from '../../../document/media-type.js';
import { noteSpelling } from '../../../document/notation.js';
import { operationLabel } from '../../../document/operation-site.js';
import { joinPointer } from '../../../document/pointer.js';
import type { OpenApiDocument } from '../../../document/types.js';
import { checkExample, settingOf } from '../../../examples/check-example.js';
import { bodiesWithoutExample, generateForBody } from '../../../examples/generate/bodies.js';
import { createGenerator, type Generated } from '../../../examples/generate/generator.js';
import { hasExample } from '../../../examples/status.js';
import { type Finding, warningAt } from '../../../pipeline/findings.js';
import { listOperations } from '../../../references/operations.js';
import { createChecker } from '../../../schema/checker.js';
import type { Draft } from './destination.js';

export interface Drafts {
  readonly schemas: Draft[];
  readonly bodies: Draft[];
  /** A warning for each example that could not be generated. */
  readonly findings: Finding[];
  /** The gaps that these drafts close. */
  readonly closed: Set<string>;
}

/** `gaps` are pointers to component schemas and media types. */
export function draftExamples(document: OpenApiDocument, gaps: ReadonlySet<string>): Drafts {
  const checker = createChecker(document);
  const generator = createGenerator(checker);
  const drafts: Drafts = { schemas: [], bodies: [], findings: [], closed: new Set() };
  const isDrafted = (
    result: Generated,
    pointer: string,
    subject: string,
  ): result is Extract<Generated, { value: unknown }> => {
    if ('value' in result) drafts.closed.add(pointer);
    else {
      const message = `No example could be drafted for ${subject}.`;
      drafts.findings.push(warningAt(pointer, 'ungenerated-example', message, result.reason));
    }
    return 'value' in result;
  };

  const components = asObject(document.components?.schemas);
  const keyOf = namesByTitle(components);
  for (const [name, value] of Object.entries(components)) {
    const pointer = componentPointer('schemas', name);
    if (!gaps.has(pointer) || hasExample(asObject(value), checker.dialect)) continue;
    const result = generator.generate({ value, pointer }, { name });
    const title = getOwn(value, 'title');
    const titles = typeof title === 'string' && keyOf(title) === name ? [title] : [];
    if (isDrafted(result, pointer, `"${name}"`))
      drafts.schemas.push({ ...result, names: [name, ...titles], pointer: '' });
  }

  const bodies = new Map(bodiesWithoutExample(document, checker.dialect).map((body) => [body.pointer, body]));
  for (const { names, option, pointer, content } of listInjectableBodies(document)) {
    // The examples go to the first JSON media type, or else the first, and to the others where they fit.
    const types = Object.keys(content);
    const placeOf = (type: string) => joinPointer(pointer, 'content', type);
    const body = bodies.get(placeOf(types.find(isJsonMediaType) ?? types[0] ?? ''));
    const wouldReplace = types.some((type) => getOwn(content[type], 'example') !== undefined);
    if (!body || !gaps.has(body.pointer) || drafts.closed.has(body.pointer) || wouldReplace) continue;
    const result = generateForBody(body, generator, checker);
    if (!isDrafted(result, body.pointer, `a ${body.type} body of ${names[0]}`)) continue;
    const example = { value: result.value };
    if (result.spelling !== undefined) noteSpelling(example, 'value', result.spelling);
    drafts.bodies.push({ value: { default: example }, names, pointer: option });
    for (const type of types) {
      const other = bodies.get(placeOf(type));
      const [direction = 'either'] = body.directions;
      const checked =
        other && checkExample({ ...result, pointer: '' }, settingOf(other, type, direction), checker);
      if (checked?.status === 'valid') drafts.closed.add(placeOf(type));
    }
  }
  return drafts;
}

/** The request bodies and responses of each operation that a name stands for alone. */
function listInjectableBodies(document: OpenApiDocument) {
  const operations = listOperations(document).map((site) => {
    const { operationId } = site.operation;
    return { site, all: [...(typeof operationId === 'string' ? [operationId] : []), operationLabel(site)] };
  });
  const counts = new Map<string, number>();
  for (const name of operations.flatMap(({ all }) => all)) counts.set(name, (counts.get(name) ?? 0) + 1);

  return operations.flatMap(({ site: { operation, pointer }, all }) => {
    const [name, ...others] = all.filter((each) => counts.get(each) === 1);
    if (name === undefined) return [];
    const names: Draft['names'] = [name, ...others];
    const describe = (body: unknown, option: string, field = option) => ({
      names,
      option,
      pointer: pointer + field,
      content: asObject(getOwn(body, 'content')),
    });
    return [
      describe(operation.requestBody, '/request', '/requestBody'),
      ...Object.entries(asObject(operation.responses)).map(([status, response]) =>
        describe(response, joinPointer('/responses', status)),
      ),
    ];
  });
}
