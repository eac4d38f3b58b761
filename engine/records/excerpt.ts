const SHOWN_CHARACTERS = 200;

/** The start of a record, on one line and quoted, for a message or the log. */
export function excerptOf(record: string): string {
  return JSON.stringify(record.length > SHOWN_CHARACTERS ? `${record.slice(0, SHOWN_CHARACTERS)}...` : record);
}
