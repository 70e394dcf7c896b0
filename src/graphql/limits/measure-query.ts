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
  /** Selections and values, with fragments spread. */
  selections: number;
  overlap: number;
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

/** Runs before the parser, which recurses once per bracket. Gives the number of tokens. */
export function checkTokens(query: string, settings: Settings): number {
  const { maxQueryTokens, maxJsonDepth, maxQueryDepth } = settings;
  // Inline fragments add braces but no depth.
  const maxBraces = 3 * Math.max(maxQueryDepth, INTROSPECTION_DEPTH);
  const lexer = new Lexer(new Source(query));
  const open = { parentheses: 0, value: 0, selection: 0 };
  let count = 0;
  while (lexer.advance().kind !== TokenKind.EOF) {
    const { kind } = lexer.token;
    const level = open.parentheses > 0 ? 'value' : 'selection';
    if (kind === TokenKind.PAREN_L) open.parentheses++;
    else if (kind === TokenKind.PAREN_R) open.parentheses--;
    else if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) open[level]++;
    else if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) open[level]--;

    if (++count > maxQueryTokens) throw limitExceeded('maxQueryTokens', maxQueryTokens, 'tokens in a query');
    if (open.value > maxJsonDepth) throw limitExceeded('maxJsonDepth', maxJsonDepth, 'levels in a value');
    if (open.selection > maxBraces) throw tooDeep(settings);
  }
  return count;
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

function rowsOf({ name: { value: name } }: FieldNode, pageSize: number): number {
  return name === 'nodes' || name === 'edges' ? pageSize : name === 'items' ? TYPICAL_ITEMS : 1;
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
    selections: 0,
    overlap: 0,
    checkedFields: 0,
    fieldNames: new Set(),
    repeatedVariables: new Map(),
  };
  const usedVariables = new Set<string>();
  const reached = new Set<unknown>();

  function count(): boolean {
    if (++measures.selections <= maxQueryTokens) return true;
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
    measures.overlap += (spread.size * (spread.size - 1)) / 2;
    for (const group of groups.values()) measures.overlap += overlapOf(group);
    if (measures.overlap > maxQueryOverlap)
      throw limitExceeded('maxQueryOverlap', maxQueryOverlap, 'pairs of fields and fragments to merge');
    let cost = 0;
    for (const group of groups.values()) {
      const [field] = group;
      const name = field.name.value;
      // Under an interface, one key can stand for another field in each type.
      for (const each of group) measures.fieldNames.add(each.name.value);
      if (group.some(({ alias }) => alias)) measures.aliases++;
      if (depth === 1 || group.some((each) => each.arguments?.length)) measures.checkedFields++;
      for (const { value } of field.arguments ?? []) measureValue(value);
      const rows = Math.max(...group.map((each) => rowsOf(each, pageSize)));
      const innerPageSize = Math.max(...group.map((each) => pageSizeOf(each, variables)));
      const allowed =
        name === '__schema' || name === '__type' ? Math.max(maxDepth, INTROSPECTION_DEPTH) : maxDepth;
      cost += 1 + rows * costOf(subSelections(group), depth + 1, allowed, innerPageSize);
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
