import { Args, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../../graphql/context.js';
import { Allow } from '../../../graphql/guards.js';
import { actorOf } from '../../records/actor.js';
import { ImportArgs } from './import.args.js';
import { importRecords } from './import.service.js';
import { ImportReportType } from './import.type.js';

@Resolver()
export class ImportResolver {
  @Mutation(() => ImportReportType, { description: 'Creates and updates users from CSV text.' })
  @Allow('admin')
  importUsers(@Args(() => ImportArgs) { csv, ...options }: ImportArgs, @Ctx() context: Context) {
    return importRecords(
      context,
      { kind: 'users', source: { text: csv }, options, actor: actorOf(context.caller) },
      csv.length,
    );
  }

  @Mutation(() => ImportReportType, { description: 'Creates and updates products from CSV text.' })
  @Allow('admin')
  importProducts(@Args(() => ImportArgs) { csv, ...options }: ImportArgs, @Ctx() context: Context) {
    return importRecords(
      context,
      { kind: 'products', source: { text: csv }, options, actor: actorOf(context.caller) },
      csv.length,
    );
  }
}
