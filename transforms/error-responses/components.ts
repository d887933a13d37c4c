/** Writes a preset's responses, and the schemas that they use, under `components`. */
import { componentAt, componentRef } from '../../src/document/components.js';
import { removeKeys } from '../../src/document/edit.js';
import { getOwn, isObject, type JsonObject } from '../../src/document/json.js';
import { isJsonMediaType } from '../../src/document/media-type.js';
import { didYouMean } from '../../src/document/nearest-name.js';
import { refToPointer } from '../../src/document/pointer.js';
import type { OpenApiDocument, Reference, Response } from '../../src/document/types.js';
import { versionOf } from '../../src/document/version.js';
import { rewriteNodes } from '../../src/document/walk.js';
import { errorAt, type Finding, warningAt } from '../../src/pipeline/findings.js';
import type { TransformContext } from '../../src/pipeline/transform.js';
import { mapRenamedBranches } from '../../src/references/discriminators.js';
import { type ReferenceSite, toRef } from '../../src/references/find.js';
import { mapReferences } from '../../src/references/rewrite.js';
import { resolve } from '../../src/references/visit.js';
import { createComponentStore } from '../../src/validate/component-store.js';
import type { ErrorPreset, PresetResponse } from '../presets/preset.js';
import { responseFor } from '../presets/response-for.js';
import { defaultResponseName } from '../presets/statuses.js';
import { forVersion } from './for-version.js';

/** Where responses come from. */
export interface ResponseSources {
  readonly preset: ErrorPreset;
  /** The document's schema that takes the place of the preset's. */
  readonly ownSchema?: string;
  /** The name of the document's response that takes the place of the preset's, by status. */
  readonly reused: ReadonlyMap<string, string>;
}

export function createPresetStore(
  input: OpenApiDocument,
  { preset, ownSchema, reused }: ResponseSources,
  context: TransformContext,
) {
  const store = createComponentStore(input, { report: (finding) => context.report(forPreset(finding)) });
  const schemaRefs = new Map<string, string>();

  function storeSchema(name: string, schema: JsonObject): string {
    const contentFor = (candidate: string) => {
      // Known before its content is, so that a schema can refer to itself.
      schemaRefs.set(name, componentRef('schemas', candidate));
      return prepare(schema, 'Schema');
    };
    return schemaRefs.get(name) ?? store.add('schemas', name, contentFor, '/preset').$ref;
  }

  /** Stores the preset's schema that a reference leads to, and follows it if it gets another name. */
  function storeTarget({ form, text }: ReferenceSite): string {
    const ref = toRef(form, text);
    const { section, name = '' } = componentAt(refToPointer(ref) ?? '') ?? {};
    const isOwn = name === ownSchema && getOwn(input.components?.schemas, name) !== undefined;
    const schema = section === 'schemas' && !isOwn ? getOwn(preset.schemas, name) : undefined;
    const moved = isObject(schema)
      ? ref.replace(componentRef('schemas', name), storeSchema(name, schema))
      : ref;
    return moved === ref ? text : moved;
  }

  function prepare(content: JsonObject, kind: 'Response' | 'Schema'): JsonObject {
    const converted = forVersion(content, kind, versionOf(input), (message) =>
      context.report({ ...warningAt('/components', 'lossy-conversion', message), option: '/preset' }),
    );
    const formerNameOf = ({ $ref }: Reference) => [...schemaRefs].find(([, ref]) => ref === $ref)?.[0];
    const linked = mapReferences(converted, storeTarget, kind);
    return rewriteNodes(linked, { Schema: (schema) => mapRenamedBranches(schema, formerNameOf) }, kind);
  }

  function toResponse(entry: PresetResponse): JsonObject {
    const { description, headers, example } = entry;
    const schema = ownSchema ?? entry.schema ?? preset.schema ?? Object.keys(preset.schemas ?? {})[0];
    const mediaType = (ownSchema ? undefined : entry.mediaType) ?? preset.mediaType ?? 'application/json';
    const body = {
      ...(schema && {
        schema: typeof schema === 'string' ? { $ref: componentRef('schemas', schema) } : schema,
      }),
      ...(example !== undefined && ownSchema === undefined && { example }),
    };
    const hasBody = mediaType !== false && Object.keys(body).length > 0;
    return { description, ...(headers && { headers }), ...(hasBody && { content: { [mediaType]: body } }) };
  }

  function resolveShared(status: string, $ref: string): Response | undefined {
    const response = resolve(input, { $ref } as Response | Reference);
    if (response) return response;
    const refs = Object.keys(input.components?.responses ?? {}).map((name) =>
      componentRef('responses', name),
    );
    const message = `The preset refers to "${$ref}", which the document does not have.`;
    const finding = errorAt('/components/responses', 'dangling-ref', message, didYouMean($ref, refs));
    context.report({ ...finding, option: `/preset/responses/${status}/$ref` });
    return undefined;
  }

  function entryFor(status: string) {
    const [entry, name] = [responseFor(preset, status), reused.get(status)];
    return name === undefined || '$ref' in entry ? entry : { $ref: componentRef('responses', name) };
  }

  return {
    addTo: store.addTo,

    /** The body for a status: the reused response's if that has one, else the preset's. */
    contentFor(status: string): Response['content'] {
      const shared = entryFor(status);
      const content = '$ref' in shared ? resolveShared(status, shared.$ref)?.content : undefined;
      const entry = responseFor(preset, status);
      if (hasBody({ content }) || '$ref' in entry) return content;
      return (prepare(removeKeys(toResponse(entry), 'headers'), 'Response') as Response).content;
    },

    /** Responses to HEAD have no content: https://www.rfc-editor.org/rfc/rfc9110#name-head */
    referenceFor(status: string, isHead: boolean): Reference | undefined {
      const entry = entryFor(status);
      const isShared = '$ref' in entry;
      const response: Response | undefined = isShared ? resolveShared(status, entry.$ref) : toResponse(entry);
      const dropsBody = isHead && response?.content !== undefined;
      if (!response || (isShared && !dropsBody))
        return response && isShared ? { $ref: entry.$ref } : undefined;
      const given = isShared ? componentAt(refToPointer(entry.$ref) ?? '')?.name : entry.name;
      const name = (given ?? defaultResponseName(status)) + (dropsBody ? 'NoBody' : '');
      const content = { ...(dropsBody ? removeKeys(response, 'content') : response) };
      return store.add('responses', name, isShared ? content : prepare(content, 'Response'), '/preset');
    },
  };
}

/** Generators write `application/json: {}` where they know nothing of the body. */
export function hasBody({ content }: Response): boolean {
  const isBlank = (type: string, body: unknown) =>
    (type === '*/*' || isJsonMediaType(type)) && Object.keys(body ?? {}).length === 0;
  return Object.entries(content ?? {}).some(([type, body]) => !isBlank(type, body));
}

function forPreset(finding: Finding): Finding {
  // The component that would hold the reference is never written.
  if (finding.code === 'dangling-ref') return { ...finding, pointer: '/components' };
  if (finding.code !== 'name-clash') return finding;
  const { section, name } = componentAt(finding.pointer) ?? {};
  const hint =
    section === 'schemas'
      ? `To use yours as the body, set "schema: ${name}".`
      : 'To use yours, set "reuse: true".';
  return { ...finding, hint };
}
