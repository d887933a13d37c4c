/** The four sections of a 2.0 document that become `components`. */

import { componentPointer, isComponentName } from '../../document/components.js';
import { objectFrom, setKey } from '../../document/edit.js';
import { createNameFinder } from '../../document/free-names.js';
import { addTo } from '../../document/groups.js';
import { asObject, getOwn, isObject, type JsonObject } from '../../document/json.js';
import type { ComponentSection } from '../../document/nodes.js';
import { keysInOrder } from '../../document/notation.js';
import { joinPointer } from '../../document/pointer.js';
import { convertBody, convertResponse } from './bodies.js';
import { type Context, mediaTypesOf, type Part, pickFields, replaceFields, resolvePart } from './context.js';
import { convertParameter } from './parameters.js';

export const SECTIONS = new Map<string, ComponentSection>([
  ['definitions', 'schemas'],
  ['parameters', 'parameters'],
  ['responses', 'responses'],
  ['securityDefinitions', 'securitySchemes'],
]);

const FLOWS = { application: 'clientCredentials', accessCode: 'authorizationCode' };

export function toComponents(context: Context): JsonObject | undefined {
  const { swagger, origins, losses } = context;
  const sections = new Map<ComponentSection, [string, unknown][]>();
  for (const field of Object.keys(swagger)) {
    const usual = SECTIONS.get(field);
    if (!usual) continue;
    const entries = asObject(swagger[field]);
    const rename = createRenamer(entries);
    for (const written of keysInOrder(entries)) {
      const [value, pointer] = [entries[written], joinPointer('', field, written)];
      const part = { value: asObject(value), pointer };
      const location = field === 'parameters' ? resolvePart(part, context).value.in : undefined;
      // The fields of a form are written in each body that has them.
      if (location === 'formData') continue;
      const section = location === 'body' ? 'requestBodies' : usual;
      const name = rename(written);
      const message = `OpenAPI 3 does not allow the name "${written}", so it became "${name}".`;
      if (name !== written) losses.push({ pointer, message });
      const to = componentPointer(section, name);
      origins.set(to, pointer);
      if (section !== 'requestBodies') origins.set(`/components/${section}`, `/${field}`);
      addTo(sections, section, [
        name,
        isObject(value) ? convertComponent(section, part, to, context) : value,
      ]);
    }
  }
  // 2.0 has no `components`, but a document that has some all the same refers to them.
  let components = asObject(swagger.components);
  for (const [section, entries] of sections) {
    const existing = Object.entries(asObject(components[section]));
    components = setKey(components, section, objectFrom([...existing, ...entries]));
  }
  return sections.size > 0 ? components : undefined;
}

function convertComponent(section: ComponentSection, part: Part, to: string, context: Context): JsonObject {
  if (section === 'schemas') return part.value;
  const target = resolvePart(part, context);
  if (section === 'parameters') return convertParameter(target, to, context);
  if (section === 'requestBodies')
    return convertBody(target, to, mediaTypesOf('consumes', {}, context), context);
  if (section === 'responses')
    return convertResponse(target, to, mediaTypesOf('produces', {}, context), context);
  return convertScheme(target, to, context);
}

function convertScheme({ value, pointer }: Part, to: string, { origins }: Context): JsonObject {
  if (value.type === 'basic') return replaceFields(value, ['type'], { type: 'http', scheme: 'basic' });
  if (value.type !== 'oauth2' || typeof value.flow !== 'string') return value;
  const name = String(getOwn(FLOWS, value.flow) ?? value.flow);
  const urls = [
    ...(name === 'implicit' || name === 'authorizationCode' ? ['authorizationUrl'] : []),
    ...(name === 'implicit' ? [] : ['tokenUrl']),
  ].filter((field) => value[field] !== undefined);
  origins.set(`${to}/flows`, `${pointer}/flow`);
  for (const field of [...urls, 'scopes'])
    origins.set(joinPointer(to, 'flows', name, field), `${pointer}/${field}`);
  const flows = { [name]: { ...pickFields(value, urls), scopes: value.scopes ?? {} } };
  return replaceFields(value, ['flow', 'authorizationUrl', 'tokenUrl', 'scopes'], { flows });
}

/** 2.0 allows any name, such as `Page«Pet»`. That one becomes `Page_Pet`, with a number if it is taken. */
function createRenamer(entries: JsonObject): (name: string) => string {
  const taken = new Set(Object.keys(entries));
  const freeName = createNameFinder();
  return (name) => {
    if (isComponentName(name)) return name;
    const words = name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[\w.-]+/g);
    const free = freeName(words?.join('_') ?? 'Component', (each) => taken.has(each));
    taken.add(free);
    return free;
  };
}
