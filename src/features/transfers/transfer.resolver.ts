import { Args, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { ExportProductsArgs, ExportUsersArgs } from './export.args.js';
import { ImportArgs } from './import.args.js';
import { exportRecords, importRecords } from './transfer.service.js';
import { Export, ImportReportType } from './transfer.type.js';

@Resolver()
export class TransferResolver {
  @Mutation(() => Export, { description: 'Writes stored or supplied users to a CSV file.' })
  @Allow('admin')
  exportUsers(@Args(() => ExportUsersArgs) args: ExportUsersArgs, @Ctx() context: Context) {
    return exportRecords(context, 'users', args);
  }

  @Mutation(() => Export, { description: 'Writes stored products to a CSV file.' })
  @Allow('admin')
  exportProducts(@Args(() => ExportProductsArgs) args: ExportProductsArgs, @Ctx() context: Context) {
    return exportRecords(context, 'products', args);
  }

  @Mutation(() => ImportReportType, { description: 'Creates and updates users from CSV text.' })
  @Allow('admin')
  importUsers(@Args(() => ImportArgs) { csv, ...options }: ImportArgs, @Ctx() context: Context) {
    return importRecords(context, { kind: 'users', source: { text: csv }, options }, csv.length);
  }

  @Mutation(() => ImportReportType, { description: 'Creates and updates products from CSV text.' })
  @Allow('admin')
  importProducts(@Args(() => ImportArgs) { csv, ...options }: ImportArgs, @Ctx() context: Context) {
    return importRecords(context, { kind: 'products', source: { text: csv }, options }, csv.length);
  }
}
