import type { FieldShape } from './shape.js';

/** The field's own description, followed by its rules in words. */
export function describeField({
  description = '',
  isList,
  listRules,
  valueRules,
  traits,
}: FieldShape): string {
  const rules = [
    ...listRules.map((rule) => rule.text),
    ...valueRules.map((rule) => rule.text && (isList ? `each ${rule.text}` : rule.text)),
    ...(traits.across ?? []).map((rule) => rule.text),
    traits.lowercase && 'lower-cased',
    traits.distinct && 'repeats are dropped',
    traits.notNull && 'not null',
  ].filter(Boolean);
  return rules.length > 0 ? `${description} Rules: ${rules.join('; ')}.` : description;
}
