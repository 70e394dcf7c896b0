import { Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Allow } from '../../graphql/guards.js';
import { IdArgs } from '../../graphql/record.input.js';
import { CreateWebhookArgs, RetryWebhookArgs, UpdateWebhookArgs } from './webhook.input.js';
import * as service from './webhook.service.js';
import { NewWebhook, Webhook } from './webhook.type.js';

@Resolver()
export class WebhookResolver {
  @Query(() => [Webhook], { description: 'Every webhook, oldest first, without its secret.' })
  @Allow('admin')
  webhooks(@Ctx() context: Context) {
    return service.listWebhooks(context);
  }

  @Mutation(() => NewWebhook, { description: 'Makes a webhook, which is sent the changes from now on.' })
  @Allow('admin')
  createWebhook(@Args(() => CreateWebhookArgs) { input }: CreateWebhookArgs, @Ctx() context: Context) {
    return service.createWebhook(context, input);
  }

  @Mutation(() => Webhook, {
    description: 'Changes a webhook, which keeps its place. A new URL is tried at once, even after a pause.',
  })
  @Allow('admin')
  updateWebhook(@Args(() => UpdateWebhookArgs) args: UpdateWebhookArgs, @Ctx() context: Context) {
    return service.updateWebhook(context, args);
  }

  @Mutation(() => Webhook, { description: 'Deletes a webhook. What waits for it is not sent.' })
  @Allow('admin')
  deleteWebhook(@Args(() => IdArgs) { id }: IdArgs, @Ctx() context: Context) {
    return service.deleteWebhook(context, id);
  }

  @Mutation(() => NewWebhook, { description: 'Makes a new secret. The old one signs too for 24 hours.' })
  @Allow('admin')
  rotateWebhookSecret(@Args(() => IdArgs) { id }: IdArgs, @Ctx() context: Context) {
    return service.rotateWebhookSecret(context, id);
  }

  @Mutation(() => Webhook, { description: 'Tries a paused or failing webhook now, from where it stopped.' })
  @Allow('admin')
  retryWebhook(@Args(() => RetryWebhookArgs) args: RetryWebhookArgs, @Ctx() context: Context) {
    return service.retryWebhook(context, args);
  }
}
