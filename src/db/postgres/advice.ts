import { systemCode } from '../../errors.js';

const UNVERIFIED = 'To encrypt without checking, use sslmode=no-verify.';

/** By an error's code and message. */
const ADVICE: [RegExp, string][] = [
  [
    /^(\w*SELF_SIGNED_CERT|UNABLE_TO_(VERIFY|GET_ISSUER))/,
    'Here sslmode=require checks the certificate, as verify-full does. ' +
      `Add sslrootcert=FILE to the URL, with your provider's CA certificate. ${UNVERIFIED}`,
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    'Connect by a name in the certificate, or check its issuer alone with uselibpqcompat=true&sslmode=verify-ca.',
  ],
  [/^CERT_HAS_EXPIRED/, `Renew the database's certificate. ${UNVERIFIED}`],
  [/does not support SSL/, 'Turn TLS on in the database, or use sslmode=disable.'],
  [
    /^28000 .*(no encryption|SSL off)|SSL required/,
    'If it takes only TLS, add sslmode=verify-full to the URL.',
  ],
  [/^42704 .*gin_trgm_ops/, 'Grant this user USAGE on the schema that holds the pg_trgm extension.'],
  [/^42501 .*pg_trgm/, 'Have the owner of the database run "create extension pg_trgm".'],
];

/** What to do about a failure to open the database, where its own words do not say. */
export function adviceOn(error: Error): string | undefined {
  return ADVICE.find(([pattern]) => pattern.test(`${systemCode(error)} ${error.message}`))?.[1];
}
