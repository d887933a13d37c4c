import type { Parameter as ParameterJson, ParameterStyle } from '../../document/types.js';
import { defineObject, shortcut } from '../core/builder.js';
import { flag, text, value } from '../core/fields.js';
import type { KIND } from '../core/types.js';
import { schemaField } from '../schemas/schema-fields.js';
import { contentField, EXAMPLE_FIELDS } from './media-type.js';
import { withIdAsName } from './tag.js';

const HEADER_FIELDS = {
  /** What it is for, in Markdown. */
  description: text,
  /** Whether it must be sent. */
  required: flag,
  /** Whether it should no longer be used. */
  deprecated: flag,
  /** Whether a query parameter may be sent without a value. */
  allowEmptyValue: flag,
  /** How the value is serialised. */
  style: value<ParameterStyle>(),
  /** Whether each item or property is sent on its own. */
  explode: flag,
  /** Whether reserved characters are sent without percent-encoding. */
  allowReserved: flag,
  /** The schema of the value. */
  schema: schemaField,
  /** The one media type that the value is written in, in place of `schema`. */
  content: contentField,
  ...EXAMPLE_FIELDS,
};

/** A header of a response or of a part. Its id is the header's name. */
export class Header extends defineObject('Header', HEADER_FIELDS) {
  declare readonly [KIND]: 'Header';

  static readonly STYLE_SIMPLE = 'simple';
}

const PARAMETER_FIELDS = {
  /** The name that is sent. It defaults to the id. */
  name: text,
  /** Where it is sent. Required. */
  in: value<ParameterJson['in']>(),
  ...HEADER_FIELDS,
};

/** A value in the path, query, headers or cookies of a request. */
export class Parameter extends defineObject('Parameter', PARAMETER_FIELDS, withIdAsName) {
  declare readonly [KIND]: 'Parameter';

  static readonly IN_QUERY = 'query';
  static readonly IN_QUERYSTRING = 'querystring';
  static readonly IN_HEADER = 'header';
  static readonly IN_PATH = 'path';
  static readonly IN_COOKIE = 'cookie';
  static readonly STYLE_MATRIX = 'matrix';
  static readonly STYLE_LABEL = 'label';
  static readonly STYLE_SIMPLE = 'simple';
  static readonly STYLE_FORM = 'form';
  static readonly STYLE_SPACE_DELIMITED = 'spaceDelimited';
  static readonly STYLE_PIPE_DELIMITED = 'pipeDelimited';
  static readonly STYLE_DEEP_OBJECT = 'deepObject';
  static readonly STYLE_COOKIE = 'cookie';

  /** A parameter in the query. */
  static query = shortcut({ in: 'query' });
  /** The whole query as one value. From 3.2. */
  static querystring = shortcut({ in: 'querystring' });
  /** A `{placeholder}` of the path, which is always required. */
  static path = shortcut({ in: 'path', required: true });
  /** A header of the request. */
  static header = shortcut({ in: 'header' });
  /** A cookie. */
  static cookie = shortcut({ in: 'cookie' });
}
