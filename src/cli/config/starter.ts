/** Writes a first config from what a document already has. */
import { basename, extname, resolve } from 'node:path';
import countBy from 'lodash-es/countBy.js';
import maxBy from 'lodash-es/maxBy.js';
import { Document, isMap, isSeq, visit, type YAMLMap, type YAMLSeq } from 'yaml';
import { audit } from '../../audit/audit.js';
import { componentAt } from '../../document/components.js';
import { asList, asObject, asStrings, getOwn } from '../../document/json.js';
import { refToPointer } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import { formatOfPath } from '../../io/write.js';
import { listOperations } from '../../references/operations.js';
import { dereference } from '../../references/resolve.js';

type Entry = readonly [comment: string, step: object];

export function starterConfig(document: OpenApiDocument, input: string, schemaPath: string): string {
  const entries = [securityStep(document), errorsStep(document), examplesStep(), tagsStep(document)].filter(
    (entry) => entry !== undefined,
  );
  const config = new Document(
    {
      input,
      output: outputFor(input),
      transforms: entries.map(([, step]) => step),
      audit: { minCoverage: Math.floor(audit(document).coverage.percent) },
    },
    { aliasDuplicateObjects: false },
  );

  config.commentBefore = ` yaml-language-server: $schema=${schemaPath}`;
  for (const [index, step] of (config.get('transforms') as YAMLSeq<YAMLMap>).items.entries()) {
    step.commentBefore = entries[index]?.[0].replace(/^/gm, ' ');
  }
  (config.get('audit') as YAMLMap).commentBefore = " Today's coverage. Raise it as you add examples.";
  visit(config, {
    Seq(_, list) {
      list.flow = !list.items.some((item) => isMap(item) || isSeq(item));
    },
  });
  return config.toString({ flowCollectionPadding: false });
}

function outputFor(input: string): string {
  const name = `${basename(input, extname(input))}.${formatOfPath(input) ?? 'yaml'}`;
  return resolve(input) === resolve('dist', name) ? `dist/finished/${name}` : `dist/${name}`;
}

function securityStep(document: OpenApiDocument): Entry | undefined {
  const names = Object.keys(asObject(document.components?.securitySchemes));
  if (names.length === 0) return undefined;
  const isDeclared = (requirement: unknown) =>
    Object.keys(asObject(requirement)).every((name) => names.includes(name));
  if (!asList(document.security).every(isDeclared)) return undefined;

  const requirement = document.security ?? names.map((name) => ({ [name]: [] }));
  const marksOperations =
    !document.security && listOperations(document).some((site) => site.operation.security);
  // Where only some operations ask for credentials, the others are public on purpose.
  if (marksOperations) {
    return [
      'The default for all operations. Those that are public today stay so.',
      { defaultSecurity: { requirement, except: { secured: false } } },
    ];
  }
  return [
    'The default for all operations. Name public ones like this: except: { paths: [/health] }',
    { defaultSecurity: { requirement } },
  ];
}

function errorsStep(document: OpenApiDocument): Entry {
  const body = usualErrorBody(document);
  if (!body)
    return [
      'Adds 400, 401, 403, 404 and 500 where each can occur.',
      { errorResponses: { preset: 'problemDetails' } },
    ];
  const { schema, mediaType } = body;
  const preset =
    mediaType === 'application/problem+json' ? 'problemDetails' : { extends: 'problemDetails', mediaType };
  return [
    'Adds 400, 401, 403, 404 and 500 where each can occur, with your error schema.',
    { errorResponses: { preset, schema } },
  ];
}

/** The component that error responses use most, or else one that is named like an error. */
function usualErrorBody(document: OpenApiDocument): { schema: string; mediaType: string } | undefined {
  const schemas = Object.keys(asObject(document.components?.schemas));
  const bodies = listOperations(document)
    .flatMap((site) => Object.entries(asObject(site.operation.responses)))
    .filter(([status]) => /^[45]|^default$/.test(status))
    .flatMap(([, response]) => Object.entries(asObject(dereference(document, response)?.value.content)))
    .map(([mediaType, content]) => {
      const pointer = refToPointer(String(getOwn(getOwn(content, 'schema'), '$ref')));
      return { mediaType, schema: componentAt(pointer ?? '')?.name ?? '' };
    })
    .filter(({ schema }) => schemas.includes(schema));
  const uses = countBy(bodies, 'schema');
  const named = schemas.find((name) =>
    /^(api|http)?[-_]?(error|problem)[-_]?(response|details?|model)?$/i.test(name),
  );
  return (
    maxBy(bodies, ({ schema }) => uses[schema]) ??
    (named ? { schema: named, mediaType: 'application/json' } : undefined)
  );
}

function examplesStep(): Entry {
  const comment =
    'To fill this, run "oasmith audit --scaffold examples/" and write: schemas: { $file: examples/ }';
  return [comment, { injectExamples: { schemas: {} } }];
}

function tagsStep(document: OpenApiDocument): Entry | undefined {
  const declared = asStrings(asList(document.tags).map((tag) => getOwn(tag, 'name')));
  const tags = [
    ...new Set([...declared, ...listOperations(document).flatMap((site) => asStrings(site.operation.tags))]),
  ];
  if (tags.length === 0) return undefined;
  if (document['x-tagGroups'])
    return [
      'Keeps your x-tagGroups, and puts any other tag in a group "Other".',
      { tagGroups: { groups: [] } },
    ];
  return ['Split these into the groups of your sidebar.', { tagGroups: { groups: [{ name: 'API', tags }] } }];
}
