// sslmode and its files as libpq reads them. The driver's own reading verifies in every mode, and never falls back.
import { existsSync, readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { checkServerIdentity, type ConnectionOptions, type PeerCertificate } from 'node:tls';
import { messageOf } from '../errors.ts';
import { systemAuthorities } from './system-authorities.ts';

export type Environment = Record<string, string | undefined>;

/** One way to connect: in the clear, or with TLS. */
export type Transport = 'plain' | 'tls';

/** Each mode's transports, in the order in which they are tried. */
const MODES: Record<string, [Transport, ...Transport[]] | undefined> = {
  disable: ['plain'],
  allow: ['plain', 'tls'],
  prefer: ['tls', 'plain'],
  require: ['tls'],
  'verify-ca': ['tls'],
  'verify-full': ['tls'],
  // The driver's own.
  'no-verify': ['tls'],
};

/** The driver's `ssl` parameter. Any other value verifies in full. */
const MODE_BY_SSL: Environment = { 0: 'disable', false: 'disable', 'no-verify': 'no-verify' };

/** In libpq's folder, and used if they are there. */
const DEFAULT_FILES = {
  sslrootcert: 'root.crt',
  sslcrl: 'root.crl',
  sslcert: 'postgresql.crt',
  sslkey: 'postgresql.key',
};

export class TlsSettings {
  readonly transports: [Transport, ...Transport[]];
  private readonly mode: string;

  constructor(
    private readonly host: string,
    private readonly parameters: URLSearchParams,
    private readonly environment: Environment,
  ) {
    this.mode = this.chooseMode();
    const transports = Object.hasOwn(MODES, this.mode) && MODES[this.mode];
    if (!transports) {
      throw new Error('sslmode must be disable, allow, prefer, require, verify-ca or verify-full');
    }
    if (this.setting('sslrootcert') === 'system' && this.mode !== 'verify-full') {
      throw new Error(`sslrootcert=system needs sslmode=verify-full, and not ${this.mode}`);
    }
    const isUnixSocket = host.startsWith('/');
    this.transports = isUnixSocket ? ['plain'] : transports;
  }

  /** Reads the files each time, so that a renewed certificate needs no restart. */
  options(): ConnectionOptions {
    const { host, mode } = this;
    const isSystem = this.setting('sslrootcert') === 'system';
    const ca = isSystem ? systemAuthorities(this.environment) : this.file('sslrootcert');
    const cert = this.setting('sslcertmode') === 'disable' ? undefined : this.file('sslcert');
    // With no file, Node's public authorities vouch. They do so for anyone, so then the name must match too.
    const checksName = mode === 'verify-full' || !ca;
    return {
      ca,
      crl: ca && this.file('sslcrl'),
      cert,
      key: cert && this.file('sslkey'),
      passphrase: this.parameters.get('sslpassword') ?? undefined,
      rejectUnauthorized: mode.startsWith('verify-') || (ca !== undefined && mode !== 'no-verify'),
      checkServerIdentity: (_, certificate) => (checksName ? checkName(host, certificate) : undefined),
    };
  }

  private chooseMode(): string {
    const ssl = this.parameters.get('ssl');
    const chosen = this.parameters.get('sslmode') || (ssl && (MODE_BY_SSL[ssl] ?? 'verify-full'));
    if (chosen) return chosen;
    // Not libpq's `prefer`, which would go on in the clear when the authority that the URL names does not vouch.
    if (this.parameters.get('sslrootcert') && !this.environment.PGSSLMODE) return 'verify-full';
    return this.setting('sslmode') ?? (this.setting('sslrootcert') === 'system' ? 'verify-full' : 'prefer');
  }

  private setting(name: string): string | undefined {
    return this.parameters.get(name) || this.environment[`PG${name.toUpperCase()}`] || undefined;
  }

  private file(name: keyof typeof DEFAULT_FILES): string | undefined {
    const path = this.setting(name) ?? this.defaultFile(DEFAULT_FILES[name]);
    try {
      return path && readFileSync(path, 'utf8');
    } catch (cause) {
      throw new UnreadableFile(`${name} cannot be read: ${messageOf(cause)}`, { cause });
    }
  }

  private defaultFile(name: string): string | undefined {
    const { APPDATA, HOME } = this.environment;
    const [home, folder] = process.platform === 'win32' ? [APPDATA, 'postgresql'] : [HOME, '.postgresql'];
    return home && existsSync(join(home, folder, name)) ? join(home, folder, name) : undefined;
  }
}

export class UnreadableFile extends Error {}

/** Unlike Node, libpq takes an address as the common name of a certificate that lists no addresses. */
function checkName(host: string, certificate: PeerCertificate): Error | undefined {
  const listsAddresses = certificate.subjectaltname?.includes('IP Address:');
  if (isIP(host) && !listsAddresses && certificate.subject.CN === host) return undefined;
  return checkServerIdentity(host, certificate);
}
