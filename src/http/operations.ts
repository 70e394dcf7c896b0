import { OperationTypeNode } from 'graphql';
import { type Claim, claimOf, isKeyInUse, keyInUse } from '../db/once.js';
import type { Visit } from '../graphql/context.js';
import { answerHandedOver, answerOnce } from '../graphql/execution/answer-once.js';
import type { Answer, Executor } from '../graphql/execution/executor.js';
import { formatError, type Reporter } from '../graphql/execution/format-error.js';
import type { GraphqlRequest } from '../graphql/limits/query-gate.js';
import type { SentOperation } from './graphql-request.js';
import { NOT_PERSISTED, type PersistedQueries } from './persisted-queries.js';
import { BadRequest } from './send-error.js';

export interface Exchange {
  visit: Visit;
  reporter: Reporter;
  isPost: boolean;
  idempotencyKey: string | undefined;
}

/** The operations of one HTTP request, to be answered in their order. */
export class Operations {
  /** The names of those admitted so far. */
  readonly names: string[] = [];
  private mutations = 0;
  private isKeyTaken = false;

  constructor(
    private readonly executor: Executor,
    private readonly persisted: PersistedQueries,
    private readonly exchange: Exchange,
    private readonly sent: SentOperation[],
  ) {}

  async answer({ request, sha256 }: SentOperation): Promise<Answer> {
    const { executor } = this;
    const { visit, reporter, isPost, idempotencyKey: key } = this.exchange;
    if (!request) return NOT_PERSISTED;
    try {
      const admitted = executor.admit(request, visit);
      if (admitted.operation?.name) this.names.push(admitted.operation.name.value);
      if (sha256) this.persisted.keep(sha256, request.query);
      const isMutation = admitted.operation?.operation === OperationTypeNode.MUTATION;
      if (isMutation && !isPost) throw new BadRequest('Send a mutation with POST.', 405);
      // A key names the whole batch, so none of it may run until the client has sent all of its text.
      if (key !== undefined && this.sent.some((each) => !each.request)) return NOT_PERSISTED;

      const run = (scope: Visit) => executor.outcome(request, admitted, scope, reporter);
      if (!isMutation || key === undefined) return (await run(visit)).answer;
      const claim = this.claimFor(key, request);
      return await (executor.takesClaim(admitted, visit) ? answerHandedOver : answerOnce)(visit, claim, run);
    } catch (error) {
      if (error instanceof BadRequest) throw error;
      this.isKeyTaken ||= isKeyInUse(error);
      return { errors: [formatError(error, reporter)] };
    }
  }

  private claimFor(key: string, request: GraphqlRequest): Claim {
    if (this.isKeyTaken) throw keyInUse();
    const { adminKey, caller } = this.exchange.visit;
    const all = this.sent.map((each) => each.request);
    const text = JSON.stringify(all.length === 1 ? request : [all.indexOf(request), all]);
    return claimOf(adminKey, caller, key, text, this.mutations++);
  }
}
