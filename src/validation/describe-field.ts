import type { FieldShape } from './shape.js';

/** The field's own description, followed by its rules in words. */
export function describeField(field: FieldShape): string {
  const { description = '', isList, listRules, valueRules, recordRules, traits } = field;
  const worded = (text: string | undefined, each: boolean) => text && (each ? `each ${text}` : text);
  const rules = [
    ...listRules.map((rule) => rule.text),
    ...valueRules.map((rule) => worded(rule.text, isList)),
    ...recordRules.map(
      ({ text, each, conditions }) =>
        text && worded(conditions.length > 0 ? `${text}, in some cases` : text, each),
    ),
    ...(traits.across ?? []).map((rule) => rule.text),
    traits.lowercase && 'lower-cased',
    traits.distinct && 'repeats are dropped',
    traits.notNull && !field.nullable && 'not null',
  ].filter(Boolean);
  return rules.length > 0 ? `${description} Rules: ${rules.join('; ')}.`.trimStart() : description;
}
