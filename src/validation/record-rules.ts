import type { ValidationArguments } from 'class-validator';
import type { JsonSchema } from './leaf.js';
import type { Issue, Loc } from './problem.js';
import type { FieldShape, Shape } from './shape.js';

type Fields = Record<string, unknown>;

export type Condition = (object: object, value: unknown) => unknown;

/** A constraint that may read the whole object, judge a field that is absent, or take its time. */
export interface RecordRule {
  text?: string;
  schema?: JsonSchema;
  each: boolean;
  /** It is `@IsDefined`. */
  demandsValue: boolean;
  conditions: Condition[];
  args: Omit<ValidationArguments, 'object' | 'value'>;
  validate: (value: unknown, args: ValidationArguments) => boolean | PromiseLike<boolean>;
  issue: (value: unknown, args: ValidationArguments) => Issue;
}

/** An object whose fields have been read, by their properties' names. */
export interface Reading {
  valid: Fields;
  failed: string[];
  stored: Fields | undefined;
}

export interface Finding {
  /** From the object. */
  loc: Loc;
  issue: Issue;
  input: unknown;
}

type Verdict = Finding[] | Promise<Finding[]>;

/** Should a later rule throw, nobody is left to await a verdict, whose failure would then end the process. */
export function heard<T>(verdict: T): T {
  if (verdict instanceof Promise) verdict.catch(() => undefined);
  return verdict;
}

/** Whether a verdict counts, which depends on the fields that were read to reach it. */
function counts(shape: Shape, { valid, failed, stored }: Reading, read: Set<string>): boolean {
  const fields = shape.fields.map(({ property }) => property).filter((property) => read.has(property));
  if (fields.some((property) => failed.includes(property))) return false;
  if (!shape.isPatch) return true;
  // An update answers only for what it changes, and what it omits is unknown until the record is loaded.
  const isGiven = (property: string) => valid[property] !== undefined;
  return stored ? fields.some(isGiven) : fields.every(isGiven);
}

function judge(shape: Shape, field: FieldShape, rule: RecordRule, record: Fields, reading: Reading): Verdict {
  const read = new Set([field.property]);
  const object = new Proxy(record, {
    get(target, key, receiver): unknown {
      if (typeof key === 'string') read.add(key);
      return Reflect.get(target, key, receiver);
    },
  });
  // A rule may well trip over a field that it took for granted and that is not there.
  const excuse = (error: unknown): Finding[] => {
    if (counts(shape, reading, read)) throw error;
    return [];
  };
  const value = record[field.property];
  const args = { ...rule.args, object, value };
  const isEach = rule.each && Array.isArray(value);
  const items: unknown[] = isEach ? value : [value];

  function findings(passed: unknown[]): Finding[] {
    if (!counts(shape, reading, read)) return [];
    const shown = !field.traits.secret && reading.valid[field.property] !== undefined;
    return items.flatMap((item, index) => {
      if (passed[index]) return [];
      const loc = isEach ? [field.name, index] : [field.name];
      return { loc, issue: rule.issue(item, { ...args, value: item }), input: shown ? item : undefined };
    });
  }

  try {
    if (!rule.conditions.every((condition) => condition(object, value))) return [];
    const judgesAbsent = rule.demandsValue || (field.judgedWhenAbsent && !isEach);
    const passed = items.map((item) => (item == null && !judgesAbsent) || heard(rule.validate(item, args)));
    if (!passed.some((each) => typeof (each as PromiseLike<boolean> | undefined)?.then === 'function'))
      return findings(passed);
    return Promise.all(passed.map(async (each) => each)).then(findings, excuse);
  } catch (error) {
    return excuse(error);
  }
}

/** One verdict for each field that has such rules: that of its first rule to fail. */
export function recordVerdicts(shape: Shape, reading: Reading): Verdict[] {
  const { valid, failed, stored } = reading;
  const record = Object.assign(Object.create(shape.prototype) as Fields, stored, valid);

  function first(field: FieldShape, [rule, ...rest]: RecordRule[]): Verdict {
    if (!rule) return [];
    const orNext = (found: Finding[]) => (found.length > 0 ? found : first(field, rest));
    const verdict = judge(shape, field, rule, record, reading);
    return Array.isArray(verdict) ? orNext(verdict) : verdict.then(orNext);
  }

  return shape.fields
    .filter(({ property, recordRules }) => recordRules.length > 0 && !failed.includes(property))
    .filter(({ property, isOptional }) => !isOptional || record[property] != null)
    .map((field) => heard(first(field, field.recordRules)));
}
