import {
  type DocumentNode,
  getOperationAST,
  type OperationDefinitionNode,
  parse,
  valueFromASTUntyped,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Caller } from '../../caller.js';
import { limitExceeded } from '../../errors.js';
import type { Settings } from '../../config/settings.js';
import { checkTokens, measureQuery, type Measures } from './measure-query.js';

export interface GraphqlRequest {
  query: string;
  operationName: string | undefined;
  variables: Record<string, unknown>;
}

export interface Admitted extends Pick<Measures, 'fieldNames' | 'checkedFields'> {
  document: DocumentNode;
  /** Undefined when the document does not have the operation that was asked for. */
  operation: OperationDefinitionNode | undefined;
}

/** A parsed document takes memory in proportion to its text, so caches are bounded by that text. */
export const DOCUMENT_CACHE = { max: 1000, maxSize: 150_000, maxEntrySize: 20_000 };

type NumericSetting = Extract<keyof Settings, `max${string}`>;

/** What a batch has used of each limit, and the bytes of its answers. */
export type Spent = Partial<Record<NumericSetting | 'answerBytes', number>>;

export const bodyLimitOf = ({ kind }: Caller) => (kind === 'admin' ? 'maxAdminBodyBytes' : 'maxBodyBytes');

function withDefaults(variables: Record<string, unknown>, operation: OperationDefinitionNode | undefined) {
  const defaults = (operation?.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue && valueFromASTUntyped(defaultValue),
  ]);
  return { ...(Object.fromEntries(defaults) as object), ...variables };
}

/** Refuses a query that is over a limit before Apollo spends anything on it. */
export class QueryGate {
  private readonly known = new LRUCache<string, Measures & { document: DocumentNode; tokens: number }>({
    ...DOCUMENT_CACHE,
    sizeCalculation: (_, query) => query.length,
  });

  constructor(private readonly settings: Settings) {}

  /** With `spent`, the operation shares the limits with those admitted before it, and is added to them. */
  admit({ query, operationName, variables }: GraphqlRequest, caller: Caller, spent?: Spent): Admitted {
    const { settings } = this;
    const measured = this.known.get(query) ?? this.measure(query);
    const { document, fieldNames, checkedFields, repeatedVariables } = measured;
    const operation = getOperationAST(document, operationName) ?? undefined;
    const totals: Spent = {};
    const refuseOver = (limit: NumericSetting, amount: number, counted: string) => {
      if ((totals[limit] = amount + (spent?.[limit] ?? 0)) > settings[limit])
        throw limitExceeded(limit, settings[limit], spent ? `${counted}, over the whole batch` : counted);
    };

    refuseOver(
      caller.kind === 'admin' ? 'maxAdminAliases' : 'maxAliases',
      measured.aliases,
      'aliases in a query',
    );
    if (spent) {
      refuseOver('maxQueryTokens', Math.max(measured.tokens, measured.selections), 'tokens in a query');
      refuseOver('maxQueryOverlap', measured.overlap, 'pairs of fields and fragments to merge');
    }
    if (spent || measured.cost > settings.maxQueryCost) {
      const actual = measureQuery(document, settings, withDefaults(variables, operation)).cost;
      refuseOver('maxQueryCost', actual, 'in query cost, which is fields times page sizes');
    }
    // Using one large variable many times would make a far larger input than the body limit allows.
    if (repeatedVariables.size > 0) {
      const values = withDefaults(variables, operation);
      const sizes = [...repeatedVariables].map(
        ([name, repeats]) => repeats * JSON.stringify([values[name]]).length,
      );
      refuseOver(
        bodyLimitOf(caller),
        sizes.reduce((sum, size) => sum + size),
        'bytes of variables repeated in a query',
      );
    }
    if (spent) Object.assign(spent, totals);
    return { document, operation, fieldNames, checkedFields };
  }

  private measure(query: string) {
    const tokens = checkTokens(query, this.settings);
    const document = parse(query);
    const measured = { document, tokens, ...measureQuery(document, this.settings) };
    this.known.set(query, measured);
    return measured;
  }
}
