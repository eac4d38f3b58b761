import type { Settings } from '../../settings/settings';
import type { SourceOptions } from '../options';
import { recordOptions, type RecordOptions } from '../records/record-options';
import type { JsonSyntax } from './parser';

export interface JsonOptions extends RecordOptions, JsonSyntax {
  readonly primitivesAsString: boolean;
  readonly prefersDecimal: boolean;
  readonly dropFieldIfAllNull: boolean;
}

export function jsonOptions(options: SourceOptions, settings: Settings, signal?: AbortSignal): JsonOptions {
  options.refuse('json', { inferTimestamp: 'false', pretty: 'false', writeNonAsciiCharacterAsCodePoint: 'false' });
  return {
    ...recordOptions('json', options, settings, signal),
    primitivesAsString: options.flag('primitivesAsString', false),
    prefersDecimal: options.flag('prefersDecimal', false),
    dropFieldIfAllNull: options.flag('dropFieldIfAllNull', false),
    allowComments: options.flag('allowComments', false),
    allowUnquotedFieldNames: options.flag('allowUnquotedFieldNames', false),
    allowSingleQuotes: options.flag('allowSingleQuotes', true),
    allowNumericLeadingZeros: options.flag('allowNumericLeadingZeros', false),
    allowNonNumericNumbers: options.flag('allowNonNumericNumbers', true),
    allowBackslashEscapingAnyCharacter: options.flag('allowBackslashEscapingAnyCharacter', false),
    allowUnquotedControlChars: options.flag('allowUnquotedControlChars', false),
  };
}
