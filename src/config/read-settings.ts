import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { SetupError } from '../errors.js';
import { DEFAULT_SETTINGS, type Settings } from './settings.js';

interface Format<T> {
  /** Absent for a switch, which takes no value on the command line. */
  placeholder?: string;
  expected: string;
  parse(text: string): T | undefined;
}

const whole = (min: number, max = 2 ** 31 - 1): Format<number> => ({
  placeholder: 'number',
  expected: `a whole number from ${min} to ${max}`,
  parse: (text) =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
});

const text = (
  placeholder: string,
  expected: string,
  accepts: (text: string) => boolean = Boolean,
): Format<string> => ({
  placeholder,
  expected,
  parse: (value) => (accepts(value) ? value : undefined),
});

const list = (expected: string, accepts: (item: string) => boolean): Format<string[]> => ({
  placeholder: 'list',
  expected: `a comma-separated list of ${expected}`,
  parse(value) {
    const items = value.split(/[\s,]+/).filter(Boolean);
    return items.every(accepts) ? items : undefined;
  },
});

const toggle: Format<boolean> = {
  expected: 'true or false',
  parse: (value) => (/^(true|1)$/i.test(value) ? true : /^(false|0)$/i.test(value) ? false : undefined),
};

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
const level: Format<Settings['logLevel']> = {
  placeholder: 'level',
  expected: `one of ${LOG_LEVELS.join(', ')}`,
  parse: (value) => LOG_LEVELS.find((name) => name === value),
};

export const isPostgresUrl = (value: string) => /^postgres(ql)?:\/\//.test(value);
const isWebUrl = (value: string) => /^https?:\/\//.test(value) && URL.canParse(value);
const isOrigin = (value: string) => isWebUrl(value) && new URL(value).origin === value;

function isAddressRange(value: string): boolean {
  const [address = '', bits = '1', ...rest] = value.split('/');
  const width = isIP(address) === 4 ? 32 : 128;
  return isIP(address) > 0 && rest.length === 0 && /^[1-9]\d*$/.test(bits) && Number(bits) <= width;
}

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

const isSmtpUrl = (value: string) => /^smtps?:\/\//.test(value) && URL.canParse(value);

const addressRanges = list('addresses or CIDR ranges', isAddressRange);
const webUrl = text('url', 'an http or https URL', isWebUrl);
const folder = text('folder', "a folder's path");
const positive = whole(1);

const SPECS: { [Name in keyof Settings]: [format: Format<Settings[Name]>, help: string] } = {
  port: [whole(0, 65535), 'port to listen on; 0 picks a free one'],
  host: [text('address', 'an address or host name'), 'address to listen on'],
  dataDir: [folder, 'folder for the SQLite database and the admin key'],
  databaseUrl: [text('url', 'a postgres:// URL', isPostgresUrl), 'PostgreSQL to use instead of SQLite'],
  exportDir: [folder, 'folder for exported files (default: exports in the data folder)'],
  adminKey: [
    text('key', '16 or more ASCII characters without spaces', (key) => /^[!-~]{16,}$/.test(key)),
    'replaces the key kept in the data folder',
  ],
  demo: [toggle, 'put sample records into an empty database'],
  signUp: [toggle, 'let anyone make an account with signUp'],
  minAge: [whole(0, 150), "a user's lowest age"],
  maxAge: [whole(0, 150), "a user's highest age"],
  ageOptional: [toggle, 'let users have no age'],
  currency: [
    text('code', 'three capital letters, such as EUR', (code) => /^[A-Z]{3}$/.test(code)),
    'labels amounts in clients',
  ],
  lowStock: [whole(0), 'the highest count that is LOW_STOCK'],
  timeZone: [text('zone', 'a time zone such as Europe/Berlin', isTimeZone), "where the store's days begin"],
  historyDays: [whole(1, 36_500), 'how long changes are kept'],
  webhookAllow: [addressRanges, 'addresses that webhooks may reach although they are not public'],
  smtpUrl: [text('url', 'an smtp:// or smtps:// URL', isSmtpUrl), 'mail server for password resets'],
  mailFrom: [
    text('address', 'an e-mail address', (from) => /^[^\r\n]+@[^\r\n]+$/.test(from)),
    'their sender',
  ],
  resetUrl: [webUrl, 'your page that takes the reset token'],
  publicUrl: [webUrl, 'base of download links (default: as requested)'],
  corsOrigins: [
    list('origins such as https://shop.example', isOrigin),
    'origins whose pages may call the server',
  ],
  trustProxy: [addressRanges, 'proxies whose X-Forwarded-* headers count'],
  logLevel: [level, LOG_LEVELS.join(', ')],
  poolSize: [whole(1, 1000), 'PostgreSQL connections per instance'],
  statementTimeoutMs: [positive, 'longest wait for a lock, a connection or a PostgreSQL statement'],
  tokenTtlSeconds: [positive, "lifetime of a customer's token"],
  maxBodyBytes: [positive, 'GraphQL request body'],
  maxAdminBodyBytes: [positive, 'GraphQL request body, for admin keys'],
  maxImportBytes: [whole(1, Number.MAX_SAFE_INTEGER), 'body of POST /imports/...'],
  maxWorkbookBytes: [whole(1, Number.MAX_SAFE_INTEGER), 'a workbook once unpacked'],
  maxAnswerBytes: [positive, 'a GraphQL answer'],
  maxStaffAnswerBytes: [positive, 'a GraphQL answer, for admin and reader keys'],
  maxBatch: [positive, 'operations in one request'],
  maxJsonDepth: [whole(1, 500), 'nesting of JSON and of literal values'],
  maxQueryTokens: [positive, 'tokens in a query'],
  maxQueryDepth: [whole(1, 100), 'nesting of fields'],
  maxAliases: [positive, 'aliases in a query'],
  maxAdminAliases: [positive, 'aliases in a query, for admin keys'],
  maxQueryCost: [positive, 'fields times page sizes'],
  maxQueryOverlap: [positive, 'pairs of repeated fields and fragments to merge'],
  maxRequestsPerMinute: [positive, 'per address; admin and reader keys are exempt'],
  maxFailedLogins: [positive, 'per account and address, in 15 minutes'],
};

type Name = keyof Settings;
export type SettingFlags = Partial<Record<Name, string | boolean>>;
export const SETTING_NAMES = Object.keys(SPECS) as Name[];

const CONVENTIONAL_VARIABLES = new Set<Name>(['port', 'host', 'databaseUrl']);

export function describeSetting(name: Name) {
  const words = name.replace(/[A-Z]/g, '-$&').toLowerCase();
  const prefix = CONVENTIONAL_VARIABLES.has(name) ? '' : 'STOCKROOM_';
  const [{ placeholder }, help] = SPECS[name];
  return {
    flag: `--${words}`,
    variable: prefix + words.toUpperCase().replaceAll('-', '_'),
    placeholder,
    help,
  };
}

function parseSetting(name: Name, value: string | number | boolean | string[], source: string): unknown {
  const [format] = SPECS[name];
  const parsed = format.parse(String(value));
  // The value is left out of the message: it may be a key, or a URL with a password.
  if (parsed === undefined) throw new SetupError(`${source} must be ${format.expected}.`);
  return parsed;
}

function withDefaults(read: (name: Name) => unknown): Settings {
  const entries = SETTING_NAMES.map((name) => [name, read(name) ?? DEFAULT_SETTINGS[name]]);
  const settings = Object.fromEntries(entries) as Settings;
  if (settings.minAge > settings.maxAge)
    throw new SetupError(`--min-age (${settings.minAge}) must not be above --max-age (${settings.maxAge}).`);
  const mail = [settings.smtpUrl, settings.mailFrom, settings.resetUrl];
  if (mail.some(Boolean) && !mail.every(Boolean))
    throw new SetupError('To send mail, --smtp-url, --mail-from and --reset-url must all be set.');
  return settings;
}

/** A flag wins over the environment, and the environment over `.env`. */
export function settingsFromCommandLine(flags: SettingFlags): Settings {
  if (existsSync('.env')) process.loadEnvFile('.env');
  return withDefaults((name) => {
    const { flag, variable } = describeSetting(name);
    if (flags[name] !== undefined) return parseSetting(name, flags[name], flag);
    const value = process.env[variable];
    return value ? parseSetting(name, value, variable) : undefined;
  });
}

/** An embedded app ignores the environment, so that a host's DATABASE_URL is never written to by accident. */
export function settingsFromOptions(options: Partial<Settings>): Settings {
  return withDefaults((name) =>
    options[name] === undefined ? undefined : parseSetting(name, options[name], name),
  );
}

export const isStartedByNpm = () => ['start', 'npx'].includes(process.env.npm_lifecycle_event ?? '');
