import { randomUUID } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { SubscribePayload } from 'graphql-ws';
import type { Logger } from 'pino';
import { belongsTo } from '../../caller.js';
import { CodedError, limitExceeded } from '../../errors.js';
import type { Runtime } from '../../graphql/context.js';
import type { Answer, Executor } from '../../graphql/execution/executor.js';
import { formatError } from '../../graphql/execution/format-error.js';
import { isObject } from '../../validation/object-rules.js';
import type { Identify } from '../callers.js';
import { visitOf } from '../visit.js';
import type { KeyWatch } from './key-watch.js';
import { answersTo, Refused } from './open-subscription.js';

const MAX_SUBSCRIPTIONS = 100;

export interface Services {
  runtime: Runtime;
  executor: Executor;
  identify: Identify;
  log: Logger;
}

/** Clients put their headers in the parameters, or under `headers` there, in either case. */
function authorizationIn(parameters: unknown): string | undefined {
  if (!isObject(parameters)) return undefined;
  const entries = [parameters, parameters.headers].flatMap((each) =>
    isObject(each) ? Object.entries(each) : [],
  );
  const value = entries.find(([name, given]) => given && name.toLowerCase() === 'authorization')?.[1];
  return value === undefined || typeof value === 'string' ? value : 'malformed';
}

/** One socket's caller and subscriptions. Each subscription is identified and counted like an HTTP request. */
export class Session {
  readonly id: string;
  private authorization: string | undefined;
  private readonly running = new Set<AbortController>();

  constructor(
    private readonly services: Services,
    private readonly keys: KeyWatch,
    private readonly upgrade: FastifyRequest,
  ) {
    this.id = upgrade.id;
    this.authorization = upgrade.headers.authorization;
  }

  introduce(parameters: unknown): void {
    this.authorization = authorizationIn(parameters) ?? this.authorization;
  }

  isUnwelcome(): Promise<boolean> {
    return this.services.identify(this.upgrade, this.authorization).then(
      (caller) => !belongsTo(caller, 'staff'),
      (error) => error instanceof CodedError && error.code !== 'UNAVAILABLE',
    );
  }

  end(): void {
    for (const subscription of this.running) subscription.abort();
  }

  subscribe(payload: SubscribePayload): AsyncIterableIterator<Answer> {
    const subscription = new AbortController();
    const answers = this.run(payload, subscription);
    return {
      next: () => answers.next(),
      // A generator's own `return` would wait for the next change.
      return: () => (subscription.abort(), answers.return(undefined)),
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  private async *run(payload: SubscribePayload, subscription: AbortController): AsyncGenerator<Answer> {
    const { runtime, executor, identify, log } = this.services;
    const { signal } = subscription;
    const reporter = { id: randomUUID(), log };
    const facts = { requestId: reporter.id, socketId: this.id };
    try {
      if (this.running.size >= MAX_SUBSCRIPTIONS)
        throw limitExceeded('maxSubscriptions', MAX_SUBSCRIPTIONS, 'subscriptions on one socket');
      this.running.add(subscription);
      const caller = await identify(this.upgrade, this.authorization);
      const token = this.authorization?.split(' ').at(-1) ?? '';
      const request = {
        query: payload.query,
        operationName: payload.operationName || undefined,
        variables: payload.variables ?? {},
      };
      const visit = { ...visitOf(runtime, this.upgrade), caller };
      const listener = { signal, confirm: () => this.keys.confirm(token) };
      yield* answersTo(executor, { request, visit, reporter, listener }, () => {
        this.keys.watch(token, subscription);
        log.info({ ...facts, caller: caller.kind }, 'subscribed');
      });
      if (signal.reason instanceof CodedError) throw signal.reason;
    } catch (error) {
      const refused = error instanceof Refused ? error : new Refused([formatError(error, reporter)]);
      log.info(
        { ...facts, codes: [...new Set(refused.errors.map(({ extensions }) => extensions.code))] },
        'subscription refused',
      );
      throw refused;
    } finally {
      subscription.abort();
      this.running.delete(subscription);
    }
  }
}
