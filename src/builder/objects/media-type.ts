import { defineObject, shortcut } from '../core/builder.js';
import { children, data, flag, key, one, text, value } from '../core/fields.js';
import { keyed } from '../core/keyed.js';
import type { KIND } from '../core/types.js';
import { schemaField } from '../schemas/schema-fields.js';
import type { Header } from './parameter.js';
import type { Reference } from './reference.js';

/** A named example. */
export class Example extends defineObject('Example', {
  /** One line about it. */
  summary: text,
  /** More about it, in Markdown. */
  description: text,
  /** The example itself. Null is a value. */
  value: data,
  /** The example as data that the schema validates. From 3.2. */
  dataValue: data,
  /** The example as it is sent. From 3.2. */
  serializedValue: text,
  /** The URL of an example that is kept elsewhere. */
  externalValue: text,
}) {
  declare readonly [KIND]: 'Example';
}

export const EXAMPLE_FIELDS = {
  /** One example. Null is a value. */
  example: data,
  /** Examples, each under its id. */
  examples: keyed<Example, Reference>({ kind: 'Example' }),
};

const ENCODING_FIELDS = {
  /** How properties of a form or multipart body are sent, each under the property's name. */
  encoding: keyed<Encoding>({ kind: 'Encoding' }),
  /** How the first parts of a multipart body are sent, by position. From 3.2. */
  prefixEncoding: children<Encoding>('Encoding'),
  /** How each remaining part is sent. From 3.2. */
  itemEncoding: one<Encoding>('Encoding'),
};

/** How one property of a form or multipart body is sent. Its own nested encodings are from 3.2. */
export class Encoding extends defineObject('Encoding', {
  /** The media types of the part, separated by commas. */
  contentType: text,
  /** The headers of the part. */
  headers: keyed<Header, Reference>({ kind: 'Header' }),
  /** How the value is serialised, as for a query parameter. */
  style: value<'form' | 'spaceDelimited' | 'pipeDelimited' | 'deepObject'>(),
  /** Whether each item or property is sent on its own. */
  explode: flag,
  /** Whether reserved characters are sent without percent-encoding. */
  allowReserved: flag,
  ...ENCODING_FIELDS,
}) {
  declare readonly [KIND]: 'Encoding';
}

const of = (mediaType: string) => shortcut({ mediaType });

/** A body in one media type. */
export class MediaType extends defineObject('MediaType', {
  /** The media type or range that this goes under, such as `application/json`. */
  mediaType: key<string>(),
  /** What the body is, in Markdown. From 3.2. */
  description: text,
  /** The schema of the whole body. */
  schema: schemaField,
  /** The schema of each item of a stream. From 3.2. */
  itemSchema: schemaField,
  ...EXAMPLE_FIELDS,
  ...ENCODING_FIELDS,
}) {
  declare readonly [KIND]: 'MediaType';

  static readonly MEDIA_TYPE_APPLICATION_JSON = 'application/json';
  static readonly MEDIA_TYPE_APPLICATION_PROBLEM_JSON = 'application/problem+json';
  static readonly MEDIA_TYPE_APPLICATION_XML = 'application/xml';
  static readonly MEDIA_TYPE_APPLICATION_PDF = 'application/pdf';
  static readonly MEDIA_TYPE_APPLICATION_OCTET_STREAM = 'application/octet-stream';
  static readonly MEDIA_TYPE_APPLICATION_X_WWW_FORM_URLENCODED = 'application/x-www-form-urlencoded';
  static readonly MEDIA_TYPE_MULTIPART_FORM_DATA = 'multipart/form-data';
  static readonly MEDIA_TYPE_IMAGE_JPEG = 'image/jpeg';
  static readonly MEDIA_TYPE_IMAGE_PNG = 'image/png';
  static readonly MEDIA_TYPE_TEXT_PLAIN = 'text/plain';
  static readonly MEDIA_TYPE_TEXT_HTML = 'text/html';
  static readonly MEDIA_TYPE_TEXT_CSV = 'text/csv';
  static readonly MEDIA_TYPE_TEXT_CALENDAR = 'text/calendar';
  static readonly MEDIA_TYPE_TEXT_EVENT_STREAM = 'text/event-stream';
  static readonly MEDIA_TYPE_TEXT_XML = 'text/xml';
  static readonly MEDIA_TYPE_ANY = '*/*';

  /** `application/json` */
  static json = of('application/json');
  /** `application/problem+json` */
  static problemJson = of('application/problem+json');
  /** `application/xml` */
  static xml = of('application/xml');
  /** `application/pdf` */
  static pdf = of('application/pdf');
  /** `application/octet-stream` */
  static octetStream = of('application/octet-stream');
  /** `application/x-www-form-urlencoded` */
  static formUrlEncoded = of('application/x-www-form-urlencoded');
  /** `multipart/form-data` */
  static multipartFormData = of('multipart/form-data');
  /** `image/jpeg` */
  static jpeg = of('image/jpeg');
  /** `image/png` */
  static png = of('image/png');
  /** `text/plain` */
  static plainText = of('text/plain');
  /** `text/html` */
  static html = of('text/html');
  /** `text/csv` */
  static csv = of('text/csv');
  /** `text/calendar` */
  static calendar = of('text/calendar');
  /** `text/event-stream` */
  static eventStream = of('text/event-stream');
  /** The range of all media types. */
  static any = of('*/*');
}

/** Bodies by media type. An id serves as the key if it is a media type. */
export const contentField = keyed<MediaType, Reference>({
  kind: 'MediaType',
  by: 'mediaType',
  fallback: ({ id }) => (id?.includes('/') ? id : undefined),
});
