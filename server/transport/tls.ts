import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { createSecureContext, TLSSocket, type SecureContext } from 'node:tls';
import type { SettingDefinition } from '../../engine/settings/definition';
import { TLS_CERTIFICATE, TLS_KEY, USE_TLS } from '../../engine/settings/definitions/server';
import type { Settings } from '../../engine/settings/settings';
import { messageOf, type Log } from '../log';
import type { Encryption } from './doorway';
import { addressOf } from './sockets';

/** Reads the certificate and its key. Relative paths start from `directory`. */
export async function loadEncryption(settings: Settings, directory: string, log: Log): Promise<Encryption> {
  const read = async (setting: SettingDefinition<string>): Promise<Buffer> => {
    const path = settings.get(setting);
    if (!path) throw new Error(`${USE_TLS.key} needs a PEM file in ${setting.key}. Java keystores are not read.`);
    return readFile(resolve(directory, path)).catch((cause: unknown) => {
      throw new Error(`Cannot read the file in ${setting.key}: ${messageOf(cause)}.`, { cause });
    });
  };
  const secureContext = contextOf(await read(TLS_CERTIFICATE), await read(TLS_KEY));
  return (socket) => {
    const address = addressOf(socket);
    return new TLSSocket(socket, { isServer: true, secureContext }).on('error', (error: NodeJS.ErrnoException) => {
      if (error.code?.startsWith('ERR_SSL_')) log.warn(`TLS with ${address} failed: ${error.code}.`);
    });
  };
}

function contextOf(cert: Buffer, key: Buffer): SecureContext {
  try {
    // Without a passphrase, OpenSSL would ask at the terminal for that of an encrypted key.
    return createSecureContext({ cert, key, passphrase: '' });
  } catch (cause) {
    const wanted = `${TLS_CERTIFICATE.key} and ${TLS_KEY.key} must be a PEM certificate and its unencrypted key`;
    throw new Error(`${wanted}: ${messageOf(cause)}.`, { cause });
  }
}
