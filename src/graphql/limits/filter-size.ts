import type { SearchFilter } from '../../db/conditions.js';
import { searchWords } from '../../db/search-keys.js';
import { type Issue, valueError } from '../../validation/problem.js';
import { defineRule } from '../../validation/rule.js';

interface AnyFilter extends SearchFilter<AnyFilter> {
  tags?: string[] | null;
}

const MAX_NESTING = 5;
const MAX_TERMS = 200;

const childrenOf = ({ or, not }: AnyFilter) => [...(or ?? []), ...(not ? [not] : [])];
const nestingOf = (filter: AnyFilter): number =>
  childrenOf(filter).reduce((deepest, child) => Math.max(deepest, 1 + nestingOf(child)), 0);
const termsOf = (filter: AnyFilter): number =>
  childrenOf(filter).reduce(
    (sum, child) => sum + termsOf(child),
    1 + searchWords(filter.search ?? '').length + (filter.tags?.length ?? 0),
  );

function issueWith(filter: AnyFilter): Issue | undefined {
  if (nestingOf(filter) > MAX_NESTING)
    return valueError(`Must nest "or" and "not" at most ${MAX_NESTING} deep`);
  if (termsOf(filter) > MAX_TERMS)
    return valueError(`Must have at most ${MAX_TERMS} filters, words and tags in all`);
  return undefined;
}

/** Keeps the SQL that a client can cause small. */
export function FilterSize() {
  return defineRule((filter: AnyFilter) => !issueWith(filter), {
    issue: (filter) => issueWith(filter) as Issue,
    text: `nested at most ${MAX_NESTING} deep, with at most ${MAX_TERMS} filters, words and tags in all`,
  });
}
