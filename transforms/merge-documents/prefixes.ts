/** Puts a document's prefixes before its paths and its clashing operation ids. */
import upperFirst from 'lodash-es/upperFirst.js';
import { mapItems, setAll, setKey } from '../../src/document/edit.js';
import { addTo } from '../../src/document/groups.js';
import { asList, asObject, getOwn, isExtension } from '../../src/document/json.js';
import { joinPointer } from '../../src/document/pointer.js';
import type { OpenApiDocument } from '../../src/document/types.js';
import { closest, rewriteNodes } from '../../src/document/walk.js';
import { warningAt } from '../../src/pipeline/findings.js';
import { listPathItemUses } from '../../src/references/operations.js';
import { renameAt } from '../../src/references/rename.js';
import { mapReferences } from '../../src/references/rewrite.js';
import { causedBy, type Report, type Source } from './source.js';

/** `Billing` and `list` give `BillingList`, and `billing_` gives `billing_list`. */
export function withPrefix(prefix: string, name: string): string {
  return prefix + (/[_.-]$/.test(prefix) ? name : upperFirst(name));
}

/**
 * Puts a prefix before each path. A server whose URL ends with the prefix loses it, so that full URLs stay the
 * same. Without such a server, those of `input`, the gateway, serve these paths.
 */
export function prefixPaths(
  source: Source,
  prefix: string,
  input: OpenApiDocument,
  report: Report,
): OpenApiDocument {
  const withoutPrefix = (server: unknown) => {
    const url = String(getOwn(server, 'url')).replace(/\/$/, '');
    const rest = url.slice(0, -prefix.length);
    // In `https://billing`, `/billing` is no path.
    return url.endsWith(prefix) && !rest.endsWith('/')
      ? setKey(asObject(server), 'url', rest || '/')
      : undefined;
  };
  const document = rewriteNodes(source.document, {
    Server(server, { parent, pointer }) {
      if (!closest(parent, 'Paths') || closest(parent, 'Link', 'Callback')) return server;
      const shortened = withoutPrefix(server);
      if (shortened) return shortened;
      const message = `${source.label} has a server of its own here, whose URLs now hold "${prefix}" too.`;
      const hint = 'Remove the server if the gateway serves this path.';
      report(causedBy(source, pointer, warningAt('/paths', 'merge-conflict', message, hint)));
      return server;
    },
  });
  const servers = mapItems(asList(document.servers), withoutPrefix);
  const paths = Object.keys(asObject(document.paths)).filter((path) => !isExtension(path));
  const keys = paths.map(
    (path) => [joinPointer('/paths', path), path === '/' ? prefix : prefix + path] as const,
  );
  return renameAt(setKey(document, 'servers', servers.length > 0 ? servers : input.servers), new Map(keys));
}

/** A clashing id is prefixed in each document that has a prefix, whatever their order. Links follow. */
export function prefixOperationIds(sources: readonly Source[]): readonly Source[] {
  if (!sources.some((source) => source.namePrefix)) return sources;
  const operations = sources.map(({ document, namePrefix }) =>
    listPathItemUses(document).flatMap(({ node, sites }) =>
      sites.flatMap(({ operation: { operationId: id }, method, pointer, kind }) =>
        typeof id === 'string' && kind !== 'component'
          ? { id, pointer, namePrefix, address: `${joinPointer(node.pointer, method)} ${id}` }
          : [],
      ),
    ),
  );
  const addresses = new Map<string, string[]>();
  for (const { id, address } of operations.flat()) addTo(addresses, id, address);
  const clashing = new Set([...addresses].filter(([, list]) => new Set(list).size > 1).map(([id]) => id));
  // An operation that a document without a prefix has too is the same operation.
  const fixed = new Set(operations.flat().flatMap(({ namePrefix, address }) => (namePrefix ? [] : address)));

  return sources.map((source, index) => {
    const { document, namePrefix } = source;
    const renamed = operations[index]?.filter(({ id, address }) => clashing.has(id) && !fixed.has(address));
    if (!namePrefix || !renamed?.length) return source;
    const ids = new Map(renamed.map(({ id }) => [id, withPrefix(namePrefix, id)]));
    const named = setAll(
      document,
      renamed.map(({ id, pointer }) => [`${pointer}/operationId`, ids.get(id)]),
    );
    const linked = mapReferences(
      named,
      ({ form, text }) => (form === 'operationId' && ids.get(text)) || text,
    );
    return { ...source, document: linked };
  });
}
