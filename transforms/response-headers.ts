import {
  createComponentStore,
  defineTransform,
  type Header,
  isReference,
  mapResponses,
  type OperationSelector,
  type Reference,
  resolve,
  selectOperations,
  selectorSchema,
  setKey,
  setKeys,
} from '../src/authoring.js';

export interface ResponseHeadersOptions {
  /** The headers, by name. */
  headers: Readonly<Record<string, Header | Reference>>;
  /** The responses to add to: `401`, a range such as `2XX`, or `default`. Default: all. */
  statuses?: readonly (number | string)[];
  /** The operations to add to. Default: all. */
  only?: OperationSelector;
  /** Operations to leave alone. */
  except?: OperationSelector;
}

/**
 * Adds headers to responses, each written once under `components`. An author's own header stands.
 * @example responseHeaders({ headers: { 'Retry-After': { schema: { type: 'integer' } } }, statuses: [429] });
 */
export const responseHeaders = defineTransform<ResponseHeadersOptions>({
  name: 'responseHeaders',
  options: {
    headers: {
      description: 'Header Objects, by name.',
      type: 'object',
      // https://www.rfc-editor.org/rfc/rfc9110#name-tokens
      propertyNames: { pattern: "^[\\w!#$%&'*+.^`|~-]+$" },
      additionalProperties: { type: 'object' },
    },
    statuses: {
      description: 'The responses to add to.',
      type: 'array',
      items: {
        description: 'A status, a range such as 2XX, or default.',
        type: ['integer', 'string'],
        minimum: 100,
        maximum: 599,
        pattern: '^([1-5]([0-9][0-9]|XX|xx)|default)$',
      },
    },
    only: selectorSchema('The operations to add to.'),
    except: selectorSchema('Operations to leave alone.'),
  },
  required: ['headers'],
  apply(document, { headers, statuses, only, except }, context) {
    const optionOf = (name: string) => `/headers/${name.replaceAll('~', '~0')}`;
    const dangling = Object.keys(headers).filter((name) => !resolve(document, headers[name]));
    for (const name of dangling) {
      const message = 'This reference leads to no header.';
      const pointer = '/components/headers';
      context.report({ code: 'dangling-ref', severity: 'error', message, pointer, option: optionOf(name) });
    }
    if (dangling.length > 0) return document;

    const isSelected = selectOperations(document, { only, except }, context);
    const components = createComponentStore(document, context);
    const seen = new Set<string>();

    const result = mapResponses(
      document,
      (response, status, site) => {
        // Webhooks and callbacks are answered by the other party.
        if (site.kind !== 'path' || !isSelected(site)) return response;
        seen.add(status);
        if (statuses && !statuses.some((wanted) => covers(wanted, status))) return response;
        const own = response.headers ?? {};
        if (typeof own !== 'object' || Array.isArray(own)) return response;
        const present = new Set(Object.keys(own).map((name) => name.toLowerCase()));
        const added = Object.entries(headers).flatMap(([name, header]) => {
          if (present.has(name.toLowerCase())) return [];
          present.add(name.toLowerCase());
          return [
            [
              name,
              isReference(header) ? header : components.add('headers', name, header, optionOf(name)),
            ] as const,
          ];
        });
        return added.length > 0 ? setKey(response, 'headers', setKeys(own, added)) : response;
      },
      (name) => `${name}WithHeaders`,
    );

    for (const [index, wanted] of (statuses ?? []).entries()) {
      if ([...seen].some((status) => covers(wanted, status))) continue;
      context.report({
        code: 'unmatched-name',
        severity: 'warning',
        message: `No selected operation has a ${wanted} response.`,
        hint: 'If errorResponses adds it, put that step first.',
        pointer: '/paths',
        option: `/statuses/${index}`,
      });
    }
    return components.addTo(result);
  },
});

function covers(wanted: number | string, status: string): boolean {
  return [status.toUpperCase(), `${status[0]}XX`].includes(String(wanted).toUpperCase());
}
