import { ID, INT, type Leaf, NOT_INT_TEXT, TEXT } from './leaf.js';
import { isObject } from './object-rules.js';
import { clip, type Issue, type Loc, MAX_PROBLEMS, MISSING, type Problem, problemAt } from './problem.js';
import { Rejected } from './rejected.js';
import type { Rule } from './rule.js';
import { type FieldShape, type Shape } from './shape.js';

type Fields = Record<string, unknown>;

export interface CheckOptions {
  loc?: Loc;
  /** What is stored now, laid out like the value. Rules across fields see the value laid over it. */
  stored?: object;
  /** For rows from scripts: `"30"` is 30, and unknown keys are ignored. */
  loose?: boolean;
}

const INVALID = Symbol('invalid');
const UNKNOWN_FIELD: Issue = { type: 'extra_forbidden', msg: 'Is not a known field' };
const NOT_LIST: Issue = { type: 'list_type', msg: 'Must be a list' };
const NOT_ASCII = /[\u0080-\uffff]/;

const notObject = ({ name }: Shape): Issue => ({
  type: 'model_type',
  msg: 'Must be an object',
  ctx: { class_name: name },
});

function tidy(text: string, { traits }: FieldShape): string {
  const trimmed = traits.untrimmed ? text : text.trim();
  const cased = traits.lowercase ? trimmed.toLowerCase() : trimmed;
  return NOT_ASCII.test(cased) ? cased.normalize('NFC') : cased;
}

/** One walk over a value that checks its types, tidies its text and runs its rules. */
class Checker {
  readonly problems: Problem[] = [];
  private readonly path: (string | number)[];

  constructor(private readonly options: CheckOptions) {
    this.path = [...(options.loc ?? [])];
  }

  /** Returns the valid fields even when others failed, so that callers can go on looking. */
  fields(shape: Shape, value: Fields, stored: Fields | undefined): { valid: Fields; ok: boolean } {
    const valid: Fields = {};
    const failed: string[] = [];
    for (const field of shape.fields) {
      this.path.push(field.name);
      const result = this.field(field, value[field.name], stored?.[field.name]);
      this.path.pop();
      if (result === INVALID) failed.push(field.name);
      else if (result !== undefined) valid[field.name] = result;
    }
    for (const field of shape.fields) {
      if (field.traits.across?.length) this.across(shape, field, valid, stored, failed);
    }
    for (const key in this.options.loose ? {} : value) {
      if (shape.fieldNames.has(key)) continue;
      failed.push(key);
      // The value is not echoed: a misspelt "password" would be.
      this.report(UNKNOWN_FIELD, undefined, clip(key));
    }
    return { valid, ok: failed.length === 0 };
  }

  object(shape: Shape, value: unknown, stored: unknown): Fields | typeof INVALID {
    if (value instanceof Rejected) return this.report(value.issue ?? notObject(shape));
    // Text in place of an object is not echoed: it may be the object's JSON, password and all.
    if (!isObject(value)) return this.report(notObject(shape), typeof value === 'string' ? undefined : value);
    const { valid, ok } = this.fields(shape, value, stored as Fields | undefined);
    return ok ? valid : INVALID;
  }

  private field(field: FieldShape, value: unknown, stored: unknown): unknown {
    if (value === undefined) return field.required ? this.report(MISSING) : field.defaultValue;
    if (value === null && field.nullable) return null;
    return field.isList ? this.list(field, value) : this.item(field, value, stored);
  }

  private list(field: FieldShape, value: unknown): unknown {
    if (value === null) return this.report(NOT_LIST, null);
    if (value instanceof Rejected && value.input == null)
      return this.report(value.issue ?? NOT_LIST, value.input);
    // GraphQL takes a single value as a list of one.
    const items: unknown[] = Array.isArray(value) ? value : [value];
    const issue = firstIssue(field.listRules, items);
    if (issue) this.report(issue);
    const results = items.map((item, index) => {
      this.path.push(index);
      const result = item === null && field.nullableItems ? null : this.item(field, item, undefined);
      this.path.pop();
      return result;
    });
    if (issue || results.includes(INVALID)) return INVALID;
    return field.traits.distinct ? [...new Set(results)] : results;
  }

  private item(field: FieldShape, value: unknown, stored: unknown): unknown {
    const { type } = field;
    if (type.kind === 'leaf') return this.leaf(field, type, value);
    const result = this.object(type, value, stored);
    const issue = result === INVALID ? undefined : firstIssue(field.valueRules, result);
    return issue ? this.report(issue) : result;
  }

  private leaf(field: FieldShape, leaf: Leaf, given: unknown): unknown {
    const shown = field.traits.secret ? undefined : given instanceof Rejected ? given.input : given;
    if (given instanceof Rejected) return this.report(given.issue ?? leaf.wrongType, shown);
    let value = given;
    if (this.options.loose && leaf === INT && typeof value === 'string') {
      if (!/^[+-]?\d+(\.0*)?$/.test(value.trim())) return this.report(NOT_INT_TEXT, shown);
      value = Number(value);
    }
    const typeIssue = value === null ? leaf.wrongType : leaf.issueWith(value);
    if (typeIssue)
      return this.report(typeIssue, leaf === ID && Number.isInteger(shown) ? String(shown) : shown);
    const result = leaf === TEXT ? tidy(value as string, field) : leaf.read(value);
    const issue = firstIssue(field.valueRules, result);
    // An amount is echoed as a number, since GraphQL has often turned its text into one by now.
    return issue
      ? this.report(issue, shown !== undefined && typeof result === 'number' ? result : shown)
      : result;
  }

  private across(
    shape: Shape,
    field: FieldShape,
    valid: Fields,
    stored: Fields | undefined,
    failed: string[],
  ): void {
    for (const rule of field.traits.across ?? []) {
      const involved = [field.name, ...rule.others];
      const given = involved.find((name) => valid[name] != null);
      if (given === undefined || involved.some((name) => failed.includes(name))) continue;
      const issue = rule.issueWith((stored ? { ...stored, ...valid } : valid) as never);
      if (!issue) continue;
      failed.push(given);
      const secret = shape.fields.some(({ name, traits }) => name === given && traits.secret);
      this.report(issue, secret ? undefined : valid[given], given);
    }
  }

  private report(issue: Issue, input?: unknown, key?: string): typeof INVALID {
    if (this.problems.length < MAX_PROBLEMS) {
      this.problems.push(problemAt(key === undefined ? [...this.path] : [...this.path, key], issue, input));
    }
    return INVALID;
  }
}

function firstIssue(rules: Rule[], value: unknown): Issue | undefined {
  for (const rule of rules) if (!rule.passes(value)) return rule.issue(value);
  return undefined;
}

/** `valid` holds the tidied fields that passed: the whole value when there are no problems. */
export function check(
  shape: Shape,
  value: unknown,
  options: CheckOptions = {},
): { valid: Fields; problems: Problem[] } {
  const checker = new Checker(options);
  if (isObject(value)) {
    return {
      valid: checker.fields(shape, value, options.stored as Fields | undefined).valid,
      problems: checker.problems,
    };
  }
  checker.object(shape, value, undefined);
  return { valid: {}, problems: checker.problems };
}
