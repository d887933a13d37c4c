import { isObject, type JsonObject } from '../document/json.js';
import type { Located } from '../document/pointer.js';
import { decodeFragment, valueAt } from '../document/pointer.js';
import { eachSubschema } from '../document/subschemas.js';
import { versionOf } from '../document/version.js';
import { type Node, walk } from '../document/walk.js';

/** The document, or a schema with an `$id`: what references inside it are relative to. */
export interface Resource extends Located {
  readonly uri: string;
  readonly anchors: Map<string, Located>;
  readonly dynamicAnchors: Map<string, Located>;
}

/** The target of a reference; `dangling` if it should be in this document, `external` if in another. */
export type Resolution = Located | 'dangling' | 'external';

export interface Resolver {
  /** Resolves a reference that is written in the object `from`. */
  resolve(ref: string, from?: object): Resolution;
  /** The resource that a schema belongs to. */
  resourceOf(schema: object): Resource;
  /** Makes a stand-alone JSON Schema with an `$id` available to references. */
  addSchema(schema: JsonObject): void;
}

const DOCUMENT_URI = 'oasmith://document/';

/** Resolves references as JSON Schema does: by pointer, and from 3.1 by `$id` and anchor too. */
export function createResolver(root: object, rootKind: 'Document' | 'Schema' = 'Document'): Resolver {
  const resources = new Map<string, Resource>();
  const owners = new Map<object, Resource>();
  const resolutions = new Map<Resource, Map<string, Resolution>>();
  const { $self } = root as JsonObject;
  const rootUri = (typeof $self === 'string' && absoluteUri($self, DOCUMENT_URI)) || DOCUMENT_URI;
  const rootResource = addResource(rootUri, { value: root, pointer: '' });

  function addResource(uri: string, place: Located): Resource {
    const resource = { ...place, uri, anchors: new Map(), dynamicAnchors: new Map() };
    if (!resources.has(uri)) resources.set(uri, resource);
    return resource;
  }

  function resourceOf(schema: object | undefined): Resource {
    return (schema && owners.get(schema)) ?? rootResource;
  }

  function index(top: JsonObject, topPointer: string): void {
    eachSubschema({ schema: top, pointer: topPointer }, ({ schema, pointer, parent }) => {
      const { $id, $anchor, $dynamicAnchor } = schema;
      const place = { value: schema, pointer };
      let resource = resourceOf(parent);
      // Older drafts, and generators that follow them, use `$id: '#name'` for an anchor.
      const isAnchorId = typeof $id === 'string' && $id.startsWith('#');
      const uri = typeof $id === 'string' && !isAnchorId ? absoluteUri($id, resource.uri) : undefined;
      if (uri) resource = addResource(uri, place);
      if (resource !== rootResource) owners.set(schema, resource);
      if (isAnchorId) resource.anchors.set($id.slice(1), place);
      if (typeof $anchor === 'string') resource.anchors.set($anchor, place);
      if (typeof $dynamicAnchor === 'string') {
        resource.anchors.set($dynamicAnchor, place);
        resource.dynamicAnchors.set($dynamicAnchor, place);
      }
    });
  }

  function lookUp(ref: string, base: Resource): Resolution {
    const hash = ref.includes('#') ? ref.indexOf('#') : ref.length;
    const resource = hash === 0 ? base : resources.get(absoluteUri(ref, base.uri) ?? '');
    if (!resource) return 'external';
    const fragment = decodeFragment(ref.slice(hash + 1));
    if (fragment !== '' && !fragment.startsWith('/')) return resource.anchors.get(fragment) ?? 'dangling';
    const value = valueAt(resource.value, fragment);
    if (value !== undefined) return { value, pointer: resource.pointer + fragment };
    // Generators often put an `$id` on a component and still write `#/components/…` inside it.
    const meansDocument = hash === 0 && base !== rootResource && fragment.startsWith('/components/');
    return meansDocument ? lookUp(ref, rootResource) : 'dangling';
  }

  if (rootKind === 'Schema' && isObject(root)) index(root, '');
  else if (versionOf(root) !== '3.0') {
    // Few schemas have an identifier, and only the trees that hold one need an index.
    const identified = new Set<Node>();
    walk(root, {
      Schema(node) {
        const { $id, $anchor, $dynamicAnchor } = node.value;
        if (($id ?? $anchor ?? $dynamicAnchor) !== undefined) identified.add(outermostSchema(node));
      },
    });
    for (const { value, pointer } of identified) index(value, pointer);
  }

  return {
    resourceOf,
    addSchema: (schema) => index(schema, ''),
    resolve(ref, from) {
      const base = resourceOf(from);
      let known = resolutions.get(base);
      if (!known) {
        known = new Map();
        resolutions.set(base, known);
      }
      const resolution = known.get(ref) ?? lookUp(ref, base);
      if (resolution !== 'external') known.set(ref, resolution);
      return resolution;
    },
  };
}

function outermostSchema(node: Node): Node {
  return node.parent?.kind === 'Schema' ? outermostSchema(node.parent) : node;
}

/** Without its fragment. Nothing if it is no URI, or is relative to a base such as a URN. */
function absoluteUri(reference: string, base: string): string | undefined {
  return URL.canParse(reference, base) ? new URL(reference, base).href.split('#')[0] : undefined;
}
