import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { HttpRefusal } from './http-refusal';

/** Hive's JDBC drivers stop sending credentials while they hold a cookie of this name. */
const COOKIE_NAME = 'hive.server2.auth';
const COOKIE = /(?:^|;)\s*hive\.server2\.auth="?([^;"]*)/;
const COOKIE_SECONDS = 86_400;
const CHALLENGE = { 'WWW-Authenticate': 'Basic realm="Firesteel", charset="UTF-8"' };

export interface Identity {
  readonly user?: string;
  /** A Set-Cookie header for the response. */
  readonly newCookie?: string;
}

/** Names the user of a request, from its Basic credentials or else from the cookie that they earned. */
export class HttpIdentities {
  private readonly secret = randomBytes(32);

  constructor(private readonly options: { readonly setsCookies: boolean; readonly isEncrypted: boolean }) {}

  /** No password or token is checked. A request that names nobody is anonymous. */
  identify({ authorization, cookie }: IncomingHttpHeaders): Identity {
    const token = COOKIE.exec(cookie ?? '')?.[1];
    const remembered = token ? this.userIn(token) : undefined;
    if (authorization === undefined) {
      if (!token || remembered !== undefined) return { user: remembered };
      // JDBC drivers answer a 401 by sending their credentials again.
      const headers = { ...CHALLENGE, 'Set-Cookie': this.cookie('', 0) };
      throw new HttpRefusal(401, 'The cookie is not from this run of the server. Send credentials again.', headers);
    }
    const user = basicUser(authorization);
    if (!user || user === remembered || !this.options.setsCookies) return { user };
    return { user, newCookie: this.cookie(this.tokenFor(user), COOKIE_SECONDS) };
  }

  private cookie(token: string, seconds: number): string {
    return `${COOKIE_NAME}=${token}; Path=/; Max-Age=${seconds}; HttpOnly${this.options.isEncrypted ? '; Secure' : ''}`;
  }

  private tokenFor(user: string): string {
    return `${Buffer.from(user).toString('base64url')}.${createHmac('sha256', this.secret).update(user).digest('base64url')}`;
  }

  private userIn(token: string): string | undefined {
    const user = Buffer.from(token.split('.')[0], 'base64url').toString();
    const [given, expected] = [Buffer.from(token), Buffer.from(this.tokenFor(user))];
    return given.length === expected.length && timingSafeEqual(given, expected) ? user : undefined;
  }
}

/** Databricks' drivers send a Bearer token, which names nobody. */
function basicUser(authorization: string): string | undefined {
  const [scheme, encoded = ''] = authorization.split(/\s+/);
  if (scheme.toLowerCase() === 'bearer') return undefined;
  const credentials = scheme.toLowerCase() === 'basic' ? Buffer.from(encoded, 'base64').toString() : '';
  if (credentials.includes(':')) return credentials.slice(0, credentials.indexOf(':'));
  throw new HttpRefusal(
    401,
    'The server takes Basic credentials, as user:password in Base64, or a Bearer token.',
    CHALLENGE,
  );
}
