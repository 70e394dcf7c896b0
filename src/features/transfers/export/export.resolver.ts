import { Args, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../../graphql/context.js';
import { Allow } from '../../../graphql/guards.js';
import { TakesClaim } from '../../../graphql/takes-claim.js';
import { ExportOrdersArgs, ExportProductsArgs, ExportUsersArgs } from './export.args.js';
import { exportRecords } from './export.service.js';
import { Export } from './export.type.js';

@Resolver()
export class ExportResolver {
  @Mutation(() => Export, { description: 'Writes stored or supplied users to a CSV file or a workbook.' })
  @Allow('admin')
  @TakesClaim()
  exportUsers(@Args(() => ExportUsersArgs) args: ExportUsersArgs, @Ctx() context: Context) {
    return exportRecords(context, 'users', args);
  }

  @Mutation(() => Export, { description: 'Writes stored products to a CSV file or a workbook.' })
  @Allow('admin')
  @TakesClaim()
  exportProducts(@Args(() => ExportProductsArgs) args: ExportProductsArgs, @Ctx() context: Context) {
    return exportRecords(context, 'products', args);
  }

  @Mutation(() => Export, {
    description: 'Writes orders as they were sold, a row per item, to a CSV file or a workbook.',
  })
  @Allow('admin')
  @TakesClaim()
  exportOrders(@Args(() => ExportOrdersArgs) args: ExportOrdersArgs, @Ctx() context: Context) {
    return exportRecords(context, 'orders', args);
  }
}
