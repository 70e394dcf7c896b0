import { ArrayMaxSize, ArrayMinSize } from 'class-validator';
import { ArgsType, Field, InputType } from 'type-graphql';
import { IdArgs } from '../../graphql/record.input.js';
import { deriveInput } from '../../validation/derive-input.js';
import { valueError } from '../../validation/problem.js';
import { defineRule } from '../../validation/rule.js';
import { Characters, WebUrl } from '../../validation/text-rules.js';
import { Distinct, WithTraits } from '../../validation/traits.js';
import { RecordKind } from '../history/history.type.js';
import type { RecordKindName } from '../records/log-entry.js';

function hasCredentials(text: string): boolean {
  const url = URL.parse(text);
  return Boolean(url?.username || url?.password);
}

const WithoutCredentials = () =>
  defineRule((text: string) => !hasCredentials(text), {
    issue: () => valueError('Must not hold a user name or password; the signature proves the sender'),
    text: 'no user name or password',
  });

@InputType({ description: 'A new webhook.' })
export class CreateWebhookInput {
  @Field(() => String, { description: 'Where to post changes.' })
  @WithoutCredentials()
  @WebUrl()
  @Characters(0, 2000)
  // A refused one may hold a password, so it is not echoed.
  @WithTraits({ secret: true })
  url!: string;

  @Field(() => [RecordKind], { nullable: true, description: 'The kinds of record to hear of. Null for all.' })
  @ArrayMaxSize(10)
  @ArrayMinSize(1)
  @Distinct()
  kinds?: RecordKindName[] | null;
}

const UpdateWebhookInput = deriveInput('UpdateWebhookInput', CreateWebhookInput, {
  description: 'Changes to a webhook. An omitted field stays.',
  patch: true,
});

@ArgsType()
export class CreateWebhookArgs {
  @Field(() => CreateWebhookInput, { description: 'The new webhook.' })
  input!: CreateWebhookInput;
}

@ArgsType()
export class UpdateWebhookArgs extends IdArgs {
  @Field(() => UpdateWebhookInput, { description: 'The changes.' })
  input!: Partial<CreateWebhookInput>;
}

@ArgsType()
export class RetryWebhookArgs extends IdArgs {
  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Go on although some changes have left history and can no longer be sent.',
  })
  skipExpired!: boolean;
}
