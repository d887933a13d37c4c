/** A name without what a component's name cannot hold. */
export function toComponentName(name: string): string {
  return name.replace(/[^\w.-]/g, '_');
}
