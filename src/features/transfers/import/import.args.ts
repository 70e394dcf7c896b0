import { ArrayMaxSize } from 'class-validator';
import { ArgsType, Field, InputType } from 'type-graphql';
import type { DateOrder } from '../../../sheets/dates.js';
import type { DecimalMark } from '../../../sheets/numbers.js';
import { describedEnum } from '../../../graphql/described-enum.js';
import { OnError } from '../../../graphql/on-error.js';
import { checked } from '../../records/checked.js';
import { Verbatim } from '../../../validation/traits.js';
import type { ImportOptions } from './run-import.js';

const DecimalMarkEnum = describedEnum<DecimalMark>(
  'DecimalMark',
  'What separates whole units from decimals.',
  {
    POINT: 'As in 1,299.00.',
    COMMA: 'As in 1.299,00.',
  },
);

const DateOrderEnum = describedEnum<DateOrder>('DateOrder', 'How to read a date such as 03/04/1990.', {
  DMY: 'Day, month, year.',
  MDY: 'Month, day, year.',
});

@InputType({ description: "Says which field a file's column holds." })
class ColumnMap {
  @Field(() => String, { description: "The column's header." })
  header!: string;

  @Field(() => String, { description: 'The field, or `ignore` to leave the column out.' })
  field!: string;
}

@ArgsType()
class ImportOptionArgs implements ImportOptions {
  @Field(() => OnError, { defaultValue: OnError.ABORT, description: 'What to do about bad rows.' })
  onError!: ImportOptions['onError'];

  @Field(() => Boolean, { defaultValue: false, description: 'Report what would happen, and store nothing.' })
  dryRun!: boolean;

  @Field(() => [ColumnMap], { nullable: true, description: 'Overrides the matching of headers.' })
  @ArrayMaxSize(200)
  map?: ColumnMap[] | null;

  @Field(() => DecimalMarkEnum, { nullable: true, description: 'Settles numbers such as 1.299.' })
  decimal?: DecimalMark | null;

  @Field(() => DateOrderEnum, { nullable: true, description: 'Settles dates such as 03/04/1990.' })
  dateOrder?: DateOrder | null;
}

@ArgsType()
export class ImportArgs extends ImportOptionArgs {
  @Field(() => String, {
    description: "The file's text. For its bytes, use POST /imports/users or /imports/products.",
  })
  @Verbatim()
  csv!: string;
}

@ArgsType()
class FileImportOptions extends ImportOptionArgs {
  @Field(() => String, { nullable: true })
  encoding?: string | null;
}

/** The same options as a query string or the command line spells them. */
export function importOptionsFromText({
  onError,
  dryRun,
  map,
  decimal,
  dateOrder,
  ...rest
}: Record<string, unknown>): ImportOptions {
  const upper = (value: unknown) => (typeof value === 'string' ? value.toUpperCase() : value);
  const toPair = (text: unknown) => {
    const [, header = text, field] = /^(.*)=([^=]*)$/s.exec(String(text)) ?? [];
    return { header, field };
  };
  const flags: Record<string, boolean> = { TRUE: true, 1: true, '': true, FALSE: false, 0: false };
  return checked(FileImportOptions, {
    ...rest,
    onError: upper(onError),
    dryRun: typeof dryRun === 'string' ? (flags[dryRun.toUpperCase()] ?? dryRun) : dryRun,
    map: map === undefined ? undefined : [map].flat().map(toPair),
    decimal: upper(decimal),
    dateOrder: upper(dateOrder),
  });
}
