import path from 'node:path';

/** A file's path from the repository's root, with slashes. One that lies outside stays absolute. */
export function pathFromRoot(file: string, root: string | undefined, platform = path): string {
  const { isAbsolute, relative, resolve, sep } = platform;
  const fromRoot = root === undefined ? file : relative(root, file);
  const isOutside = root !== undefined && (fromRoot.split(sep)[0] === '..' || isAbsolute(fromRoot));
  return (isOutside ? resolve(file) : fromRoot).replaceAll(sep, '/');
}
