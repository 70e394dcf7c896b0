import {
  type DocumentNode,
  type FieldNode,
  Kind,
  Lexer,
  type SelectionSetNode,
  Source,
  TokenKind,
  type ValueNode,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../../db/pages.js';
import { limitExceeded } from '../../errors.js';
import type { Settings } from '../../config/settings.js';
import { collectFields, type FieldGroup, fragmentsOf, subSelections } from '../execution/collect-fields.js';

export interface Measures {
  aliases: number;
  cost: number;
  /** Root fields, and others that have arguments. */
  checkedFields: number;
  fieldNames: Set<string>;
  /** Variables used more than once, with the number of further uses. */
  repeatedVariables: Map<string, number>;
}

// The standard introspection query is 15 deep, and must pass however low the limit is set.
const INTROSPECTION_DEPTH = 20;
// Orders and carts hold up to 100 items, but seldom do.
const TYPICAL_ITEMS = 10;

const tooDeep = ({ maxQueryDepth }: Settings) =>
  limitExceeded('maxQueryDepth', maxQueryDepth, 'levels of fields');

/** Runs before the parser, which recurses once per bracket. */
export function checkTokens(query: string, settings: Settings): void {
  const { maxQueryTokens, maxJsonDepth, maxQueryDepth } = settings;
  // Inline fragments add braces but no depth.
  const maxBraces = 3 * Math.max(maxQueryDepth, INTROSPECTION_DEPTH);
  const lexer = new Lexer(new Source(query));
  const open = { parentheses: 0, value: 0, selection: 0 };
  for (let count = 1; lexer.advance().kind !== TokenKind.EOF; count++) {
    const { kind } = lexer.token;
    const level = open.parentheses > 0 ? 'value' : 'selection';
    if (kind === TokenKind.PAREN_L) open.parentheses++;
    else if (kind === TokenKind.PAREN_R) open.parentheses--;
    else if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) open[level]++;
    else if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) open[level]--;

    if (count > maxQueryTokens) throw limitExceeded('maxQueryTokens', maxQueryTokens, 'tokens in a query');
    if (open.value > maxJsonDepth) throw limitExceeded('maxJsonDepth', maxJsonDepth, 'levels in a value');
    if (open.selection > maxBraces) throw tooDeep(settings);
  }
}

function pageSizeOf(
  { arguments: args = [] }: FieldNode,
  variables: Record<string, unknown> | undefined,
): number {
  const sizes = args
    .filter(({ name }) => name.value === 'first' || name.value === 'last')
    .map(({ value }) => {
      if (value.kind === Kind.INT) return Number(value.value);
      if (value.kind !== Kind.VARIABLE) return DEFAULT_PAGE_SIZE;
      const given = variables ? variables[value.name.value] : MAX_PAGE_SIZE;
      return typeof given === 'number' ? given : DEFAULT_PAGE_SIZE;
    });
  return sizes.length === 0 ? DEFAULT_PAGE_SIZE : Math.min(MAX_PAGE_SIZE, Math.max(1, ...sizes));
}

// Validation compares every pair of fields with one name, printing their arguments each time.
function overlapOf(group: FieldGroup): number {
  const lengths = group
    .flatMap((node) => node.arguments ?? [])
    .map(({ loc }) => (loc ? loc.end - loc.start : 0));
  return ((group.length - 1) * lengths.reduce((sum, length) => sum + length / 4, group.length)) / 2;
}

/**
 * Measures a document with its fragments spread, before it is validated, and stops at the first limit that
 * holds for every caller. Without `variables`, the cost is the highest that any variables could give.
 */
export function measureQuery(
  document: DocumentNode,
  settings: Settings,
  variables?: Record<string, unknown>,
): Measures {
  const { maxQueryTokens, maxQueryDepth, maxQueryOverlap } = settings;
  const fragments = fragmentsOf(document);
  const measures: Measures = {
    aliases: 0,
    cost: 0,
    checkedFields: 0,
    fieldNames: new Set(),
    repeatedVariables: new Map(),
  };
  const usedVariables = new Set<string>();
  const reached = new Set<unknown>();
  let selections = 0;
  let overlap = 0;

  function count(): boolean {
    if (++selections <= maxQueryTokens) return true;
    throw limitExceeded('maxQueryTokens', maxQueryTokens, 'tokens in a query with its fragments spread');
  }

  function measureValue(node: ValueNode): void {
    count();
    if (node.kind === Kind.LIST) node.values.forEach(measureValue);
    if (node.kind === Kind.OBJECT) for (const { value } of node.fields) measureValue(value);
    if (node.kind !== Kind.VARIABLE) return;
    const [name, repeats] = [node.name.value, measures.repeatedVariables];
    if (usedVariables.has(name)) repeats.set(name, (repeats.get(name) ?? 0) + 1);
    usedVariables.add(name);
  }

  function costOf(sets: SelectionSetNode[], depth: number, maxDepth: number, pageSize: number): number {
    if (sets.length === 0) return 0;
    if (depth > maxDepth) throw tooDeep(settings);
    const { groups, spread } = collectFields(sets, fragments, count);
    for (const fragment of spread) reached.add(fragment);
    overlap += (spread.size * (spread.size - 1)) / 2;
    for (const group of groups.values()) overlap += overlapOf(group);
    if (overlap > maxQueryOverlap)
      throw limitExceeded('maxQueryOverlap', maxQueryOverlap, 'pairs of fields and fragments to merge');
    let cost = 0;
    for (const group of groups.values()) {
      const [field] = group;
      const name = field.name.value;
      measures.fieldNames.add(name);
      if (field.alias) measures.aliases++;
      if (depth === 1 || field.arguments?.length) measures.checkedFields++;
      for (const { value } of field.arguments ?? []) measureValue(value);
      const rows = name === 'nodes' || name === 'edges' ? pageSize : name === 'items' ? TYPICAL_ITEMS : 1;
      const allowed =
        name === '__schema' || name === '__type' ? Math.max(maxDepth, INTROSPECTION_DEPTH) : maxDepth;
      cost += 1 + rows * costOf(subSelections(group), depth + 1, allowed, pageSizeOf(field, variables));
    }
    return cost;
  }

  // Unused fragments count too, because validation reads them.
  for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION]) {
    for (const definition of document.definitions) {
      if (definition.kind !== kind || !('selectionSet' in definition) || reached.has(definition)) continue;
      measures.cost = Math.max(measures.cost, costOf([definition.selectionSet], 1, maxQueryDepth, 1));
    }
  }
  return measures;
}
