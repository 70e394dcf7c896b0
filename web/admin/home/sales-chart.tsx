import type { SalesInterval, SalesQuery } from '../generated/operations';
import { counted } from '../parts/words';
import { useStore } from '../session/store';

const GRID_LINES = 4;
const MAX_LABELS = 5;

/** The roundest step by which the grid reaches that high. */
function stepFor(highest: number): number {
  const least = Math.max(highest / GRID_LINES, 0.01);
  const magnitude = 10 ** Math.floor(Math.log10(least));
  return magnitude * ([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((factor) => factor * magnitude >= least) ?? 10);
}

/** A list drawn as bars. A chart library would weigh half as much as the rest of the page. */
export function SalesChart({ periods, by }: { periods: SalesQuery['sales']['periods']; by: SalesInterval }) {
  const { money } = useStore();
  const step = stepFor(Math.max(...periods.map(({ total }) => total)));
  const labelEvery = Math.ceil(periods.length / MAX_LABELS);
  const nameOf = (start: string) =>
    new Date(start).toLocaleDateString(undefined, {
      timeZone: 'UTC',
      month: 'short',
      ...(by === 'MONTH' ? { year: 'numeric' } : { day: 'numeric' }),
    });
  return (
    <div className="chart">
      <div className="chart-grid" aria-hidden>
        {Array.from({ length: GRID_LINES + 1 }, (_, line) => (
          <div
            key={line}
            data-label={(line * step).toLocaleString(undefined, {
              notation: 'compact',
              maximumSignificantDigits: 3,
            })}
          />
        ))}
      </div>
      <ol aria-label={`Sales by ${by.toLowerCase()}`}>
        {periods.map(({ start, total, orderCount }, place) => (
          <li
            key={start}
            data-label={place % labelEvery === Math.floor(labelEvery / 2) ? nameOf(start) : undefined}
          >
            <div style={{ height: `${(100 * total) / (GRID_LINES * step)}%` }} />
            <span>
              {nameOf(start)}: {money(total)} from {counted(orderCount, 'order')}
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}
