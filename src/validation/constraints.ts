import * as classValidator from 'class-validator';
import type { MetadataStorage, ValidationArguments, ValidatorConstraintInterface } from 'class-validator';
import type { Holds, Leaf } from './leaf.js';
import { MEANINGS } from './meanings.js';
import { clip, type Issue, MISSING, valueError } from './problem.js';
import type { Condition, RecordRule } from './record-rules.js';
import { type Meaning, OWN_RULE, type Rule, UnsupportedField } from './rule.js';

const { getMetadataStorage, IS_DEFINED, IS_OPTIONAL, ValidationTypes } = classValidator;

type Metadata = ReturnType<MetadataStorage['getTargetValidationMetadatas']>[number];
type Target = new () => object;

/** The field that constraints stand on. */
export interface Subject {
  target: Target;
  property: string;
  leaf: Leaf | undefined;
  isList: boolean;
  secret: boolean;
}

// class-validator exports the name of each of its constraints.
const BUILT_IN = new Set<unknown>(Object.values(classValidator).filter((value) => typeof value === 'string'));

// Nested inputs are always checked, and unknown fields always refused.
const IMPLIED: string[] = [ValidationTypes.NESTED_VALIDATION, ValidationTypes.WHITELIST];

const decoratorOf = ({ name = 'validate' }: Metadata) => `@${name.charAt(0).toUpperCase()}${name.slice(1)}`;

export function constraintsOf(target: Target, property?: string): Metadata[] {
  return getMetadataStorage()
    .getTargetValidationMetadatas(target, '', true, false)
    .filter(({ propertyName }) => property === undefined || propertyName === property);
}

function requireSupported(metadata: Metadata, { leaf, isList }: Subject): void {
  const { name = '', type, groups, each, message } = metadata;
  const refuse = (why: string) => new UnsupportedField(`has ${decoratorOf(metadata)}, ${why}`);
  if (type === ValidationTypes.PROMISE_VALIDATION)
    throw new UnsupportedField('has @ValidatePromise, but an input is never a promise');
  if (groups?.length) throw refuse('whose groups are never chosen: derive another input type instead');
  if (metadata.context) throw refuse('whose context would reach no client');
  if (IMPLIED.includes(type) || type === ValidationTypes.CONDITIONAL_VALIDATION) return;
  if (each && !isList) throw refuse('with each, but is no list');
  const known = MEANINGS.get(name);
  if (!known && BUILT_IN.has(name) && name !== IS_DEFINED && !message)
    throw refuse('which has no wording yet: give it a message, or add it to validation/meanings.ts');
  const holds: Holds | undefined = isList && !each ? 'list' : leaf?.holds;
  if (known?.needs && known.needs !== holds && holds !== 'json')
    throw refuse(`which is for ${known.needs} values${holds === 'list' ? ': add { each: true }' : ' only'}`);
}

/** Fills in class-validator's tokens, at one go, so that a value is never read as holding tokens. */
function worded(message: Metadata['message'], args: ValidationArguments, secret: boolean): string {
  const value: unknown = secret ? undefined : args.value;
  const text = typeof message === 'function' ? message({ ...args, value }) : message;
  return text.replace(/\$(value|property|target|constraint(\d+))/g, (token, name: string, place?: string) => {
    if (place) return [(args.constraints as unknown[] | undefined)?.[Number(place) - 1]].flat().join(', ');
    if (name !== 'value') return name === 'target' ? args.targetName : args.property;
    if (secret) return 'the value';
    return ['string', 'number', 'boolean'].includes(typeof value) ? clip(String(value)) : token;
  });
}

function meaningOf({ name = '', constraints }: Metadata, { leaf }: Subject): Meaning<unknown> | undefined {
  const given = (constraints as unknown[] | undefined) ?? [];
  const meaning = name === OWN_RULE ? given[0] : MEANINGS.get(name)?.read(given as never, leaf);
  return meaning as Meaning<unknown> | undefined;
}

function recordRuleOf(metadata: Metadata, validator: ValidatorConstraintInterface, subject: Subject) {
  const { name, message, each, validateIf } = metadata;
  const meaning = meaningOf(metadata, subject);
  const say = (text: Metadata['message'], args: ValidationArguments) => worded(text, args, subject.secret);

  function issue(value: unknown, args: ValidationArguments): Issue {
    const known = value == null ? MISSING : meaning?.issue(value);
    if (!message)
      return known ?? valueError(say((shown) => validator.defaultMessage?.(shown) || 'Is not valid', args));
    const msg = say(message, args);
    return known && known.type !== 'value_error' ? { ...known, msg } : valueError(msg);
  }

  const rule: RecordRule = {
    text: name === IS_DEFINED ? 'required' : meaning?.text,
    schema: meaning?.schema,
    each,
    demandsValue: name === IS_DEFINED,
    conditions: validateIf ? [validateIf] : [],
    args: {
      targetName: subject.target.name,
      property: subject.property,
      constraints: metadata.constraints,
    },
    validate: (value, args) => validator.validate(value, args),
    issue,
  };
  return { rule, needsRecord: !meaning || typeof message === 'function' };
}

/** Only for rules that are known to read neither `object` nor `value` from their arguments. */
function plainRuleOf({ text, schema, each, args, validate, issue }: RecordRule): Rule {
  const shared = { ...args, object: {}, value: undefined };
  return {
    text,
    schema,
    each,
    passes: (value) => validate(value, shared) === true,
    issue: (value) => issue(value, { ...shared, value }),
  };
}

/**
 * A field's constraints, top to bottom, ready to call. `validate` would look them up again for every object,
 * and cannot say which item of a list failed.
 */
export function rulesOf(subject: Subject) {
  const all = constraintsOf(subject.target, subject.property).reverse();
  for (const metadata of all) requireSupported(metadata, subject);
  const conditions = all
    .filter(({ type, name }) => type === ValidationTypes.CONDITIONAL_VALIDATION && name !== IS_OPTIONAL)
    .map(({ constraints }) => constraints[0] as Condition);

  const rules: Rule[] = [];
  const recordRules: RecordRule[] = [];
  for (const metadata of all.filter(({ constraintCls }) => constraintCls)) {
    const validators = getMetadataStorage().getTargetValidatorConstraints(metadata.constraintCls);
    if (validators.length === 0)
      throw new UnsupportedField(`has ${metadata.constraintCls.name}, which lacks @ValidatorConstraint`);
    for (const { instance } of validators) {
      const { rule, needsRecord } = recordRuleOf(metadata, instance, subject);
      rule.conditions.unshift(...conditions);
      if (needsRecord || rule.conditions.length > 0) recordRules.push(rule);
      else rules.push(plainRuleOf(rule));
    }
  }
  const isOptional = all.some(({ name }) => name === IS_OPTIONAL);
  return { rules, recordRules, isOptional, isConditional: conditions.length > 0 };
}
