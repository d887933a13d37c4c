import { quote } from '../../document/describe.js';
import { removeKeys } from '../../document/edit.js';
import { asObject, type JsonObject } from '../../document/json.js';
import type { OpenApiDocument } from '../../document/types.js';
import { declaredVersion } from '../../document/version.js';
import { stringifyDocument } from '../../io/stringify.js';
import { throwIfErrors } from '../../pipeline/error.js';
import { type Finding, uniqueFindings } from '../../pipeline/findings.js';
import { pipe } from '../../pipeline/run.js';
import type { Transform } from '../../pipeline/transform.js';
import type { BuilderOf, BuildersOf, Many } from '../core/arguments.js';
import { defineObject, type OpenApiVersion } from '../core/builder.js';
import { itemsOf, one, text, value } from '../core/fields.js';
import { throwInvalid } from '../core/refuse.js';
import { rootScope } from '../core/scope.js';
import { isKind, textOf, withAppended, withOrigin } from '../core/state.js';
import { type Scope, STATE, type State } from '../core/types.js';
import { recordWarnings } from '../core/warnings.js';
import { componentsOf, pathsOf } from '../documentation/classes.js';
import type { Class } from '../schemas/declarations.js';
import { warnOfMarkedRequired } from '../schemas/marked-required.js';
import { appendComponents, Components, withRegistered } from './components.js';
import type { ExternalDocs, Info } from './info.js';
import { recordParameterRef } from './parameter-list.js';
import { pathItems, pathsField } from './path-item.js';
import { securityField } from './security-requirement.js';
import { serverList } from './server.js';
import { declaredTags, withUsedTags } from './tag.js';

const FIELDS = {
  /** The version of OpenAPI to write. The default is 3.1.0. */
  openapi: value<OpenApiVersion>(),
  /** The URI of this document, which references are relative to. From 3.2. */
  $self: text,
  /** What the API is. Required. */
  info: one<Info>('Info'),
  /** The URI of the JSON Schema dialect that schemas use by default. From 3.1. */
  jsonSchemaDialect: text,
  /** Where the API is served. */
  servers: serverList,
  /** Requirements of which a caller must meet one, unless an operation has its own. */
  security: securityField,
  /** The tags, in the order to show them. */
  tags: declaredTags,
  /** Where to read more. */
  externalDocs: one<ExternalDocs>('ExternalDocs'),
  /** The path items, each under its route. Those with one route are merged. */
  paths: pathsField,
  /** Requests that the API sends, each under its id or else its route. From 3.1. */
  webhooks: pathItems({ fallback: (state) => state.id ?? textOf(state, 'route') }),
  /** Objects that others refer to. */
  components: one<Components>('Components'),
};

const FIELDS_BEFORE_TAGS = ['$self', 'info', 'jsonSchemaDialect', 'servers', 'security'];

/** A whole document. */
export class OpenApi extends defineObject('Document', FIELDS, finishDocument) {
  static readonly OPENAPI_3_0_0 = '3.0.0';
  static readonly OPENAPI_3_0_1 = '3.0.1';
  static readonly OPENAPI_3_0_2 = '3.0.2';
  static readonly OPENAPI_3_0_3 = '3.0.3';
  static readonly OPENAPI_3_0_4 = '3.0.4';
  static readonly OPENAPI_3_1_0 = '3.1.0';
  static readonly OPENAPI_3_1_1 = '3.1.1';
  static readonly OPENAPI_3_1_2 = '3.1.2';
  static readonly OPENAPI_3_2_0 = '3.2.0';

  /** Appends path items. Different methods of one route are merged. */
  addPaths(...paths: BuildersOf<'PathItem' | 'Paths'>[]): this {
    return withAppended(this, 'paths', FIELDS.paths.take(...paths));
  }

  /** Appends webhooks. From 3.1. */
  addWebhooks(...webhooks: BuildersOf<'PathItem'>[]): this {
    return withAppended(this, 'webhooks', FIELDS.webhooks.take(...webhooks));
  }

  /** Appends tags. Equal ones are written once. */
  addTags(...tags: Many<BuilderOf<'Tag'>>): this {
    return withAppended(this, 'tags', itemsOf(tags));
  }

  /** Appends servers. Equal ones are written once. */
  addServers(...servers: Many<BuilderOf<'Server'>>): this {
    return withAppended(this, 'servers', itemsOf(servers));
  }

  /** Appends to each section of the components. */
  addComponents(...components: Many<BuilderOf<'Components'>>): this {
    const { values, origin } = this[STATE];
    const added = withOrigin((itemsOf(components) ?? []) as Components[], origin);
    if (!added.every((each) => isKind(each, 'Components'))) {
      const hint = 'Wrap them, as in Components.create().schemas(user).';
      throwInvalid('addComponents() takes Components.', hint);
    }
    if (added.length === 0) return this;
    return this.components(
      added.reduce(appendComponents, (values.components as Components) ?? Components.create()),
    );
  }

  /** Appends the routes, schemas and parameters that classes declare, as `scan` does for those it finds. */
  addClasses(...classes: Many<Class>): this {
    const types = itemsOf(classes) ?? [];
    return this.addPaths(types.flatMap(pathsOf)).addComponents(types.map(componentsOf));
  }

  /** The plain document. It throws an `OasmithError` that lists all that cannot be written. */
  override toJSON(options?: { openapi?: OpenApiVersion }): OpenApiDocument & JsonObject {
    const { document, findings } = write(options?.openapi ? this.openapi(options.openapi) : this);
    throwIfErrors(findings);
    recordWarnings(document, findings);
    return document;
  }

  /** The document as text. */
  stringify(format: 'json' | 'yaml' = 'json'): string {
    return stringifyDocument(this.toJSON(), { format });
  }

  /** Checks the document as `oasmith validate` does. It rejects with every error, or resolves to the warnings. */
  async validate(): Promise<Finding[]> {
    const { validateDocument } = await import('./validate-document.js');
    const { document, findings } = write(this);
    return validateDocument(document, findings);
  }

  /** The plain document after these transforms. */
  pipe(...transforms: Transform[]): OpenApiDocument {
    return pipe(...transforms)(this.toJSON());
  }
}

function write(api: OpenApi): { document: OpenApiDocument & JsonObject; findings: Finding[] } {
  const { openapi = OpenApi.OPENAPI_3_1_0 } = api[STATE].values;
  const version = declaredVersion({ openapi });
  const scope = rootScope(version ?? '3.1');
  if (!version) {
    const message = `The OpenAPI version ${quote(openapi)} is not supported.`;
    scope.at('openapi').fail('unsupported-version', message, 'Use 3.0.x, 3.1.x or 3.2.x.');
  }
  for (const parameter of api.fields.components?.fields?.parameters ?? [])
    recordParameterRef(parameter, scope);
  const document = scope.write(api) as OpenApiDocument & JsonObject;
  warnOfMarkedRequired(document, scope);
  return { document, findings: uniqueFindings(scope.compilation.findings) };
}

function finishDocument(json: JsonObject, { values }: State, scope: Scope): JsonObject {
  const { version } = scope.compilation;
  const { openapi = version, components: written, ...rest } = json;
  const declared = isKind(values.components, 'Components') ? (values.components as Components) : undefined;
  const components = withRegistered(asObject(written), declared, scope.at('components'));
  const hasComponents = Object.keys(components).length > 0;
  const needsPaths = json.paths === undefined && (version === '3.0' || !(json.webhooks || hasComponents));
  const tags = withUsedTags(json.tags, scope);
  const beforeTags = Object.entries(rest).filter(([field]) => FIELDS_BEFORE_TAGS.includes(field));
  return {
    openapi: openapi === version ? `${version}.0` : openapi,
    ...Object.fromEntries(beforeTags),
    ...(tags.length > 0 && { tags }),
    ...removeKeys(rest, 'tags'),
    ...(needsPaths && { paths: {} }),
    ...(hasComponents && { components }),
  };
}
