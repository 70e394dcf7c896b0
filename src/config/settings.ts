/** Everything that can be configured. Each is also a flag and an environment variable. */
export interface Settings {
  port: number;
  host: string;
  dataDir: string;
  /** Without it, SQLite in the data folder. */
  databaseUrl: string | undefined;
  /** Without it, `exports` in the data folder. */
  exportDir: string | undefined;
  /** Without it, the key kept in the data folder. */
  adminKey: string | undefined;
  demo: boolean;
  signUp: boolean;
  minAge: number;
  maxAge: number;
  ageOptional: boolean;
  /** A label only: amounts are never converted. */
  currency: string | undefined;
  lowStock: number;
  timeZone: string;
  historyDays: number;
  webhookAllow: string[];
  smtpUrl: string | undefined;
  mailFrom: string | undefined;
  resetUrl: string | undefined;
  publicUrl: string | undefined;
  corsOrigins: string[];
  trustProxy: string[];
  logLevel: 'debug' | 'info' | 'warn' | 'error' | 'silent';
  poolSize: number;
  statementTimeoutMs: number;
  tokenTtlSeconds: number;
  maxBodyBytes: number;
  maxAdminBodyBytes: number;
  maxImportBytes: number;
  maxWorkbookBytes: number;
  maxAnswerBytes: number;
  maxStaffAnswerBytes: number;
  maxBatch: number;
  maxJsonDepth: number;
  maxQueryTokens: number;
  maxQueryDepth: number;
  maxAliases: number;
  maxAdminAliases: number;
  maxQueryCost: number;
  maxQueryOverlap: number;
  maxRequestsPerMinute: number;
  maxFailedLogins: number;
}

export const DEFAULT_SETTINGS: Settings = {
  port: 4000,
  host: '127.0.0.1',
  dataDir: './data',
  databaseUrl: undefined,
  exportDir: undefined,
  adminKey: undefined,
  demo: false,
  signUp: false,
  minAge: 18,
  maxAge: 65,
  ageOptional: false,
  currency: undefined,
  lowStock: 20,
  timeZone: 'UTC',
  historyDays: 90,
  webhookAllow: [],
  smtpUrl: undefined,
  mailFrom: undefined,
  resetUrl: undefined,
  publicUrl: undefined,
  corsOrigins: [],
  trustProxy: [],
  logLevel: 'info',
  poolSize: 10,
  statementTimeoutMs: 5000,
  tokenTtlSeconds: 7 * 24 * 3600,
  maxBodyBytes: 256 * 1024,
  maxAdminBodyBytes: 10 * 1024 ** 2,
  maxImportBytes: 500 * 1024 ** 2,
  maxWorkbookBytes: 2 * 1024 ** 3,
  maxAnswerBytes: 16 * 1024 ** 2,
  maxStaffAnswerBytes: 128 * 1024 ** 2,
  maxBatch: 20,
  maxJsonDepth: 32,
  maxQueryTokens: 10_000,
  maxQueryDepth: 15,
  maxAliases: 30,
  maxAdminAliases: 1000,
  maxQueryCost: 250_000,
  maxQueryOverlap: 20_000,
  maxRequestsPerMinute: 3000,
  maxFailedLogins: 10,
};
