/** Finds what tools leave in or around a document, such as log lines. A parser's error would not name the cause. */

import { quote } from '../document/describe.js';
import { asObject, isExtension } from '../document/json.js';
import { keysInOrder } from '../document/notation.js';
import { joinPointer } from '../document/pointer.js';
import { type Finding, warningAt } from '../pipeline/findings.js';
import { endOfLine, startOfLine } from './lines.js';
import { TextError } from './syntax.js';

const STDERR_HINT = 'Have the generator write its messages to stderr, or the document to a file.';

/** The fields of the root object, from Swagger 2.0 to OpenAPI 3.2, and what editors add. */
const ROOT_FIELDS = new Set(
  `openapi swagger $self $schema info jsonSchemaDialect servers paths webhooks components security tags externalDocs
  host basePath schemes consumes produces definitions parameters responses securityDefinitions`.split(/\s+/),
);

const DOCUMENT_START = /^\{\s*"|\{\s*"(?:openapi|swagger)"\s*:|^["']?(?:openapi|swagger)["']?:/m;

/** The likely cause why a text cannot be read, if it is one of the usual ones. `offset` is where reading stopped. */
export function findStrayText(text: string, offset: number): TextError | undefined {
  const marker = text.search(/^<{7}(?: |$)/m);
  if (marker >= 0) {
    const message = 'This is the marker of an unresolved merge conflict.';
    return new TextError(marker, 'syntax-error', message, 'Resolve it, or generate the file again.');
  }
  const template = findTemplate(text, offset);
  if (template >= 0) {
    const message = `This "${text.slice(template, template + 2)}" is part of a template that was not rendered.`;
    const hint = 'Render the template first. If the braces are meant as text, put the value in quotes.';
    return new TextError(template, 'syntax-error', message, hint);
  }

  const first = text.search(/^[ \t]*[^\s#]/m);
  const start = text.search(DOCUMENT_START);
  if (/^\s*<(?:!doctype|html|head|\?xml)/i.test(text) || (start < 0 && /^\s*<[a-z!]/i.test(text))) {
    const title = /<(?:title|h1)[^<>]*>([^<]{1,80})</i.exec(text)?.[1]?.trim();
    const what = /^\s*<\?xml/.test(text) ? 'XML' : 'an HTML page';
    const hint =
      'A download may have saved an error page, a login page or the documentation site. Check its URL.';
    const message = `This is ${what}${title ? ` (${quote(title)})` : ''}, not JSON or YAML.`;
    return new TextError(first, 'syntax-error', message, hint);
  }
  if (first < 0 || start <= first || isPartOfDocument(text.slice(first, start))) return undefined;
  const line = text.slice(first, Math.min(start, endOfLine(text, first))).trim();
  const message = `There is text before the document, such as a log line or a warning: ${quote(line)}.`;
  return new TextError(first, 'syntax-error', message, STDERR_HINT);
}

/** A line such as `Warning: Undefined variable` above a YAML document is a key like any other to the parser. */
export function warnOfStrayKeys(document: unknown): Finding[] {
  const keys = keysInOrder(asObject(document));
  const version = keys.findIndex((key) => key === 'openapi' || key === 'swagger');
  return keys
    .slice(0, Math.max(0, version))
    .filter((key) => !ROOT_FIELDS.has(key) && !isExtension(key))
    .map((key) => {
      const message = `${quote(key)} is no OpenAPI field. It may be a log line or a warning that was printed before the document.`;
      return warningAt(joinPointer('', key), 'malformed-document', message, STDERR_HINT);
    });
}

function isPartOfDocument(head: string): boolean {
  if (/^\s*(?:(?:---|%YAML.*|\[)\s*$|\{|\[\s*[{"]|```|\/[/*])/.test(head)) return true;
  return [...head.matchAll(/^["']?([\w$-]+)["']?:(.?)/gm)].some(
    ([, key = '', more]) => !more || ROOT_FIELDS.has(key) || isExtension(key),
  );
}

/** A `{{` or `{%` where a key or a value should start, on the line of an error or the one above. */
function findTemplate(text: string, offset: number): number {
  const start = startOfLine(text, text.slice(0, startOfLine(text, offset)).trimEnd().length);
  const unquoted = text
    .slice(start, endOfLine(text, offset))
    .replace(/"[^"\n]*"|'[^'\n]*'|#.*/g, (found) => '_'.repeat(found.length));
  const index = unquoted.search(/\{[{%](?<=(?:^|[:,[-])[ \t]*..)/m);
  return index < 0 ? -1 : start + index;
}
