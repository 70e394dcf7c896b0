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
  private readonly known = new LRUCache<string, Measures & { document: DocumentNode }>({
    ...DOCUMENT_CACHE,
    sizeCalculation: (_, query) => query.length,
  });

  constructor(private readonly settings: Settings) {}

  admit({ query, operationName, variables }: GraphqlRequest, caller: Caller): Admitted {
    const { settings } = this;
    const { document, aliases, cost, fieldNames, checkedFields, repeatedVariables } =
      this.known.get(query) ?? this.measure(query);
    const operation = getOperationAST(document, operationName) ?? undefined;
    const refuseOver = (limit: NumericSetting, amount: number, counted: string) => {
      if (amount > settings[limit]) throw limitExceeded(limit, settings[limit], counted);
    };

    refuseOver(caller.kind === 'admin' ? 'maxAdminAliases' : 'maxAliases', aliases, 'aliases in a query');
    if (cost > settings.maxQueryCost) {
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
    return { document, operation, fieldNames, checkedFields };
  }

  private measure(query: string) {
    checkTokens(query, this.settings);
    const document = parse(query);
    const measured = { document, ...measureQuery(document, this.settings) };
    this.known.set(query, measured);
    return measured;
  }
}
