import { ArgsType, Field } from 'type-graphql';
import { describedEnum } from '../../graphql/described-enum.js';
import { type Issue, valueError } from '../../validation/problem.js';
import { Day } from '../../validation/scalars.js';
import { Across } from '../../validation/traits.js';
import { MAX_PERIODS, type PeriodName, periodStarts, type Span } from './periods.js';

const SalesInterval = describedEnum<PeriodName>('SalesInterval', 'What sales are added up by.', {
  DAY: 'Days.',
  WEEK: 'Weeks, from Monday to Sunday.',
  MONTH: 'Calendar months.',
});

function spanIssue({ from, to, by }: Partial<Span>): Issue | undefined {
  if (!from || !to) return undefined;
  if (to < from) return valueError('Must not be before from');
  const isTooLong = periodStarts({ from, to, by: by ?? 'DAY' }).length > MAX_PERIODS;
  return isTooLong ? valueError(`Must be at most ${MAX_PERIODS} periods after from`) : undefined;
}

@ArgsType()
export class SalesArgs implements Span {
  @Field(() => Day, { description: 'The first day.' })
  from!: string;

  @Field(() => Day, { description: 'The last day, which counts too.' })
  @Across<Span>(['from', 'by'], `not before \`from\`, and at most ${MAX_PERIODS} periods after it`, spanIssue)
  to!: string;

  @Field(() => SalesInterval, { defaultValue: SalesInterval.DAY, description: 'The length of a period.' })
  by!: PeriodName;
}
