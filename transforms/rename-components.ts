import {
  type Component,
  componentPointer,
  componentRef,
  isComponentName,
  listComponents,
} from '../src/document/components.js';
import { mapValues, setAll, setKey } from '../src/document/edit.js';
import { canHoldKeys, getOwn, isObject } from '../src/document/json.js';
import { didYouMean } from '../src/document/nearest-name.js';
import { joinPointer } from '../src/document/pointer.js';
import type { OpenApiDocument } from '../src/document/types.js';
import { rewriteNodes, walk } from '../src/document/walk.js';
import { defineTransform } from '../src/pipeline/define-transform.js';
import { errorAt, type Finding, warningAt } from '../src/pipeline/findings.js';
import { COMPONENT_NAME } from '../src/pipeline/options.js';
import { schemaNameAt } from '../src/references/discriminators.js';
import { renameComponentsAt } from '../src/references/rename-components.js';
import { dereference } from '../src/references/resolve.js';
import { dialectOf } from '../src/schema/parts.js';
import { declarationsOf, listedValues, tagInExtension } from './pin-discriminators/tags.js';
import { CASES, nameFromTitle, sanitizeName, toCase } from './rename-components/spelling.js';

export interface RenameComponentsOptions {
  /** New names by old name: `User`, or `schemas/User` for one section only. These win over the other options. */
  names?: Readonly<Record<string, string>>;
  /** Name each schema after its `title`, if it has one. */
  fromTitle?: boolean;
  /** Make names legal and readable: `Page[Kiln]` becomes `PageKiln`, and `main.User` becomes `MainUser`. */
  sanitize?: boolean;
  /** The case of schemas' names. */
  case?: 'pascal' | 'camel' | 'snake' | 'kebab';
}

/**
 * Renames components. References follow, and what is sent on the wire stays the same.
 * @example renameComponents({ names: { UserDto: 'User' }, case: 'pascal' })(document);
 */
export const renameComponents = defineTransform<RenameComponentsOptions>({
  name: 'renameComponents',
  options: {
    names: {
      description: 'New names by old name: User, or schemas/User.',
      type: 'object',
      additionalProperties: COMPONENT_NAME,
    },
    fromTitle: { description: 'Name each schema after its title.', type: 'boolean' },
    sanitize: {
      description: 'Make names such as Page[Kiln] and main.User legal and readable.',
      type: 'boolean',
    },
    case: { description: "The case of schemas' names.", enum: Object.keys(CASES) },
  },
  checkOptions: (options) =>
    Object.values(options).every((value) => value === undefined)
      ? [errorAt('', 'invalid-option', 'Give "names", "fromTitle", "sanitize" or "case".')]
      : [],
  apply(document, options, { report }) {
    const components = listComponents(document);
    const newNames = chooseNames(components, options, report);
    const clashes = findClashes(components, newNames);
    clashes.forEach(report);
    if (clashes.length > 0 || newNames.size === 0) return document;

    const dialect = dialectOf(document);
    const prepared = keepXmlNames(withMappingsAsRefs(document, newNames), newNames);
    // Fastify's subtypes state their tag in an `enum`, and no payload ever held `def-0`.
    return renameComponentsAt(prepared, newNames, ({ tag, value }, { propertyName }) => {
      const allowed = listedValues(declarationsOf(value, propertyName, dialect));
      return allowed?.length === 1 ? String(allowed[0]) : (tagInExtension(value) ?? tag);
    });
  },
});

/** The new name of each component that gets one, by its pointer. */
function chooseNames(
  components: readonly Component[],
  options: RenameComponentsOptions,
  report: (finding: Finding) => void,
): Map<string, string> {
  const given = new Map(
    Object.entries(options.names ?? {}).map(([key, to]) => [
      key.replace(/^#?\/?components\//, ''),
      { key, to },
    ]),
  );
  const finalNames = new Set(Object.values(options.names ?? {}));
  const unmatched = new Set(given.values());
  const newNames = new Map<string, string>();
  for (const component of components) {
    const { section, name, pointer } = component;
    const lookUp = (each: string) => given.get(`${section}/${each}`) ?? given.get(each);
    const derived = deriveName(component, options);
    const entry = lookUp(name) ?? lookUp(derived);
    if (entry) unmatched.delete(entry);
    // A name from `names` stays as it is spelled, on a second run too.
    const newName = entry?.to ?? (finalNames.has(name) ? name : derived);
    if (newName !== name) newNames.set(pointer, newName);
  }
  const known = components.map(({ name }) => name);
  for (const { key } of unmatched) {
    const message = `"${key}" in names matches no component.`;
    const hint = didYouMean(key.replace(/.*\//, ''), known);
    report({
      ...warningAt('/components', 'unmatched-name', message, hint),
      option: joinPointer('/names', key),
    });
  }
  return newNames;
}

function deriveName({ section, name, value }: Component, options: RenameComponentsOptions): string {
  const isSchema = section === 'schemas';
  const titled = (isSchema && options.fromTitle && nameFromTitle(getOwn(value, 'title'))) || name;
  // Only in a schema's name does a dot come from a package.
  const legal = options.sanitize && (isSchema || !isComponentName(titled)) ? sanitizeName(titled) : titled;
  return isSchema && options.case ? toCase(legal, options.case) : legal;
}

function findClashes(components: readonly Component[], newNames: ReadonlyMap<string, string>): Finding[] {
  const owners = new Map<string, string>();
  return components.flatMap(({ section, name, pointer }) => {
    const newName = newNames.get(pointer) ?? name;
    const owner = owners.get(componentPointer(section, newName));
    if (owner === undefined) {
      owners.set(componentPointer(section, newName), name);
      return [];
    }
    const message = `"${owner}" and "${name}" would both be named "${newName}", so nothing was renamed.`;
    return errorAt(pointer, 'name-clash', message, 'Give one of them another name in "names".');
  });
}

/** A mapping's value such as `Page[Kiln]` would be read as a URI, though its author meant the component. */
function withMappingsAsRefs(
  document: OpenApiDocument,
  newNames: ReadonlyMap<string, string>,
): OpenApiDocument {
  const toRef = (text: unknown) =>
    typeof text === 'string' && !isComponentName(text) && newNames.has(componentPointer('schemas', text))
      ? componentRef('schemas', text)
      : text;
  return rewriteNodes(document, {
    Discriminator: (value) =>
      isObject(value.mapping) ? setKey(value, 'mapping', mapValues(value.mapping, toRef)) : value,
  });
}

/**
 * The root element of an XML body is named after its schema's component.
 * @see https://spec.openapis.org/oas/v3.2.0.html#xml-node-names
 */
function keepXmlNames(document: OpenApiDocument, newNames: ReadonlyMap<string, string>): OpenApiDocument {
  const edits: [string, unknown][] = [];
  walk(document, {
    MediaType({ key, value }) {
      const schema = /[/+]xml\b/i.test(String(key)) ? dereference(document, value.schema) : undefined;
      if (!schema || !newNames.has(schema.pointer) || getOwn(schema.value.xml, 'name') !== undefined) return;
      const name = schemaNameAt(schema.pointer) ?? '';
      if (isComponentName(name) && canHoldKeys(schema.value.xml))
        edits.push([`${schema.pointer}/xml/name`, name]);
    },
  });
  return setAll(document, edits);
}
