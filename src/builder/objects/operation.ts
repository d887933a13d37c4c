// biome-ignore-all lint/complexity/noThisInStatic: a subclass must get instances of itself.
import type { JsonObject } from '../../document/json.js';
import type { BuilderOf, BuildersOf, Many } from '../core/arguments.js';
import { type ClassOf, defineObject, shortcut, start } from '../core/builder.js';
import { flag, key, one, text } from '../core/fields.js';
import { withAppended, withValue } from '../core/state.js';
import type { Scope, State } from '../core/types.js';
import type { ExternalDocs } from './info.js';
import { type ParameterArgument, parameterList } from './parameter-list.js';
import { callbacksField } from './path-item.js';
import type { Reference } from './reference.js';
import { type RequestBody, responsesField } from './response.js';
import { operationSecurity } from './security-requirement.js';
import { serverList } from './server.js';
import { operationTags } from './tag.js';

const FIELDS = {
  /** The HTTP method that this goes under. One that OpenAPI has no field for, such as `COPY`, needs 3.2. */
  action: key<string>(),
  /** Its tags, or their names. A tag that has more than a name is declared in the document. */
  tags: operationTags,
  /** One line about it. */
  summary: text,
  /** What it does, in Markdown. */
  description: text,
  /** Where to read more. */
  externalDocs: one<ExternalDocs>('ExternalDocs'),
  /** A name that no other operation has. */
  operationId: text,
  /** Its parameters, classes with `describeQueryParameters`, and zod objects. */
  parameters: parameterList,
  /** The body of the request. */
  requestBody: one<RequestBody, Reference>('RequestBody'),
  /** Its responses, each under its status. */
  responses: responsesField,
  /** Requests that the API sends back: callbacks, or path items, each under its id. */
  callbacks: callbacksField,
  /** Whether it should no longer be used. */
  deprecated: flag,
  /** Requirements of which a caller must meet one, in place of the document's. `[]` makes it public. */
  security: operationSecurity,
  /** Servers to use in place of the document's. */
  servers: serverList,
};

/** One method of a path. */
export class Operation extends defineObject('Operation', FIELDS, checkOperationId) {
  static readonly ACTION_GET = 'get';
  static readonly ACTION_PUT = 'put';
  static readonly ACTION_POST = 'post';
  static readonly ACTION_DELETE = 'delete';
  static readonly ACTION_OPTIONS = 'options';
  static readonly ACTION_HEAD = 'head';
  static readonly ACTION_PATCH = 'patch';
  static readonly ACTION_TRACE = 'trace';
  static readonly ACTION_QUERY = 'query';

  /** An operation for GET. */
  static get = shortcut({ action: 'get' });
  /** An operation for PUT. */
  static put = shortcut({ action: 'put' });
  /** An operation for POST. */
  static post = shortcut({ action: 'post' });
  /** An operation for DELETE. */
  static delete = shortcut({ action: 'delete' });
  /** An operation for OPTIONS. */
  static options = shortcut({ action: 'options' });
  /** An operation for HEAD. */
  static head = shortcut({ action: 'head' });
  /** An operation for PATCH. */
  static patch = shortcut({ action: 'patch' });
  /** An operation for TRACE. */
  static trace = shortcut({ action: 'trace' });
  /** An operation for QUERY. From 3.2. */
  static query = shortcut({ action: 'query' });

  /** An operation that needs no credentials, and whose `action` is yet to be set. */
  static noSecurity<Self extends Operation>(this: ClassOf<Self>): Self {
    return start(this).noSecurity();
  }

  /** Appends responses. */
  addResponses(...responses: BuildersOf<'Response' | 'Responses' | 'Reference'>[]): this {
    return withAppended(this, 'responses', responsesField.take(...responses));
  }

  /** Appends parameters. */
  addParameters(...parameters: ParameterArgument[]): this {
    return withAppended(this, 'parameters', parameterList.take(...parameters));
  }

  /** Appends tags, or their names. */
  addTags(...tags: Many<string | BuilderOf<'Tag'>>): this {
    return withAppended(this, 'tags', operationTags.take(...tags));
  }

  /** Makes it public with `security: []`. With `false`, it inherits the document's security again. */
  noSecurity(isPublic: boolean | null = true): this {
    if (isPublic) return withValue(this, 'security', []);
    return this.fields.security?.length === 0 ? this.security() : this;
  }
}

function checkOperationId(json: JsonObject, _state: State, scope: Scope): JsonObject {
  const { operationId } = json;
  if (typeof operationId !== 'string') return json;
  const earlier = scope.compilation.operationIds.get(operationId);
  if (!earlier) scope.compilation.operationIds.set(operationId, scope);
  else if (earlier.pointer !== scope.pointer) {
    const message = `The operationId "${operationId}" is used both here and at ${earlier.pointer}`;
    scope.at('operationId').failTwice(message, earlier.origin);
  }
  return json;
}
