import { defineObject } from '../core/builder.js';
import { type Children, itemsOf, names, text } from '../core/fields.js';
import { keyed } from '../core/keyed.js';
import type { KIND } from '../core/types.js';

/** A value for a `{placeholder}` in a server's URL. Its id is the placeholder's name. */
export class ServerVariable extends defineObject('ServerVariable', {
  /** The values that are allowed. */
  enum: names(),
  /** The value to use when none is chosen. Required. */
  default: text,
  /** What it stands for, in Markdown. */
  description: text,
}) {
  declare readonly [KIND]: 'ServerVariable';
}

/** Where the API is served. */
export class Server extends defineObject('Server', {
  /** The base URL, which may be relative and may hold `{placeholders}`. Required. */
  url: text,
  /** A unique name for it. From 3.2. */
  name: text,
  /** Which server this is, in Markdown. */
  description: text,
  /** The values of the placeholders. */
  variables: keyed<ServerVariable>({ kind: 'ServerVariable' }),
}) {
  declare readonly [KIND]: 'Server';
}

/** A list of servers, in which equal ones are written once. */
export const serverList: Children<Server> = {
  take: (...given) => itemsOf(given) as Server[],
  write(servers: unknown[], scope) {
    const written = servers.map((server, index) => scope.at(index).write(server, 'Server'));
    return [...new Map(written.map((json) => [JSON.stringify(json), json])).values()];
  },
};
