import 'reflect-metadata';
import type { Issue } from './problem.js';
import type { Rule } from './rule.js';
import type { StoreRules } from './store-rules.js';

/** A rule that compares a field with others. It runs only when all of them are valid. */
export interface CrossRule {
  others: string[];
  text: string;
  issueWith(record: never): Issue | undefined;
}

/** How a field is read, as opposed to what it may hold. */
export interface Traits {
  secret?: boolean;
  untrimmed?: boolean;
  verbatim?: boolean;
  lowercase?: boolean;
  distinct?: boolean;
  endOfDay?: boolean;
  notNull?: boolean;
  /** A field of an update, which stays as stored when it is omitted. */
  patch?: boolean;
  bySettings?: (store: StoreRules) => { optional?: boolean; rules: Rule[] };
  example?: unknown;
  across?: CrossRule[];
}

const KEY = Symbol('traits');

export function traitsOf(prototype: object, field: string | symbol): Traits {
  return (Reflect.getMetadata(KEY, prototype, field) as Traits | undefined) ?? {};
}

export function WithTraits(added: Traits): PropertyDecorator {
  return (prototype, field) => {
    const known = traitsOf(prototype, field);
    const across = [...(added.across ?? []), ...(known.across ?? [])];
    Reflect.defineMetadata(KEY, { ...known, ...added, across }, prototype, field);
  };
}

/** Never trimmed and never echoed. */
export const Secret = () => WithTraits({ secret: true, untrimmed: true });

/** Passed on exactly as it came, and never echoed. */
export const Verbatim = () => WithTraits({ secret: true, verbatim: true });

export const Lowercase = () => WithTraits({ lowercase: true });

/** Repeats in the list are dropped. */
export const Distinct = () => WithTraits({ distinct: true });

/** For an upper bound: a plain date stands for the last moment of its day, not the first. */
export const EndOfDay = () => WithTraits({ endOfDay: true });

export const Example = (example: unknown) => WithTraits({ example });

export function Across<T>(
  others: (keyof T & string)[],
  text: string,
  issueWith: (record: T) => Issue | undefined,
) {
  return WithTraits({ across: [{ others, text, issueWith }] });
}

/** Rules that follow each app's settings. A stored value that breaks today's may stay. */
export const BySettings = (bySettings: Traits['bySettings']) => WithTraits({ bySettings });

/** May be omitted, but not cleared. */
export const NotNull = () => WithTraits({ notNull: true });
