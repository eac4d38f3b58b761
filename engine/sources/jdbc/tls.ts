import type { TlsMode } from './address';

export const CONNECT_TIMEOUT_MS = 30_000;

export type TlsOptions = { readonly rejectUnauthorized: boolean } | undefined;

/** Only `prefer` goes on in the clear, and only if the server says that it has no TLS. */
export async function connectWithTls<T>(
  mode: TlsMode,
  connect: (tls: TlsOptions) => Promise<T>,
  meansNoTls: (error: NodeJS.ErrnoException) => boolean,
): Promise<T> {
  if (mode === 'disable') return connect(undefined);
  try {
    return await connect({ rejectUnauthorized: mode === 'verify' });
  } catch (error) {
    if (mode === 'prefer' && error instanceof Error && meansNoTls(error)) return connect(undefined);
    throw error;
  }
}
