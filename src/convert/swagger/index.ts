/** Moves the parts of a Swagger 2.0 document to where OpenAPI 3 has them. Schemas are converted afterwards. */
import { componentAt } from '../../document/components.js';
import { mapValues, removeKeys, setKey } from '../../document/edit.js';
import { asObject, getOwn, isExtension, isObject, type JsonObject } from '../../document/json.js';
import { X_WEBHOOKS } from '../../document/nodes.js';
import { joinPointer, pointerToRef, refToPointer, valueAt } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import { mapReferences, moveAll } from '../../references/rewrite.js';
import type { Converted } from '../convert-nodes.js';
import { isPathItem } from '../webhooks.js';
import { SECTIONS, toComponents } from './components.js';
import { type Context, partAt, replaceFields } from './context.js';
import { convertPathItem } from './paths.js';
import { toServers } from './servers.js';

export function restructure(swagger: JsonObject): Converted {
  const context: Context = { swagger, losses: [], origins: new Map([['/openapi', '/swagger']]) };
  const root = { value: swagger, pointer: '' };
  // Components go first, so that a reference into one leads to it rather than to an operation's copy.
  const components = toComponents(context);
  let document = replaceFields(removeKeys(swagger, 'consumes', 'produces'), ['swagger'], {
    openapi: '3.0.3',
  });
  document = replaceFields(document, ['host', 'basePath', 'schemes'], {
    servers: toServers(root, '', context),
  });
  for (const field of ['paths', X_WEBHOOKS]) {
    const items = partAt(root, field);
    if (!items) continue;
    const convert = (value: unknown, name: string) => {
      const item = !isExtension(name) && (field === 'paths' || isPathItem(value)) && partAt(items, name);
      return item ? convertPathItem(item, context) : value;
    };
    document = setKey(document, field, mapValues(items.value, convert));
  }
  // The definitions are the largest section, so the others join them. A malformed one stays as it is.
  const sections = [...SECTIONS.keys()].filter(
    (field) => swagger[field] === null || isObject(swagger[field]),
  );
  document = replaceFields(removeKeys(document, ...sections.slice(1)), sections.slice(0, 1), { components });
  document = setKey(document, 'paths', document.paths ?? {});
  const trace = moveAll(context.origins);
  const updated = updateReferences(document as object as OpenApiDocument, context);
  reportUnusedFields(context);
  return { document: updated, losses: context.losses, trace };
}

function updateReferences(document: OpenApiDocument, { swagger, origins, losses }: Context): OpenApiDocument {
  const places = new Map<string, string>();
  for (const [to, from] of origins) if (!places.has(from)) places.set(from, to);
  const [move, trace] = [moveAll(places), moveAll(origins)];
  return mapReferences(document, ({ form, text, pointer }) => {
    if (form === 'security')
      return componentAt(move(joinPointer('/securityDefinitions', text)))?.name ?? text;
    const lose = (message: string) => losses.push({ pointer: trace(pointer), message });
    // Early tools wrote a definition's bare name.
    const isName = form === 'ref' && getOwn(swagger.definitions, text) !== undefined;
    const target = isName ? joinPointer('/definitions', text) : refToPointer(text);
    if (target === undefined) {
      if (form === 'ref') lose(`"${text}" is in another document, which was not converted.`);
      return text;
    }
    const moved = move(target);
    // The keywords of a parameter are now in its schema.
    const found = [moved, moved.replace(/\/items(\/|$)/, '/schema$&')].find(
      (each) => valueAt(document, each) !== undefined,
    );
    if (found === undefined && valueAt(swagger, target) !== undefined)
      lose(`OpenAPI 3 has no place for "${text}", so this leads nowhere.`);
    return found === undefined || found === target ? text : pointerToRef(found);
  });
}

function reportUnusedFields({ swagger, origins, losses }: Context): void {
  const used = new Set(origins.values());
  for (const [name, parameter] of Object.entries(asObject(swagger.parameters))) {
    const pointer = joinPointer('/parameters', name);
    const message =
      'OpenAPI 3 cannot share a field of a form, and no operation uses this one, so it was dropped.';
    if (isObject(parameter) && parameter.in === 'formData' && !used.has(pointer))
      losses.push({ pointer, message });
  }
}
