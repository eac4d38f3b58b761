/** Gives the items of several sources as they come. Each source is at most one item ahead of the reader. */
export async function* interleave<T>(sources: readonly AsyncIterator<T>[]): AsyncGenerator<T> {
  const arrived: (() => readonly [AsyncIterator<T>, IteratorResult<T>])[] = [];
  let wake = (): void => undefined;
  const ask = (source: AsyncIterator<T>): void => {
    const onItem = (result: IteratorResult<T>): number => arrived.push(() => [source, result]);
    const onError = (error: unknown): number =>
      arrived.push(() => {
        throw error;
      });
    void source
      .next()
      .then(onItem, onError)
      .then(() => wake());
  };
  sources.forEach(ask);
  for (let open = sources.length; open > 0;) {
    const take = arrived.shift();
    if (!take) {
      await new Promise<void>((resolve) => (wake = resolve));
      continue;
    }
    const [source, result] = take();
    if (result.done) {
      open--;
    } else {
      ask(source);
      yield result.value;
    }
  }
}
