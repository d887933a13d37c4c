/** Writes on operations what they inherit, so that they can move without changing. */

import { setAll, setKey } from '../../src/document/edit.js';
import { isEqualJson } from '../../src/document/equal.js';
import { asList, asObject, getOwn } from '../../src/document/json.js';
import { joinPointer, refToPointer } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { inlinePathItems } from '../../src/references/inline-path-items.js';
import { listReferences } from '../../src/references/list.js';
import { mapOperations } from '../../src/references/map-operations.js';
import { listPathItemUses } from '../../src/references/operations.js';
import { dereference } from '../../src/references/resolve.js';
import { restoreTargets } from '../../src/references/restore-targets.js';
import { moveAll, retarget } from '../../src/references/rewrite.js';

/** Gives a document's operations its root security and servers, where those of `input` are different. */
export function copyRootDefaults(document: OpenApiDocument, input: OpenApiDocument): OpenApiDocument {
  const [security, servers] = [securityOf(document), serversOf(document)];
  const copiesSecurity = !isEqualJson(security, securityOf(input));
  const copiesServers = !isEqualJson(servers, serversOf(input));
  if (!copiesSecurity && !copiesServers) return document;
  return mapOperations(document, (operation, { kind, pathItem }) => {
    const secured =
      copiesSecurity && !operation.security ? setKey(operation, 'security', security) : operation;
    // A callback's key is its whole URL.
    const hasServers =
      kind === 'callback' || [operation.servers, pathItem.servers].some((own) => own?.length);
    return copiesServers && !hasServers ? setKey(secured, 'servers', servers) : secured;
  });
}

function securityOf({ security }: OpenApiDocument) {
  return security ?? [];
}

/** With no servers, there is one at `/`: https://spec.openapis.org/oas/v3.2.0.html#oas-servers */
function serversOf({ servers }: OpenApiDocument) {
  return servers?.length ? servers : [{ url: '/' }];
}

/**
 * Makes these path items ready to take in other operations: no `$ref`, and nothing for those to inherit.
 * Each is given by its pointer, with the extensions that must move down too.
 */
export function moveFieldsToOperations(
  document: OpenApiDocument,
  pointers: ReadonlyMap<string, readonly string[]>,
): OpenApiDocument {
  if (pointers.size === 0) return document;
  // A path item that refers to one of them must not gain its new operations.
  const involved = listPathItemUses(document).filter(({ chain }) =>
    chain.some((link) => pointers.has(link.pointer)),
  );
  const standalone = inlinePathItems(document, involved);

  const edits: [string, unknown][] = [];
  const moves = new Map<string, string>();
  for (const { node, pathItem, sites } of listPathItemUses(standalone)) {
    const extensions = pointers.get(node.pointer);
    if (!extensions) continue;
    for (const field of ['parameters', 'servers', ...extensions])
      edits.push([joinPointer(node.pointer, field), undefined]);
    for (const { operation, pointer } of sites) {
      const parameters = [...asList(operation.parameters)];
      const overridden = parameters.map((parameter) => identify(standalone, parameter));
      for (const [index, parameter] of asList(pathItem.parameters).entries()) {
        if (overridden.includes(identify(standalone, parameter))) continue;
        moves.set(`${node.pointer}/parameters/${index}`, `${pointer}/parameters/${parameters.length}`);
        parameters.push(parameter);
      }
      if (parameters.length > overridden.length) edits.push([`${pointer}/parameters`, parameters]);
      if (pathItem.servers && !operation.servers?.length)
        edits.push([`${pointer}/servers`, pathItem.servers]);
      for (const name of extensions) {
        if (pathItem[name] === undefined || getOwn(operation, name) !== undefined) continue;
        moves.set(joinPointer(node.pointer, name), joinPointer(pointer, name));
        edits.push([joinPointer(pointer, name), pathItem[name]]);
      }
    }
  }
  const moved = setAll(standalone, edits);
  const references = listReferences(moved).map((reference) => ({
    ...reference,
    target: reference.target ?? refToPointer(reference.text),
  }));
  return restoreTargets(standalone, retarget(moved, references, moveAll(moves)));
}

function identify(document: OpenApiDocument, parameter: unknown): string {
  const { name, in: place, $ref } = asObject(dereference(document, parameter)?.value ?? parameter);
  return JSON.stringify([name, place, $ref]);
}
