/**
 * Runs rounds in the background, each of which gives the pause before the next and must not reject. Gives the
 * function that stops them, which waits for the round under way.
 */
export function repeat(firstPauseMs: number, round: (signal: AbortSignal) => Promise<number>) {
  const stopping = new AbortController();
  let running: Promise<void> | undefined;
  let timer: NodeJS.Timeout;

  function roundAfter(ms: number): void {
    if (stopping.signal.aborted) return;
    timer = setTimeout(() => void (running = round(stopping.signal).then(roundAfter)), ms).unref();
  }

  roundAfter(firstPauseMs);
  return async () => {
    stopping.abort();
    clearTimeout(timer);
    await running;
  };
}
