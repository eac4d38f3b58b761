import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TLS_CERTIFICATE, TLS_KEY, USE_TLS } from '../../engine/settings/definitions/server';
import { scratchFolder } from './folders';

const TAG = { integer: 2, bits: 3, octets: 4, oid: 6, text: 12, time: 23, sequence: 0x30, set: 0x31 };
const ECDSA_WITH_SHA256 = '2a8648ce3d040302';
const COMMON_NAME = '550403';
const ALTERNATIVE_NAMES = '551d11';
const DAY_MS = 86_400_000;

function der(tag: number, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  const size = content.length;
  const length = size < 128 ? [size] : size < 256 ? [0x81, size] : [0x82, size >> 8, size & 0xff];
  return Buffer.concat([Buffer.of(tag, ...length), content]);
}

const sequence = (...parts: Buffer[]) => der(TAG.sequence, ...parts);
const oid = (hex: string) => der(TAG.oid, Buffer.from(hex, 'hex'));
const daysFromNow = (days: number) =>
  der(TAG.time, Buffer.from(new Date(Date.now() + days * DAY_MS).toISOString().replace(/^\d\d|[-:T]|\.\d+/g, '')));

/** A new self-signed X.509 certificate for loopback, and the settings that serve it. Node has no call that makes one. */
export function loopbackCertificate(): { certificate: string; conf: Record<string, string> } {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'prime256v1' });
  const algorithm = sequence(oid(ECDSA_WITH_SHA256));
  const name = sequence(der(TAG.set, sequence(oid(COMMON_NAME), der(TAG.text, Buffer.from('localhost')))));
  const hosts = sequence(der(0x82, Buffer.from('localhost')), der(0x87, Buffer.of(127, 0, 0, 1)));
  const version = der(0xa0, der(TAG.integer, Buffer.of(2)));
  const serialNumber = der(TAG.integer, Buffer.of(1));
  const validity = sequence(daysFromNow(-1), daysFromNow(1));
  const extensions = der(0xa3, sequence(sequence(oid(ALTERNATIVE_NAMES), der(TAG.octets, hosts))));
  const key = publicKey.export({ type: 'spki', format: 'der' });
  const signed = sequence(version, serialNumber, algorithm, name, validity, name, key, extensions);
  const signature = der(TAG.bits, Buffer.of(0), sign('sha256', signed, privateKey));
  const certificate = new X509Certificate(sequence(signed, algorithm, signature)).toString();
  const folder = scratchFolder();
  const [certificateFile, keyFile] = [join(folder, 'certificate.pem'), join(folder, 'key.pem')];
  writeFileSync(certificateFile, certificate);
  writeFileSync(keyFile, privateKey.export({ type: 'pkcs8', format: 'pem' }));
  return {
    certificate,
    conf: { [USE_TLS.key]: 'true', [TLS_CERTIFICATE.key]: certificateFile, [TLS_KEY.key]: keyFile },
  };
}
