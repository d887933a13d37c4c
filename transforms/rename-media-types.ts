import {
  defineTransform,
  didYouMean,
  type Finding,
  isReference,
  joinPointer,
  type MediaType,
  mapOperations,
  type NodeSite,
  type OpenApiDocument,
  type OperationSelector,
  type OperationSite,
  type Reference,
  type RequestBody,
  type Response,
  renameAt,
  renameKeys,
  resolve,
  type SchemaOrBoolean,
  selectOperations,
  selectorSchema,
  setKey,
  visit,
} from '../src/authoring.js';

export interface RenameMediaTypesOptions {
  /** New media types by old ones. A `*` is literal, and neither case nor spaces count. */
  names: Readonly<Record<string, string>>;
  /** The operations whose bodies are renamed. Default: all. */
  only?: OperationSelector;
  /** The operations whose bodies stay as they are. */
  except?: OperationSelector;
}

type Body = RequestBody | Response;

/** Renames the media types of request and response bodies. A file does not become JSON or other text. */
export const renameMediaTypes = defineTransform<RenameMediaTypesOptions>({
  name: 'renameMediaTypes',
  options: {
    names: {
      description: 'New media types by old ones.',
      type: 'object',
      additionalProperties: {
        description: 'A media type, such as application/json.',
        type: 'string',
        pattern: '^[^/\\s]+/\\S',
      },
    },
    only: selectorSchema('The operations whose bodies are renamed.'),
    except: selectorSchema('The operations whose bodies stay as they are.'),
  },
  required: ['names'],
  apply(input, { names, only, except }, context) {
    const newNames = new Map(Object.entries(names).map(([from, to]) => [normalize(from), to]));
    const isSelected = selectOperations(input, { only, except }, context);
    const [selected, unselected] = [new Set<unknown>(), new Set<unknown>()];
    if (only || except)
      mapBodies(input, (body, site) => void (isSelected(site) ? selected : unselected).add(body));

    /** The new key for each media type of a body that gets one. */
    function plan({ content }: Body, pointer: string): Map<string, string> {
      const keys = new Map<string, string>();
      const kept = new Map(
        Object.entries(content ?? {}).filter(([key]) => (newNames.get(normalize(key)) ?? key) === key),
      );
      for (const [from, mediaType] of Object.entries(content ?? {})) {
        const to = newNames.get(normalize(from)) ?? from;
        if (to === from || (isText(to) && isBinary(input, mediaType))) continue;
        if (kept.has(to) && JSON.stringify(kept.get(to)) !== JSON.stringify(mediaType)) {
          const message = `This body has a different "${to}" already, so "${from}" was kept.`;
          context.report(warning('kept-existing', pointer, message, 'Remove one of the two.'));
        } else {
          keys.set(from, to);
          kept.set(to, mediaType);
        }
      }
      return keys;
    }

    // A body that unselected operations use too is copied.
    const document = mapBodies(input, (body, site) => {
      const keys = unselected.has(body) && isSelected(site) ? plan(body, site.pointer) : new Map();
      if (keys.size === 0 || !body.content) return undefined;
      const renamed = renameKeys(body.content, (key) => keys.get(key) ?? key);
      return setKey(body, 'content', renamed);
    });

    const keys = new Map<string, string>();
    const known = new Set<string>();
    const collect = (body: Body, { pointer }: NodeSite) => {
      for (const key of Object.keys(body.content ?? {})) known.add(normalize(key));
      if (unselected.has(body) || (only && !selected.has(body))) return;
      for (const [from, to] of plan(body, pointer)) keys.set(joinPointer(pointer, 'content', from), to);
    };
    visit(document, { RequestBody: collect, Response: collect });
    for (const name of Object.keys(names).filter((each) => !known.has(normalize(each)))) {
      const message = `"${name}" in names matches no body.`;
      const finding = warning('unmatched-name', '/paths', message, didYouMean(name, known));
      context.report({ ...finding, option: joinPointer('/names', name) });
    }
    return renameAt(document, keys);
  },
});

/** Puts what `change` returns, if anything, in place of each operation's request body and responses. */
function mapBodies(document: OpenApiDocument, change: (body: Body, site: OperationSite) => Body | undefined) {
  return mapOperations(document, (operation, site) => {
    const edit = (written: Body | Reference | undefined) => {
      const body = resolve(document, written);
      const changed = body && change(body, site);
      const description = isReference(written) ? written.description : undefined;
      return changed ? setKey(changed, 'description', description ?? changed.description) : written;
    };
    let { responses } = operation;
    for (const [status, response] of Object.entries(responses ?? {})) {
      if (responses && !status.startsWith('x-')) responses = setKey(responses, status, edit(response));
    }
    return setKey(setKey(operation, 'requestBody', edit(operation.requestBody)), 'responses', responses);
  });
}

/** @see https://spec.openapis.org/oas/v3.2.0.html#working-with-binary-data */
function isBinary(document: OpenApiDocument, written: MediaType | Reference): boolean {
  const { schema, itemSchema, example, examples } = resolve(document, written) ?? {};
  // Raw bytes need no schema.
  if ([schema, itemSchema, example, examples].every((each) => each === undefined)) return true;
  const schemas = new Set<SchemaOrBoolean | undefined>([schema]);
  for (const each of schemas) {
    if (!each || each === true) continue;
    const isBytes = each.format === 'binary' || each.format === 'byte' || String(each.type) === 'file';
    if (isBytes || each.contentEncoding || (each.contentMediaType && !isText(String(each.contentMediaType))))
      return true;
    // Older versions of springdoc write `byte[]` as an array of `byte` strings.
    if (each.items && each.items !== true && each.items.format === 'byte') return true;
    for (const part of [resolve(document, each), each.allOf, each.oneOf, each.anyOf].flat())
      schemas.add(part);
  }
  return false;
}

function isText(mediaType: string): boolean {
  return /^text\/plain|[/+-](json|xml|yaml)(;|$)/.test(normalize(mediaType));
}

function normalize(mediaType: string): string {
  return mediaType.replace(/\s/g, '').toLowerCase();
}

function warning(code: Finding['code'], pointer: string, message: string, hint?: string): Finding {
  return { code, severity: 'warning', pointer, message, ...(hint && { hint }) };
}
