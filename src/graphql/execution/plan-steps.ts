import type { GraphQLLeafType } from 'graphql';
import type { Context } from '../context.js';
import { jsonBytes, keyBytes, listBytes } from '../limits/answer-meter.js';

/** One execution of a plan. After a failure its result means nothing. */
export interface PlanRun {
  context: Context;
  variables: Record<string, unknown>;
  failures: unknown[];
}

/** Gives a value's part of the answer, or a promise of it. It never throws or rejects. */
export type Step = (value: unknown, run: PlanRun) => unknown;

// Bytes of memory.
const OBJECT_OVERHEAD = 64;

export function fail(run: PlanRun, error: unknown): null {
  run.failures.push(error);
  return null;
}

async function settle<Holder extends object>(holder: Holder): Promise<Holder> {
  const slots = holder as Record<string, unknown>;
  for (const key of Object.keys(slots)) if (slots[key] instanceof Promise) slots[key] = await slots[key];
  return holder;
}

/** The kind of value that a scalar gives out unchanged. */
export type Plain = 'string' | 'boolean' | 'int' | 'number';

export interface PlannedField {
  key: string;
  step: Step;
  /** For a scalar without a resolver. A value of that kind is copied, and only another takes `step`. */
  plain: { property: string; kind: Plain } | undefined;
}

function isPlain(value: unknown, kind: Plain): boolean {
  if (typeof value === 'string') return kind === 'string';
  if (typeof value !== 'number') return kind === 'boolean' && typeof value === 'boolean';
  return kind === 'int' ? (value | 0) === value : kind === 'number' && Number.isFinite(value);
}

/** The meter starts with the root's opening brace. */
export function objectStep(fields: PlannedField[], isRoot: boolean): Step {
  const blank = Object.fromEntries(fields.map(({ key }) => [key, null]));
  const bytes = fields.reduce((sum, { key }) => sum + keyBytes(key), isRoot ? 0 : '{'.length);
  const build: Step = (source, run) => {
    const { meter } = run.context;
    meter.add(bytes, OBJECT_OVERHEAD);
    if (meter.isStopped || run.failures.length > 0) return null;
    const result: Record<string, unknown> = { ...blank };
    let waits = false;
    try {
      for (const { key, step, plain } of fields) {
        const value = plain && (source as Record<string, unknown>)[plain.property];
        if (plain && isPlain(value, plain.kind)) meter.add(jsonBytes((result[key] = value)));
        else if ((result[key] = step(source, run)) instanceof Promise) waits = true;
      }
    } catch (error) {
      return fail(run, error);
    }
    return waits ? settle(result) : result;
  };
  return (source, run) =>
    run.context.meter.isDue ? run.context.pacer.pause().then(() => build(source, run)) : build(source, run);
}

export function listStep(item: Step): Step {
  return (values, run) => {
    if (!Array.isArray(values)) return fail(run, undefined);
    run.context.meter.add(listBytes(values.length));
    const results = values.map((value) => item(value, run));
    return results.some((result) => result instanceof Promise) ? Promise.all(results) : results;
  };
}

export function leafStep(type: GraphQLLeafType): Step {
  return (value, run) => {
    try {
      const serialized = type.serialize(value);
      run.context.meter.add(jsonBytes(serialized));
      return serialized ?? fail(run, undefined);
    } catch (error) {
      return fail(run, error);
    }
  };
}

/** Takes whatever a resolver or a list may hold, and gives `present` only a plain value. */
export function valueStep(present: Step, isNullable: boolean): Step {
  return function complete(value, run): unknown {
    if (value == null) {
      run.context.meter.add('null'.length);
      return isNullable ? null : fail(run, undefined);
    }
    if (typeof value === 'function') return fail(run, undefined);
    if (typeof value !== 'object') return present(value, run);
    if (value instanceof Error) return fail(run, value);
    if (typeof (value as Partial<PromiseLike<unknown>>).then !== 'function') return present(value, run);
    return Promise.resolve(value).then(
      (resolved) => complete(resolved, run),
      (error: unknown) => fail(run, error),
    );
  };
}
