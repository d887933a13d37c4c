import { canAddComponents, componentAt, componentPointer, createNamer } from '../document/components.js';
import { mapValues, setAll, setKey } from '../document/edit.js';
import { canonicalJson, isEqualJson } from '../document/equal.js';
import { addTo } from '../document/groups.js';
import { asObject, isExtension } from '../document/json.js';
import type { OperationSite } from '../document/operation-site.js';
import { joinPointer, parentPointer, pointerToRef } from '../document/pointer.js';
import type { OpenApiDocument, Response } from '../document/types.js';
import { mapOperations } from './map-operations.js';
import { listOperations } from './operations.js';
import { isReference, referenceChain } from './resolve.js';

/** Gets a response with its references followed. Returns the new one, or nothing to keep it. */
export type ResponseMapper = (
  response: Response,
  status: string,
  site: OperationSite,
) => Response | undefined;

/** One status of one operation. */
export interface ResponseUse {
  readonly site: OperationSite;
  readonly status: string;
  readonly response: Response;
  /** Where the response is written. */
  readonly pointer: string;
  /** Its name, if it is a component. */
  readonly name?: string;
  /** Whether it is reached through a reference to another operation's response. */
  readonly isBorrowed: boolean;
}

/** The responses of all operations, but for those whose references lead to none. */
export function listResponses(document: OpenApiDocument): ResponseUse[] {
  const isComponent = (pointer: string) => parentPointer(pointer) === '/components/responses';
  return listOperations(document).flatMap((site) =>
    Object.entries(asObject(site.operation.responses)).flatMap(([status, value]) => {
      const chain = referenceChain(document, {
        value,
        pointer: joinPointer(site.pointer, 'responses', status),
      });
      const end = chain.at(-1);
      if (isExtension(status) || !end || isReference(end.value)) return [];
      const { value: response, pointer } = end;
      const name = isComponent(pointer) ? componentAt(pointer)?.name : undefined;
      const isBorrowed = chain.slice(1).some((link) => !isComponent(link.pointer));
      return { site, status, response, pointer, name, isBorrowed };
    }),
  );
}

/**
 * Changes the responses of operations. A shared response is changed where it is if all its users get the same
 * change. Otherwise it stays, and each different result becomes a component, which `nameCopy` names.
 */
export function mapResponses(
  document: OpenApiDocument,
  change: ResponseMapper,
  nameCopy: (name: string, status: string, site: OperationSite) => string = (name) => name,
): OpenApiDocument {
  const usesByPointer = new Map<string, (ResponseUse & { result: Response })[]>();
  for (const use of listResponses(document)) {
    const result = change(use.response, use.status, use.site) ?? use.response;
    addTo(usesByPointer, use.pointer, { ...use, result });
  }

  const edits: [string, Response][] = [];
  const freeName = createNamer(document);
  const copies = new Map<string, string>();
  const copyOf = ({ name, status, site, pointer }: ResponseUse, result: Response) => {
    const key = pointer + canonicalJson(result);
    const known = copies.get(key);
    if (known) return known;
    const wanted = name === undefined ? `Response${status}` : nameCopy(name, status, site);
    const copy = componentPointer('responses', freeName('responses', wanted));
    copies.set(key, copy);
    edits.push([copy, result]);
    return copy;
  };

  const keyOf = ({ pointer, path }: OperationSite, status: string) => `${pointer} ${path} ${status}`;
  const diverging = new Map<string, ResponseUse & { result: Response }>();
  for (const [pointer, uses] of usesByPointer) {
    const [first] = uses;
    if (!first || uses.every(({ response, result }) => result === response)) continue;
    if (uses.every(({ result }) => isEqualJson(result, first.result))) edits.push([pointer, first.result]);
    else for (const use of uses) diverging.set(keyOf(use.site, use.status), use);
  }

  const edited = mapOperations(document, (operation, site) => {
    const responses = mapValues(asObject(operation.responses), (written, status) => {
      const use = diverging.get(keyOf(site, status));
      if (!use) return written;
      if (!isReference(written)) return use.result;
      const isKept = use.result === use.response;
      if (isKept && !use.isBorrowed) return written;
      if (!canAddComponents(document, 'responses')) return use.result;
      const target = isKept && use.name !== undefined ? use.pointer : copyOf(use, use.result);
      return setKey(written, '$ref', pointerToRef(target));
    });
    return Object.keys(responses).length > 0 ? setKey(operation, 'responses', responses) : operation;
  });
  return setAll(edited, edits);
}
