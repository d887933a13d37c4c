/** Reading the names of properties and schemas. */

/** `createdAt`, `created_at` and `Created-At` are all `created at`. */
export function toPhrase(name: string): string {
  return name
    .slice(-120)
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3 $2$4')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase();
}

/** What one item of a list is called: `emails` holds an `email`, and so does `EmailList`. */
export function singular(name: string): string {
  return toPhrase(name)
    .replace(/ (list|array|set|collection)$/, '')
    .replace(/ies$/, 'y')
    .replace(/(ss|x|ch|sh|status|alias)es$/, '$1')
    .replace(/(?<!s|u|i|alia)s$/, '');
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
