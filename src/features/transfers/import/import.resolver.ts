import { Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../../graphql/context.js';
import { Allow } from '../../../graphql/guards.js';
import { TakesClaim } from '../../../graphql/takes-claim.js';
import { actorOf } from '../../records/actor.js';
import type { RecordKind } from './import-job.js';
import { ImportArgs, ImportFieldsArgs } from './import.args.js';
import { importFields, importRecords } from './import.service.js';
import { ImportReportType } from './import.type.js';

function importText(context: Context, kind: RecordKind, { csv, ...options }: ImportArgs) {
  const { caller, claim } = context;
  return importRecords(
    context,
    { kind, source: { text: csv }, options, actor: actorOf(caller), claim },
    csv.length,
  );
}

@Resolver()
export class ImportResolver {
  @Query(() => [String], { description: "The fields that an import's `map` takes, besides `ignore`." })
  @Allow('staff')
  importFields(@Args(() => ImportFieldsArgs) { kind }: ImportFieldsArgs) {
    return importFields(kind.toLowerCase() as RecordKind);
  }

  @Mutation(() => ImportReportType, { description: 'Creates and updates users from CSV text.' })
  @Allow('admin')
  @TakesClaim()
  importUsers(@Args(() => ImportArgs) args: ImportArgs, @Ctx() context: Context) {
    return importText(context, 'users', args);
  }

  @Mutation(() => ImportReportType, { description: 'Creates and updates products from CSV text.' })
  @Allow('admin')
  @TakesClaim()
  importProducts(@Args(() => ImportArgs) args: ImportArgs, @Ctx() context: Context) {
    return importText(context, 'products', args);
  }
}
