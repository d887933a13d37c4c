import escapeRegExp from 'lodash-es/escapeRegExp.js';

/** `name`, or the first of `name2`, `name3` and so on that is available. */
export function firstAvailableName(name: string, isAvailable: (name: string) => boolean): string {
  let candidate = name;
  for (let suffix = 2; !isAvailable(candidate); suffix++) candidate = `${name}${suffix}`;
  return candidate;
}

// Glob packages give meaning to braces, brackets and dots, which paths and tag names hold literally.

/** Matches names such as tags: `*` stands for any text, and all else is literal. */
export function nameMatcher(glob: string): (name: string) => boolean {
  if (!glob.includes('*')) return (name) => name === glob;
  const pattern = new RegExp(`^${wildcards(glob, '.*')}$`, 's');
  return (name) => pattern.test(name);
}

/** Matches paths and pointers: `*` stays within a segment, `**` is any number of segments. */
export function pathMatcher(glob: string): (path: string) => boolean {
  if (!glob.includes('*')) return (path) => path === glob;
  const segments = glob.split('/').map((segment) => {
    if (segment === '**') return '(?:/[^/]*)*';
    return segment === '*' ? '/[^/]+' : `/${wildcards(segment, '[^/]*')}`;
  });
  const pattern = new RegExp(`^${segments.join('')}$`);
  return (path) => pattern.test(`/${path}`);
}

function wildcards(glob: string, anyText: string): string {
  return glob.split(/\*+/).map(escapeRegExp).join(anyText);
}
