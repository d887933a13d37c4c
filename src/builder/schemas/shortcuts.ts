import { defineObject, shortcut } from '../core/builder.js';
import { KEYWORDS } from './keywords.js';
import { finishSchema } from './write-schema.js';

const formatted = (type: string, format: string) => shortcut({ type, format });

/** The constants and shortcuts of Schema: one for each type and format. */
export class SchemaShortcuts extends defineObject('Schema', KEYWORDS, finishSchema) {
  static readonly TYPE_STRING = 'string';
  static readonly TYPE_NUMBER = 'number';
  static readonly TYPE_INTEGER = 'integer';
  static readonly TYPE_BOOLEAN = 'boolean';
  static readonly TYPE_ARRAY = 'array';
  static readonly TYPE_OBJECT = 'object';
  static readonly TYPE_NULL = 'null';
  static readonly FORMAT_INT32 = 'int32';
  static readonly FORMAT_INT64 = 'int64';
  static readonly FORMAT_FLOAT = 'float';
  static readonly FORMAT_DOUBLE = 'double';
  static readonly FORMAT_BYTE = 'byte';
  static readonly FORMAT_BINARY = 'binary';
  static readonly FORMAT_DATE = 'date';
  static readonly FORMAT_DATE_TIME = 'date-time';
  static readonly FORMAT_TIME = 'time';
  static readonly FORMAT_DURATION = 'duration';
  static readonly FORMAT_PASSWORD = 'password';
  static readonly FORMAT_UUID = 'uuid';
  static readonly FORMAT_EMAIL = 'email';
  static readonly FORMAT_URI = 'uri';
  static readonly FORMAT_HOSTNAME = 'hostname';
  static readonly FORMAT_IPV4 = 'ipv4';
  static readonly FORMAT_IPV6 = 'ipv6';
  static readonly FORMAT_URI_REFERENCE = 'uri-reference';
  static readonly FORMAT_URI_TEMPLATE = 'uri-template';
  static readonly FORMAT_IRI = 'iri';
  static readonly FORMAT_IRI_REFERENCE = 'iri-reference';
  static readonly FORMAT_IDN_EMAIL = 'idn-email';
  static readonly FORMAT_IDN_HOSTNAME = 'idn-hostname';
  static readonly FORMAT_JSON_POINTER = 'json-pointer';
  static readonly FORMAT_RELATIVE_JSON_POINTER = 'relative-json-pointer';
  static readonly FORMAT_REGEX = 'regex';

  /** A string. */
  static string = shortcut({ type: 'string' });
  /** A number. */
  static number = shortcut({ type: 'number' });
  /** An integer. */
  static integer = shortcut({ type: 'integer' });
  /** A boolean. */
  static boolean = shortcut({ type: 'boolean' });
  /** An array. */
  static array = shortcut({ type: 'array' });
  /** An object. */
  static object = shortcut({ type: 'object' });
  /** Only null. */
  static null = shortcut({ type: 'null' });

  /** A 32-bit integer. */
  static int32 = formatted('integer', 'int32');
  /** A 64-bit integer. */
  static int64 = formatted('integer', 'int64');
  /** A single-precision number. */
  static float = formatted('number', 'float');
  /** A double-precision number. */
  static double = formatted('number', 'double');
  /** Bytes in base64. */
  static byte = formatted('string', 'byte');
  /** Raw bytes, such as a file. */
  static binary = formatted('string', 'binary');
  /** A date such as `2024-05-01`. */
  static date = formatted('string', 'date');
  /** A moment such as `2024-05-01T12:00:00Z`. */
  static dateTime = formatted('string', 'date-time');
  /** A time such as `12:00:00Z`. */
  static time = formatted('string', 'time');
  /** A duration such as `PT5M`. */
  static duration = formatted('string', 'duration');
  /** A string that forms should hide. */
  static password = formatted('string', 'password');
  /** A UUID. */
  static uuid = formatted('string', 'uuid');
  /** An email address. */
  static email = formatted('string', 'email');
  /** An absolute URI. */
  static uri = formatted('string', 'uri');
  /** A host name. */
  static hostname = formatted('string', 'hostname');
  /** An IPv4 address. */
  static ipv4 = formatted('string', 'ipv4');
  /** An IPv6 address. */
  static ipv6 = formatted('string', 'ipv6');
}
