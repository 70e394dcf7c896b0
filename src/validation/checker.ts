import { ID, INT, type Leaf, NOT_INT_TEXT, TEXT } from './leaf.js';
import { isObject } from './object-rules.js';
import { clip, type Issue, type Loc, MAX_PROBLEMS, MISSING, type Problem, problemAt } from './problem.js';
import { Rejected } from './rejected.js';
import { type Finding, heard, type Reading, recordVerdicts } from './record-rules.js';
import type { Rule } from './rule.js';
import { type FieldShape, type Shape } from './shape.js';

export type Fields = Record<string, unknown>;

export interface CheckOptions {
  loc?: Loc;
  /** What is stored now, laid out like the value. Rules across fields see the value laid over it. */
  stored?: object;
  /** For rows from scripts: `"30"` is 30, and unknown keys are ignored. */
  loose?: boolean;
  /** GraphQL has already turned enums' names into their values. */
  coerced?: boolean;
  /** What is stored for the update that lies at this place inside the value. */
  storedAt?: (loc: Loc) => object | undefined;
  /** Is given the valid fields of each nested object, also where others of its fields failed. */
  parts?: Map<unknown, Fields>;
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
export class Checker {
  readonly problems: Problem[] = [];
  /** What asynchronous validators have yet to say. */
  readonly pending: Promise<Problem[]>[] = [];
  private readonly path: (string | number)[];

  constructor(private readonly options: CheckOptions) {
    this.path = [...(options.loc ?? [])];
  }

  /** Returns the valid fields even when others failed, so that callers can go on looking. */
  fields(shape: Shape, value: Fields, stored: Fields | undefined): { valid: Fields; ok: boolean } {
    const valid: Fields = {};
    const failed: string[] = [];
    for (const field of shape.fields) {
      const given = value[field.name];
      if (given === undefined && !field.required && field.defaultValue === undefined) continue;
      this.path.push(field.name);
      const result = this.field(field, given, stored?.[field.property]);
      this.path.pop();
      if (result === INVALID) failed.push(field.property);
      else if (result !== undefined) valid[field.property] = result;
    }
    this.record(shape, { valid, failed, stored });
    for (const key in this.options.loose ? {} : value) {
      if (shape.fieldNames.has(key)) continue;
      failed.push(key);
      // The value is not echoed: a misspelt "password" would be.
      this.report(UNKNOWN_FIELD, undefined, clip(key));
    }
    return { valid, ok: failed.length === 0 };
  }

  /** Runs the rules that look at more than one field's value. */
  record(shape: Shape, reading: Reading): void {
    for (const field of shape.acrossFields) this.across(shape, field, reading);
    if (!shape.hasRecordRules) return;
    const path = [...this.path];
    const located = (findings: Finding[]) =>
      findings.map(({ loc, issue, input }) => problemAt([...path, ...loc], issue, input));
    for (const verdict of recordVerdicts(shape, reading)) {
      if (!Array.isArray(verdict)) {
        this.pending.push(heard(verdict.then(located)));
      } else if (verdict[0]) {
        const { property } = shape.fields.find(({ name }) => name === verdict[0]?.loc[0]) as FieldShape;
        reading.failed.push(property);
        delete reading.valid[property];
        this.problems.push(...located(verdict.slice(0, MAX_PROBLEMS - this.problems.length)));
      }
    }
  }

  object(shape: Shape, value: unknown, stored: unknown): Fields | typeof INVALID {
    if (value instanceof Rejected) return this.report(value.issue ?? notObject(shape));
    // Text in place of an object is not echoed: it may be the object's JSON, password and all.
    if (!isObject(value)) return this.report(notObject(shape), typeof value === 'string' ? undefined : value);
    const record = (shape.isPatch && this.options.storedAt?.(this.path)) || stored;
    const { valid, ok } = this.fields(shape, value, record as Fields | undefined);
    this.options.parts?.set(value, valid);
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
    if (type.kind === 'leaf')
      return this.leaf(field, (this.options.coerced && type.coerced) || type, value, stored);
    const result = this.object(type, value, stored);
    const issue = result === INVALID ? undefined : firstIssue(field.valueRules, result);
    return issue ? this.report(issue) : result;
  }

  private leaf(field: FieldShape, leaf: Leaf, given: unknown, stored: unknown): unknown {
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
    const issue = firstIssue(field.valueRules, result, stored);
    // An amount is echoed as a number, since GraphQL has often turned its text into one by now.
    return issue
      ? this.report(issue, shown !== undefined && typeof result === 'number' && !leaf.write ? result : shown)
      : result;
  }

  private across(shape: Shape, field: FieldShape, { valid, failed, stored }: Reading): void {
    for (const rule of field.traits.across ?? []) {
      const { property } = field;
      const given = valid[property] != null ? property : rule.others.find((name) => valid[name] != null);
      if (given === undefined || failed.some((name) => name === property || rule.others.includes(name)))
        continue;
      const issue = rule.issueWith((stored ? { ...stored, ...valid } : valid) as never);
      if (!issue) continue;
      failed.push(given);
      const { name, traits } = shape.fields.find((each) => each.property === given) as FieldShape;
      this.report(issue, traits.secret ? undefined : valid[given], name);
    }
  }

  private report(issue: Issue, input?: unknown, key?: string): typeof INVALID {
    if (this.problems.length < MAX_PROBLEMS) {
      this.problems.push(problemAt(key === undefined ? [...this.path] : [...this.path, key], issue, input));
    }
    return INVALID;
  }
}

function firstIssue(rules: Rule[], value: unknown, stored?: unknown): Issue | undefined {
  for (const rule of rules) {
    if (!rule.passes(value) && !(rule.sparesStored && value === stored)) return rule.issue(value);
  }
  return undefined;
}
