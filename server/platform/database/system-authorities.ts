import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import tls from 'node:tls';

// Debian and Alpine; Red Hat; SUSE; macOS and the BSDs.
const BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

/** The name by which OpenSSL finds a certificate in a folder. */
const HASHED_NAME = /^[\da-f]{8}\.\d+$/;

/** The certificate authorities that this machine trusts, as PEM. Where it has no bundle, Node's own stand in. */
export function systemAuthorities(environment: Record<string, string | undefined>): string[] {
  const { SSL_CERT_FILE, SSL_CERT_DIR = '', NODE_EXTRA_CA_CERTS = '' } = environment;
  const bundle = SSL_CERT_FILE || BUNDLES.find(existsSync);
  const inFolders = SSL_CERT_DIR.split(delimiter)
    .filter(existsSync)
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => HASHED_NAME.test(name))
        .map((name) => join(folder, name)),
    );
  const files = [bundle ?? '', NODE_EXTRA_CA_CERTS, ...inFolders].filter(existsSync);
  return [...(bundle ? [] : tls.rootCertificates), ...files.map((file) => readFileSync(file, 'utf8'))];
}
