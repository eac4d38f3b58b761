import { castTo } from '../../coercion/cast-to';
import { oneOf } from '../../coercion/expected-type';
import type { Expression } from '../../plan/expression';
import { BINARY, STRING } from '../../types/data-type';
import type { CallSite } from '../framework/definition';

export const TEXT_OR_BYTES = oneOf(STRING, BINARY);

/** A function works on bytes only if all of these arguments are binary. */
export function stringsUnlessAllBinary(args: readonly Expression[], { settings }: CallSite): readonly Expression[] {
  if (args.every((arg) => arg.type.kind === 'binary')) return args;
  return args.map((arg) => (arg.type.kind === 'binary' ? castTo(arg, STRING, settings) : arg));
}

/** The same memory, with Buffer's methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
