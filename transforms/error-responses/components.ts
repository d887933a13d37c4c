/** Writes a preset's responses, and the schemas that they use, under `components`. */

import { componentAt, componentPointer, componentRef } from '../../src/document/components.js';
import { mapValues, setAt, setKey } from '../../src/document/edit.js';
import { isEqualJson } from '../../src/document/equal.js';
import { getOwn, isObject, type JsonObject } from '../../src/document/json.js';
import { firstAvailableName } from '../../src/document/names.js';
import { COMPONENT_SECTIONS } from '../../src/document/nodes.js';
import { refToPointer, valueAt } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { versionOf } from '../../src/document/version.js';
import { rewriteNodes } from '../../src/document/walk.js';
import { errorAt, type Finding, warningAt } from '../../src/pipeline/findings.js';
import { mapRenamedBranches } from '../../src/references/discriminators.js';
import { mappingToRef } from '../../src/references/resolve.js';
import { checkComponent } from '../../src/validate/validate.js';
import type { ErrorPreset, PresetResponse } from '../presets/preset.js';
import { defaultResponseName } from '../presets/statuses.js';
import { forVersion } from './for-version.js';

type Kind = 'Response' | 'Schema';

export function addComponents(
  input: OpenApiDocument,
  preset: ErrorPreset,
  statuses: string[],
  ownSchema?: string,
) {
  const version = versionOf(input);
  const findings: Finding[] = [];
  const schemaNames = new Map<string, string>();
  const losses = new Set<string>();
  let document = input;

  /** Stores a component under its name, or the next one if the author has given that to something else. */
  function store(kind: Kind, wanted: string, contentFor: (name: string) => JsonObject): string {
    const section = COMPONENT_SECTIONS[kind];
    const occupant = (name: string) => valueAt(document, componentPointer(section, name));
    const name = firstAvailableName(
      wanted,
      (each) => occupant(each) === undefined || isEqualJson(occupant(each), contentFor(each)),
    );
    const content = contentFor(name);
    if (occupant(name) !== undefined) return name;
    if (name !== wanted) {
      const message = `"${wanted}" is taken by a component with other content, so the preset's is named "${name}".`;
      const hint = kind === 'Schema' ? `To use yours as the body, set "schema: ${wanted}".` : undefined;
      findings.push(warningAt(componentPointer(section, wanted), 'name-clash', message, hint));
    }
    const pointer = componentPointer(section, name);
    for (const misfit of checkComponent(section, content, version, pointer, 'invalid-option'))
      findings.push({ ...misfit, option: '/preset' });
    document = setAt(document, pointer, content);
    return name;
  }

  function storeSchema(name: string, schema: JsonObject): string {
    return (
      schemaNames.get(name) ??
      store('Schema', name, (candidate) => {
        // Known before its content is, so that a schema can refer to itself.
        schemaNames.set(name, candidate);
        return prepare(schema, 'Schema');
      })
    );
  }

  /** Where a reference of the preset points once its target is stored. */
  function retarget(ref: string): string {
    const pointer = refToPointer(ref) ?? '';
    const { section, name = '' } = componentAt(pointer) ?? {};
    const schema = section === 'schemas' && name !== ownSchema ? getOwn(preset.schemas, name) : undefined;
    if (isObject(schema)) {
      const stored = storeSchema(name, schema);
      schemaNames.set(name, stored);
      return ref.replace(componentRef('schemas', name), componentRef('schemas', stored));
    }
    if (pointer && valueAt(input, pointer) === undefined) {
      const message = `The preset refers to "${ref}", which neither it nor the document has.`;
      findings.push({ ...errorAt('/components', 'dangling-ref', message), option: '/preset' });
    }
    return ref;
  }

  function prepare(content: JsonObject, kind: Kind): JsonObject {
    const link = (node: JsonObject): JsonObject => {
      const linked = typeof node.$ref === 'string' ? setKey(node, '$ref', retarget(node.$ref)) : node;
      return mapRenamedBranches(
        linked,
        ({ $ref }) => [...schemaNames].find(([, stored]) => componentRef('schemas', stored) === $ref)?.[0],
      );
    };
    const linkMapping = (discriminator: JsonObject) => {
      const relink = (target: unknown) => {
        const ref = mappingToRef(String(target));
        return retarget(ref) === ref ? target : retarget(ref);
      };
      return isObject(discriminator.mapping)
        ? setKey(discriminator, 'mapping', mapValues(discriminator.mapping, relink))
        : discriminator;
    };
    return rewriteNodes(
      forVersion(content, kind, version, (message) => losses.add(message)),
      { any: link, Discriminator: linkMapping },
      kind,
    );
  }

  const references = new Map<string, string>();
  for (const status of statuses) {
    const response = preset.responses[status] as PresetResponse;
    const content = prepare(responseObject(response, preset, ownSchema), 'Response');
    const name = store('Response', response.name ?? defaultResponseName(status), () => content);
    references.set(status, componentRef('responses', name));
  }
  for (const message of losses)
    findings.push({ ...warningAt('/components', 'lossy-conversion', message), option: '/preset' });
  return { document, references, findings };
}

function responseObject(response: PresetResponse, preset: ErrorPreset, ownSchema?: string): JsonObject {
  const { description, headers, example } = response;
  const schema = ownSchema ?? response.schema ?? preset.schema ?? Object.keys(preset.schemas ?? {})[0];
  const body = {
    ...(schema !== undefined && { schema: { $ref: componentRef('schemas', schema) } }),
    ...(example !== undefined && ownSchema === undefined && { example }),
  };
  return {
    description,
    ...(headers && { headers }),
    ...(Object.keys(body).length > 0 && { content: { [preset.mediaType ?? 'application/json']: body } }),
  };
}
