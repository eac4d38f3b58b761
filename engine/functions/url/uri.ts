// Spark reads a URL as Java does: by RFC 2396, with nothing normalized or decoded. The WHATWG rules differ throughout.
import { isIPv6 } from 'node:net';

export interface Uri {
  readonly scheme?: string;
  readonly authority?: string;
  readonly userInfo?: string;
  readonly host?: string;
  readonly path?: string;
  readonly query?: string;
  readonly fragment?: string;
}

/** Tests for unreserved characters, escapes, visible characters beyond ASCII, and the given punctuation. */
function allowing(punctuation: string): (text: string) => boolean {
  const stray = new RegExp(`[^\\w\\-!.~'()*%${punctuation}\\xa1-\\u{10ffff}]|\\p{Z}|%(?![0-9A-Fa-f]{2})`, 'u');
  return (text) => !stray.test(text);
}

const isUriText = allowing(';/?:@&=+$,\\[\\]');
const isPath = allowing(':@&=+$,;/');
const isUserInfo = allowing(';:&=+$,');
const isRegistryName = allowing('$,;:@&=+');

const PARTS = /^(?:([^:/?#]*):)?((?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?)(?:#(.*))?$/s;
const SCHEME = /^[a-z][a-z0-9+.-]*$/i;
const SERVER = /^(?:([^@]*)@)?(\[[^\]]*\]|[^:]*)(?::(\d*))?$/;
const GREATEST_PORT = 2 ** 31 - 1;

function isHost(host: string): boolean {
  const bracketed = /^\[([^%]*)(?:%[\w.]+)?\]$/.exec(host);
  if (bracketed) return isIPv6(bracketed[1]);
  if (/^\d+\.\d+\.\d+\.\d+$/.test(host)) return host.split('.').every((part) => Number(part) <= 255);
  const labels = host.replace(/\.$/, '').split('.');
  const isLabel = (label: string): boolean => /^[a-z0-9][a-z0-9-]*$/i.test(label) && !label.endsWith('-');
  return labels.every(isLabel) && (labels.length === 1 || /^[a-z]/i.test(labels[labels.length - 1]));
}

/** An authority that is not a well-formed server, such as one with `_` in it, may still be valid, but has no host. */
function parseAuthority(authority: string): Uri | undefined {
  const [, userInfo, host = '', port = ''] = SERVER.exec(authority) ?? [];
  if (isHost(host) && isUserInfo(userInfo ?? '') && Number(port) <= GREATEST_PORT) return { authority, userInfo, host };
  return isRegistryName(authority) ? { authority } : undefined;
}

/** Gives undefined for text that is not a URI. */
export function parseUri(text: string): Uri | undefined {
  const parts = PARTS.exec(text);
  if (!parts) return undefined;
  const [, scheme, rest, authority, path, query, fragment] = parts;
  if ((scheme !== undefined && !SCHEME.test(scheme)) || !isUriText(fragment ?? '')) return undefined;
  const isOpaque = scheme !== undefined && !rest.startsWith('/');
  if (isOpaque) return rest !== '' && isUriText(rest) ? { scheme, fragment } : undefined;

  const endsAfterSlashes = rest === '//' && fragment === undefined;
  if (endsAfterSlashes || !isPath(path) || !isUriText(query ?? '')) return undefined;
  const server = authority ? parseAuthority(authority) : {};
  return server && { scheme, path, query, fragment, ...server };
}
