/**
 * Preloaded, this gives the command the paths of Windows: `path.win32`, file URLs with drives, and a file
 * system in which C:\x is $DRIVES/C/x. As on Windows, an open file cannot be replaced at the first attempt.
 */
const Module = require('node:module');
const fs = require('node:fs');
const { posix, win32 } = require('node:path');
const url = require('node:url');

const { DRIVES, OPEN_FILE } = process.env;

/** Where a path of Windows is on this machine. */
function toHost(path) {
  if (typeof path !== 'string') return path;
  const [drive, ...parts] = win32.resolve(path).split('\\');
  return posix.join(DRIVES, drive[0].toUpperCase(), ...parts);
}

const fromHost = (path) => win32.normalize(path.slice(DRIVES.length + 1).replace(/^(\w)\/?/, '$1:/'));

let isOpen = OPEN_FILE !== undefined;

function translate(call, name) {
  const translated = (first, ...rest) => {
    if (/^(rename|copyFile|link)/.test(name)) rest[0] = toHost(rest[0]);
    if (name.startsWith('rename') && isOpen && rest[0] === toHost(OPEN_FILE)) {
      isOpen = false;
      const error = Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
      if (name.endsWith('Sync')) throw error;
      return Promise.reject(error);
    }
    const result = call(toHost(first), ...rest);
    if (!name.startsWith('realpath')) return result;
    return result.then?.(fromHost) ?? fromHost(result);
  };
  return Object.assign(translated, call.native && { native: translate(call.native, name) });
}

const translateAll = (module) =>
  new Proxy(
    { ...module },
    { get: (all, name) => (typeof all[name] === 'function' ? translate(all[name], name) : all[name]) },
  );

const MODULES = {
  'node:path': win32,
  'node:fs': translateAll(fs),
  'node:fs/promises': translateAll(fs.promises),
  'node:url': {
    ...url,
    fileURLToPath: (address) => url.fileURLToPath(address, { windows: true }),
    // The command finds its own package by the URL of its file.
    pathToFileURL: (path) => url.pathToFileURL(path, { windows: !path.endsWith('command.cjs') }),
  },
};

const folder = fromHost(process.cwd());
process.cwd = () => folder;
const load = Module._load;
Module._load = (name, parent, ...rest) =>
  (parent?.filename?.endsWith('command.cjs') && MODULES[name]) || load(name, parent, ...rest);
