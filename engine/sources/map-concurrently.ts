const AT_ONCE = 8;

/** Maps in order with a few calls under way, so that a large table cannot use up the file descriptors. */
export async function mapConcurrently<Item, Mapped>(
  items: readonly Item[],
  map: (item: Item, index: number) => Promise<Mapped>,
): Promise<Mapped[]> {
  const results = new Array<Mapped>(items.length);
  const failures: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < items.length && failures.length === 0) {
      const index = next++;
      try {
        results[index] = await map(items[index], index);
      } catch (error) {
        failures.push(error);
      }
    }
  };
  // Waits for the calls under way even after a failure, so that the caller can clean up behind them.
  await Promise.all(Array.from({ length: Math.min(AT_ONCE, items.length) }, work));
  if (failures.length > 0) throw failures[0];
  return results;
}
