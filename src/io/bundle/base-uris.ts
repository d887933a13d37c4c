/**
 * `$self` and `$id` give documents and schemas a URI, against which the references in them are resolved.
 * @see https://spec.openapis.org/oas/v3.2.0#establishing-the-base-uri
 */
import { pathToFileURL } from 'node:url';
import { addTo } from '../../document/groups.js';
import { getOwn, isContainer } from '../../document/json.js';
import { splitPointer } from '../../document/pointer.js';
import { isDataField } from '../../references/find.js';
import { type BundledFile, type ProjectFiles, splitRef } from './files.js';
import { childOf, type Place, topOf } from './places.js';

/** A document with a `$self`, or a schema with an `$id`. */
export interface Resource {
  readonly place: Place;
  readonly uri: string;
}

/** The innermost resource around a place, if there is one. */
export function resourceAround({ file, pointer }: Place): Resource | undefined {
  if (!file.mayHaveIds) return undefined;
  let place = topOf(file);
  let resource = resourceAt(place, undefined);
  for (const key of splitPointer(pointer)) {
    place = childOf(place, key);
    resource = resourceAt(place, resource);
  }
  return resource;
}

/** Finds the resources of all files that have been read by their URIs. Those of the asking file come first. */
export function indexResources(project: ProjectFiles): (uri: string, from: BundledFile) => Place | undefined {
  const byUri = new Map<string, { path: string; place: Place }[]>();
  const files = project.dataFiles.filter(([, file]) => file.mayHaveIds);
  for (const [path, file] of files.sort(([left], [right]) => (left < right ? -1 : 1))) {
    const search = (place: Place, outer?: Resource) => {
      const resource = resourceAt(place, outer);
      if (resource && resource !== outer) addTo(byUri, resource.uri, { path, place });
      const isNameMap = /\/(?:properties|schemas|\$defs|definitions|responses)$/.test(place.pointer);
      for (const [key, child] of Object.entries(place.value as object)) {
        if (isContainer(child) && (isNameMap || !isDataField('Schema', key)))
          search(childOf(place, key), resource);
      }
    };
    if (isContainer(file.value)) search(topOf(file));
  }
  return (uri, from) => {
    const all = byUri.get(uri);
    const found = all?.find(({ place }) => place.file === from) ?? all?.[0];
    if (!found || found.place.file === project.main) return found?.place;
    project.announce(found);
    project.use(found.path, found.place.file);
    return found.place;
  };
}

/** Nothing if it is no URI, or is relative to a base such as a URN. */
export function absoluteUri(address: string, base?: string): string | undefined {
  return URL.canParse(address, base) ? splitRef(new URL(address, base).href).address : undefined;
}

function resourceAt(place: Place, outer: Resource | undefined): Resource | undefined {
  const id = getOwn(place.value, '$id') ?? (place.pointer === '' ? getOwn(place.value, '$self') : undefined);
  // Older drafts write an anchor as `$id: '#name'`.
  if (typeof id !== 'string' || id.startsWith('#')) return outer;
  const uri = absoluteUri(id, outer?.uri ?? pathToFileURL(`${place.file.folder}/`).href);
  return uri === undefined ? outer : { place, uri };
}
