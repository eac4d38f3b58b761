import { notImplemented, SqlError } from '../../errors/sql-error';
import { checkLimit } from '../../limits/limit';
import { RECORD_LENGTH } from '../../limits/sources';
import { excerptOf } from '../excerpt';
import type { CsvOptions } from './options';

export type QuoteFault = 'unclosed' | 'stray';

export interface CsvRecord {
  readonly fault?: QuoteFault;
  readonly text: string;
  /** An empty value without quotes is null. */
  readonly values: readonly (string | null)[];
}

/** Splits lines into values as Spark does, which accepts anything: a value with a stray quote keeps its quotes. */
export class Tokenizer {
  private values: (string | null)[] = [];
  private text = '';
  /** The start of a quoted value that the last line left open. */
  private open: string | undefined;
  private hasStrayQuote = false;
  private line = '';
  private at = 0;

  constructor(private readonly options: CsvOptions) {}

  get isInsideQuotes(): boolean {
    return this.open !== undefined;
  }

  /** Gives undefined if the record goes on in the next line. */
  read(line: string): CsvRecord | undefined {
    const { delimiter, quote, trimsLeading, isMultiLine } = this.options;
    this.text = this.isInsideQuotes ? `${this.text}\n${line}` : line;
    checkLimit(RECORD_LENGTH, this.text.length);
    this.line = line;
    for (this.at = 0; this.at <= line.length; this.at += delimiter.length) {
      if (this.open !== undefined) this.quoted(`${this.open}\n`);
      else {
        if (trimsLeading) this.skipBlanks();
        if (line[this.at] === quote && (isMultiLine || this.at < line.length - 1)) this.quoted('', 1);
        else this.values.push(this.untilDelimiter() || null);
      }
    }
    return this.isInsideQuotes && isMultiLine ? undefined : this.finish();
  }

  /** Ends the record, and with it a value whose quote is never closed. */
  finish(): CsvRecord {
    const { text, values, open, hasStrayQuote } = this;
    [this.values, this.open, this.hasStrayQuote] = [[], undefined, false];
    if (open !== undefined) return { fault: 'unclosed', text, values: [...values, open] };
    return { fault: hasStrayQuote ? 'stray' : undefined, text, values };
  }

  private isAtEndOfValue(): boolean {
    return this.at >= this.line.length || this.line.startsWith(this.options.delimiter, this.at);
  }

  private skipBlanks(): void {
    while (this.line[this.at] <= ' ' && !this.isAtEndOfValue()) this.at++;
  }

  private untilDelimiter(): string {
    const { line, at: start } = this;
    const found = line.indexOf(this.options.delimiter, start);
    let end = (this.at = found < 0 ? line.length : found);
    while (this.options.trimsTrailing && end > start && line[end - 1] <= ' ') end--;
    return line.slice(start, end);
  }

  private afterStrayQuote(start: string): string | null {
    const { strayQuotes } = this.options;
    if (strayQuotes === 'BACK_TO_DELIMITER')
      throw notImplemented(`unescapedQuoteHandling = '${strayQuotes}' for ${excerptOf(this.text)}`);
    if (strayQuotes === 'RAISE_ERROR') {
      throw new SqlError('MALFORMED_CSV_RECORD', `the record ${excerptOf(this.text)} has a quote that is not escaped`);
    }
    const rest = this.untilDelimiter();
    return strayQuotes === 'SKIP_VALUE' ? null : start + rest;
  }

  private quoted(start: string, skip: number = 0): void {
    const { line } = this;
    const { quote, escape, emptyValue, isMultiLine } = this.options;
    let value = start;
    this.open = undefined;
    for (this.at += skip; this.at < line.length;) {
      const [character, next] = [line[this.at++], line[this.at]];
      if (character === escape && (next === quote || next === escape)) value += line[this.at++];
      else if (character === escape && escape !== quote && next === undefined && !isMultiLine) break;
      else if (character !== quote || next === quote) value += character;
      else {
        const afterQuote = this.at;
        this.skipBlanks();
        if (this.isAtEndOfValue()) return void this.values.push(value || emptyValue);
        this.at = afterQuote;
        this.hasStrayQuote = true;
        if (this.options.strayQuotes === 'STOP_AT_CLOSING_QUOTE') value += quote;
        else return void this.values.push(this.afterStrayQuote((next === escape ? '' : quote) + value + quote));
      }
    }
    this.open = value;
  }
}
