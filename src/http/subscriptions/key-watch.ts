import DataLoader from 'dataloader';
import { unauthenticated } from '../../caller.js';
import { authenticator } from '../../features/accounts/authenticate.js';
import type { Runtime } from '../../graphql/context.js';

const CHECK_MS = 1000;

const ended = () => unauthenticated('The token was ended.');

/** Notices tokens that are revoked, on any instance. Subscriptions with the same token share each look. */
export class KeyWatch {
  private readonly holds: DataLoader<string, boolean>;
  private readonly watched = new Map<AbortController, string>();
  private timer: NodeJS.Timeout | undefined;

  constructor({ db, adminKey }: Runtime) {
    const authenticate = authenticator(db, adminKey);
    const lookUp = async (tokens: readonly string[]) => {
      const valid = new Set<string>();
      for (const token of new Set(tokens)) if (await authenticate(token)) valid.add(token);
      return tokens.map((token) => valid.has(token));
    };
    this.holds = new DataLoader(lookUp, { cache: false });
  }

  async confirm(token: string): Promise<void> {
    if (!(await this.holds.load(token))) throw ended();
  }

  /** Aborts `subscription` once the token is revoked, even while nothing changes. */
  watch(token: string, subscription: AbortController): void {
    if (subscription.signal.aborted) return;
    this.watched.set(subscription, token);
    subscription.signal.addEventListener('abort', () => this.watched.delete(subscription));
    this.checkSoon();
  }

  private checkSoon(): void {
    if (this.watched.size > 0) this.timer ??= setTimeout(() => void this.checkAll(), CHECK_MS).unref();
  }

  private async checkAll(): Promise<void> {
    // While the database is down, no change can be sent either.
    await Promise.allSettled(
      [...this.watched].map(async ([subscription, token]) => {
        if (!(await this.holds.load(token))) subscription.abort(ended());
      }),
    );
    this.timer = undefined;
    this.checkSoon();
  }
}
