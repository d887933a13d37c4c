/**
 * Finds `wanted`, or else the first of `wanted2`, `wanted3` and so on that is not taken. Thousands of parts
 * may ask for one name, so counting goes on from where it stopped.
 */
export function createNameFinder(): (wanted: string, isTaken: (name: string) => boolean) => string {
  const counts = new Map<string, number>();
  return (wanted, isTaken) => {
    let count = counts.get(wanted) ?? 1;
    const numbered = () => (count === 1 ? wanted : wanted + count);
    while (isTaken(numbered())) count++;
    counts.set(wanted, count);
    return numbered();
  };
}
