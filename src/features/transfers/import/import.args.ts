import { ArrayMaxSize } from 'class-validator';
import { ArgsType, Field, InputType } from 'type-graphql';
import type { DateOrder } from '../../../sheets/dates.js';
import type { DecimalMark } from '../../../sheets/numbers.js';
import { describedEnum } from '../../../graphql/described-enum.js';
import { OnError } from '../../../graphql/on-error.js';
import { checked } from '../../records/checked.js';
import { Verbatim } from '../../../validation/traits.js';
import type { ImportOptions, RecordKind } from './import-job.js';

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

const MissingVariants = describedEnum<'KEEP' | 'REMOVE'>(
  'MissingVariants',
  "What becomes of a product's variants when a file lists only some of them.",
  { KEEP: 'The others stay as they are.', REMOVE: 'The others are deleted.' },
);

const ImportKind = describedEnum<'USERS' | 'PRODUCTS'>('ImportKind', 'What a file holds.', {
  USERS: 'Users.',
  PRODUCTS: 'Products.',
});

@ArgsType()
export class ImportFieldsArgs {
  @Field(() => ImportKind, { description: 'What the file holds.' })
  kind!: Uppercase<RecordKind>;
}

@InputType({ description: "Says which field a file's column holds." })
class ColumnMap {
  @Field(() => String, { description: "The column's header, or its number, as `#4`." })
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

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Round amounts to two decimals, rather than refuse them.',
  })
  round!: boolean;

  @Field(() => String, { nullable: true, description: "The name of a workbook's sheet." })
  sheet?: string | null;

  @Field(() => MissingVariants, {
    defaultValue: 'KEEP',
    description: 'For products: variants without a row.',
  })
  missingVariants!: 'KEEP' | 'REMOVE';

  @Field(() => Boolean, {
    defaultValue: false,
    description:
      'For an export of products: write only the cells that were edited, and overwrite no later change.',
  })
  merge!: boolean;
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

const FLAGS: Record<string, boolean> = { TRUE: true, 1: true, '': true, FALSE: false, 0: false };

const upper = (value: unknown) => (typeof value === 'string' ? value.toUpperCase() : value);
const flag = (value: unknown) => (typeof value === 'string' ? (FLAGS[value.toUpperCase()] ?? value) : value);

function toPair(text: unknown) {
  const [, header = text, field] = /^(.*)=([^=]*)$/s.exec(String(text)) ?? [];
  return { header, field };
}

/** The same options as a query string or the command line spells them. */
export function importOptionsFromText(given: Record<string, unknown>): ImportOptions {
  const each = (names: string[], read: (value: unknown) => unknown) =>
    Object.fromEntries(names.map((name) => [name, read(given[name])]));
  return checked(FileImportOptions, {
    ...given,
    ...each(['onError', 'decimal', 'dateOrder', 'missingVariants'], upper),
    ...each(['dryRun', 'round', 'merge'], flag),
    map: given.map === undefined ? undefined : [given.map].flat().map(toPair),
  });
}
