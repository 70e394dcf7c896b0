import type { ValidationOptions } from 'class-validator';
import { type Issue, valueError } from './problem.js';
import { defineRule, lengthBetween } from './rule.js';

// class-validator's own length rules skip variation selectors, which would let any amount of text through.
function codePoints(text: string): number {
  return text.length - (text.match(/[\uD800-\uDBFF]/g)?.length ?? 0);
}

export function Characters(min: number, max: number, options?: ValidationOptions) {
  return defineRule(
    (text: string) => {
      const length = codePoints(text);
      return length >= min && length <= max;
    },
    lengthBetween(min, max, (text) => codePoints(text) < min),
    options,
  );
}

/** `wanted` completes the sentence "Must have ...". */
export function Pattern(pattern: RegExp, wanted: string) {
  return defineRule((text: string) => pattern.test(text), {
    issue: () => ({
      type: 'string_pattern_mismatch',
      msg: `Must have ${wanted}`,
      ctx: { pattern: pattern.source },
    }),
    text: wanted,
    schema: { pattern: pattern.source },
  });
}

// RFC 6531 mailboxes, less dotless domains, address literals and white space. One pattern, rather than
// class-validator's isEmail, so that JSON Schema can state the same rule.
const ATOM = String.raw`[^\s\x00-\x1f\x7f"(),.:;<>@\[\\\]]+`;
const QUOTED = String.raw`"(?:[^\s\x00-\x1f\x7f"\\]|\\[!-~])+"`;
const LABEL = String.raw`[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}-]{0,61}[\p{L}\p{M}\p{N}])?`;
const EMAIL = new RegExp(
  String.raw`^(?=.{1,64}@[^@]+$)(?:${ATOM}(?:\.${ATOM})*|${QUOTED})@(?:${LABEL}\.)+(?![0-9]+$)${LABEL}$`,
  'u',
);
const MAX_EMAIL = 254;

export function Email() {
  return defineRule((text: string) => codePoints(text) <= MAX_EMAIL && EMAIL.test(text), {
    issue: () => valueError('Must be a valid e-mail address'),
    text: 'an e-mail address whose domain has a dot',
    schema: { maxLength: MAX_EMAIL, pattern: EMAIL.source, format: 'email' },
  });
}

const WEB_URL = /^[Hh][Tt][Tt][Pp][Ss]?:\/\/[^\s\p{Cc}/?#\\][^\p{Cc}]*$/u;

export function WebUrl() {
  const issue = (text: string): Issue =>
    URL.canParse(text) && !/^https?:/i.test(text)
      ? {
          type: 'url_scheme',
          msg: 'Must be an http or https URL',
          ctx: { expected_schemes: "'http' or 'https'" },
        }
      : { type: 'url_parsing', msg: 'Must be a valid URL', ctx: { error: 'not an absolute URL' } };
  return defineRule((text: string) => WEB_URL.test(text) && URL.canParse(text), {
    issue,
    text: 'an http or https URL',
    schema: { pattern: WEB_URL.source },
  });
}
