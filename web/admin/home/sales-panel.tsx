import { SegmentedControl } from '@mantine/core';
import { useRead } from '../api/hooks';
import { SalesDocument, type SalesInterval } from '../generated/operations';
import { Figures } from '../parts/figures';
import { Empty, Loaded, Panel } from '../parts/page';
import { useUrlState } from '../parts/url-state';
import { useStore } from '../session/store';
import { SalesChart } from './sales-chart';

/** Each span's first day, so that its first period is whole. Weeks begin on Monday. */
const SPANS: Record<SalesInterval, { label: string; rewind: (day: Date) => number }> = {
  DAY: { label: '30 days', rewind: (day) => day.setUTCDate(day.getUTCDate() - 29) },
  WEEK: {
    label: '13 weeks',
    rewind: (day) => day.setUTCDate(day.getUTCDate() - ((day.getUTCDay() + 6) % 7) - 12 * 7),
  },
  MONTH: { label: '12 months', rewind: (day) => day.setUTCMonth(day.getUTCMonth() - 11, 1) },
};

export function SalesPanel() {
  const { timeZone, money } = useStore();
  const [{ by: chosen = '' }, change] = useUrlState();
  const by = chosen in SPANS ? (chosen as SalesInterval) : 'DAY';
  // Swedish writes dates as the API takes them.
  const to = new Date().toLocaleDateString('sv', { timeZone });
  const from = new Date(SPANS[by].rewind(new Date(to))).toISOString().slice(0, 10);
  const read = useRead(SalesDocument, { from, to, by });
  const spans = Object.entries(SPANS).map(([value, { label }]) => ({ value, label }));
  return (
    <Panel
      title="Sales"
      actions={
        <SegmentedControl
          size="xs"
          aria-label="Span"
          data={spans}
          value={by}
          onChange={(value) => change({ by: value }, true)}
        />
      }
    >
      <Loaded read={read}>
        {({ sales: { total, orderCount, periods, topProducts } }) =>
          orderCount === 0 ? (
            <Empty>Nothing was sold in the last {SPANS[by].label}.</Empty>
          ) : (
            <>
              <Figures
                figures={{
                  Sold: money(total),
                  Orders: orderCount,
                  'Average order': money(total / orderCount),
                  'Best seller': topProducts[0]?.name ?? '',
                }}
              />
              <SalesChart periods={periods} by={by} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}
