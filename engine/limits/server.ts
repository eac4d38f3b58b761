import type { Limit } from './limit';

const MIB = 1024 * 1024;

/** A request is held whole in memory. The largest real ones are INSERTs with their rows written out. */
export const REQUEST_BYTES: Limit = { name: 'REQUEST_BYTES', counts: 'bytes in a request', maximum: 64 * MIB };

/** The protocol's own requests nest four levels deep. */
export const REQUEST_DEPTH: Limit = { name: 'REQUEST_DEPTH', counts: 'levels of nesting in a request', maximum: 32 };

/** Each field, element, key and value costs far more to decode than its bytes suggest. */
export const REQUEST_VALUES: Limit = { name: 'REQUEST_VALUES', counts: 'values in a request', maximum: 100_000 };

export const SASL_MESSAGE_BYTES: Limit = {
  name: 'SASL_MESSAGE_BYTES',
  counts: 'bytes in a SASL negotiation message',
  maximum: 64 * 1024,
};

export const HTTP_HEADER_BYTES: Limit = {
  name: 'HTTP_HEADER_BYTES',
  counts: 'bytes in the headers of a request',
  maximum: 64 * 1024,
};

export const OPEN_SESSIONS: Limit = { name: 'OPEN_SESSIONS', counts: 'open sessions', maximum: 4096 };

export const OPEN_OPERATIONS: Limit = {
  name: 'OPEN_OPERATIONS',
  counts: 'open operations in a session',
  maximum: 4096,
};

/** Rows that were sent are kept up to this size, so that a client can go back to them. */
export const REWIND_BYTES: Limit = {
  name: 'REWIND_BYTES',
  counts: 'bytes of fetched rows before a return to an earlier row',
  maximum: 128 * MIB,
};

/** Rows past this size are kept only in a file. Writing one slows a stream, so a client must first show that it scrolls. */
export const REWIND_MEMORY_BYTES: Limit = {
  name: 'REWIND_MEMORY_BYTES',
  counts: 'bytes of fetched rows before a first return to an earlier row, without firesteel.results.scrollable=true,',
  maximum: 8 * MIB,
};

/** A log shows this much of a statement, and then three dots. */
export const LOGGED_STATEMENT_CHARACTERS = 1000;

/** A reply holds fewer rows than were asked for rather than more bytes of them than this, but never no row. */
export const REPLY_BYTES = 8_000_000;

/** An operation's log keeps this many lines, and then says that it stops. */
export const OPERATION_LOG_LINES = 10_000;
