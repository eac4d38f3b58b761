import { USE_TLS } from '../../engine/settings/definitions/server';
import { mistakeAt, type Entry } from './entry';

interface Protection {
  readonly key: string;
  /** The values that ask for nothing. */
  readonly off: RegExp;
  readonly name: string;
  /** It guards connections, of which the shell has none. */
  readonly isOfConnections?: boolean;
}

const FALSE = /^(false)?$/i;
const EMPTY = /^$/;

const PROTECTIONS: readonly Protection[] = [
  { key: 'hive.server2.authentication', off: /^(none|nosasl|)$/i, name: 'authentication', isOfConnections: true },
  { key: 'hive.server2.thrift.sasl.qop', off: /^(auth)?$/i, name: 'SASL integrity or privacy', isOfConnections: true },
  { key: 'hive.server2.session.hook', off: EMPTY, name: 'a check of new sessions', isOfConnections: true },
  { key: 'hive.security.authorization.enabled', off: FALSE, name: 'authorization' },
  { key: 'spark.sql.extensions', off: /^(?!.*(ranger|auth|acl\b|security))/is, name: 'authorization' },
  { key: 'spark.io.encryption.enabled', off: FALSE, name: 'encryption of spilled data' },
  { key: 'parquet.crypto.factory.class', off: EMPTY, name: 'Parquet encryption' },
];

export type Program = 'server' | 'shell';

/** Throws if a setting asks for protection that Firesteel lacks: to go on would leave the data open. */
export function checkProtection(entries: Iterable<Entry>, program: Program): void {
  for (const { key, value, origin } of entries) {
    const protection = PROTECTIONS.find((candidate) => candidate.key === key.trim().toLowerCase());
    if (!protection || protection.off.test(value.trim())) continue;
    if (protection.isOfConnections && program === 'shell') continue;
    throw mistakeAt(
      origin,
      `${key}=${value} asks for ${protection.name}, which Firesteel does not have. Remove the setting to run without it.`,
    );
  }
}

/** Throws if TLS is asked for in a place or a spelling that does not turn it on. */
export function checkTlsInForce(wishes: Iterable<Entry>, inForce: Entry | undefined): void {
  if (inForce && !FALSE.test(inForce.value.trim())) return;
  for (const { key, value, origin } of wishes) {
    if (key.trim().toLowerCase() !== USE_TLS.key.toLowerCase() || FALSE.test(value.trim())) continue;
    throw mistakeAt(origin, `${key} asks for TLS, but has no effect here. Use --hiveconf ${USE_TLS.key}=true.`);
  }
}
