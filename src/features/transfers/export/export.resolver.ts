import { Args, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../../graphql/context.js';
import { Allow } from '../../../graphql/guards.js';
import { ExportProductsArgs, ExportUsersArgs } from './export.args.js';
import { exportRecords } from './export.service.js';
import { Export } from './export.type.js';

@Resolver()
export class ExportResolver {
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
}
