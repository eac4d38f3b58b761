function trimWhere(text: string, isBlank: (code: number) => boolean): string {
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Spark's trimming before it reads an integer, a boolean, a date or an interval: spaces and ASCII controls. */
export function trimBlanks(text: string): string {
  return trimWhere(text, (code) => code <= 0x20 || code === 0x7f);
}

/** Java's trimming, which comes before a float or a decimal is read. It keeps DEL. */
export function trimAsJava(text: string): string {
  return trimWhere(text, (code) => code <= 0x20);
}
