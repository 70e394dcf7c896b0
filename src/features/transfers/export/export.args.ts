import { ArrayMaxSize, ArrayMinSize } from 'class-validator';
import { ArgsType, Field } from 'type-graphql';
import type { Exporter } from '../../records/exporter.js';
import type { Sort } from '../../../db/keyset.js';
import { describedEnum } from '../../../graphql/described-enum.js';
import { FilterSize } from '../../../graphql/limits/filter-size.js';
import { OrderFilter, OrderSort } from '../../orders/order.input.js';
import { ProductFilter, ProductSort } from '../../products/product.args.js';
import { UserFilter, UserSort } from '../../users/user.args.js';
import { valueError } from '../../../validation/problem.js';
import { defineRule } from '../../../validation/rule.js';
import { Json } from '../../../validation/scalars.js';
import { Across, Distinct } from '../../../validation/traits.js';
import { isBareName } from './export-folder.js';
import { type Format, isMisnamed } from './formats.js';
import { EXPORTERS } from './run-export.js';

const CsvFormatEnum = describedEnum<Format>('CsvFormat', 'How a file is written.', {
  STANDARD: 'RFC 4180: UTF-8, commas, CRLF, no byte-order mark.',
  EXCEL: 'With a byte-order mark, so that Excel reads accents.',
  EXCEL_SEMICOLON: 'With a byte-order mark, semicolons and decimal commas.',
  XLSX: 'An Excel workbook. A file name that ends in .xlsx chooses it too.',
});

function columnEnum(name: string, { columns }: Exporter) {
  const values = Object.entries(columns).map(([value, { header }]): [string, string] => [
    value,
    `The \`${header}\` column.`,
  ]);
  return describedEnum(name, 'A column of an export.', Object.fromEntries(values));
}

const UserColumn = columnEnum('UserColumn', EXPORTERS.users);
const ProductColumn = columnEnum('ProductColumn', EXPORTERS.products);
const OrderColumn = columnEnum('OrderColumn', EXPORTERS.orders);

const BareName = () =>
  defineRule(isBareName, {
    issue: () =>
      valueError('Must be a bare file name of at most 255 bytes, without /, \\, : or a leading dot'),
    text: 'a bare name of at most 255 bytes, without /, \\, : or a leading dot',
  });

function exportArgsOf(
  defaultName: string,
  column: object,
  filterType: new () => object,
  sortType: new () => object,
) {
  @ArgsType()
  class ExportArgs {
    @Field(() => String, {
      defaultValue: defaultName,
      description: "The file's name in the export folder. For a workbook, the default ends in .xlsx.",
    })
    @BareName()
    @Across<ExportArgs>(['format'], 'not named as a text file if `format` is XLSX', ({ filename, format }) =>
      filename !== defaultName && isMisnamed(filename, format)
        ? valueError('Must end in .xlsx for a workbook')
        : undefined,
    )
    filename!: string;

    @Field(() => Boolean, { defaultValue: true, description: 'Whether to replace a file of that name.' })
    overwrite!: boolean;

    @Field(() => filterType, { nullable: true, description: 'Which stored records.' })
    @FilterSize()
    filter?: object | null;

    @Field(() => [sortType], { nullable: true, description: 'Oldest first by default.' })
    @ArrayMaxSize(10)
    sort?: Sort[] | null;

    @Field(() => [column], { nullable: true, description: 'The columns, in order.' })
    @ArrayMinSize(1)
    @Distinct()
    columns?: string[] | null;

    @Field(() => CsvFormatEnum, {
      defaultValue: CsvFormatEnum.STANDARD,
      description: 'How the file is written.',
    })
    format!: Format;
  }
  return ExportArgs;
}

@ArgsType()
export class ExportProductsArgs extends exportArgsOf(
  'products.csv',
  ProductColumn,
  ProductFilter,
  ProductSort,
) {}

@ArgsType()
export class ExportOrdersArgs extends exportArgsOf('orders.csv', OrderColumn, OrderFilter, OrderSort) {}

@ArgsType()
export class ExportUsersArgs extends exportArgsOf('users.csv', UserColumn, UserFilter, UserSort) {
  @Field(() => [Json], {
    nullable: 'itemsAndList',
    description:
      'Rows of `email`, `name`, `age` and `role` to write instead of stored users. Bad ones are skipped.',
  })
  @Across<ExportUsersArgs>(
    ['filter', 'sort'],
    'not together with `filter` or `sort`',
    ({ users, filter, sort }) =>
      users && (filter || sort) ? valueError('Must not be given together with filter or sort') : undefined,
  )
  users?: unknown[] | null;
}
