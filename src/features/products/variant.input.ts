import { ArrayMaxSize, IsPositive, Max, Min } from 'class-validator';
import { ArgsType, Field, ID, InputType, Int } from 'type-graphql';
import { IdArgs } from '../../graphql/record.input.js';
import { deriveInput, type Patch } from '../../validation/derive-input.js';
import { valueError } from '../../validation/problem.js';
import { Money } from '../../validation/scalars.js';
import { caseKey } from '../../validation/text-keys.js';
import { Characters, Pattern } from '../../validation/text-rules.js';
import { Across, Example, NotNull } from '../../validation/traits.js';

export const MAX_NAME = 255;
export const MAX_PRICE = 1_000_000;
export const MAX_VARIANTS = 250;
export const MAX_OPTIONS = 10;

export const NoControlCharacters = () => Pattern(/^\P{Cc}*$/u, 'no control characters');

@InputType({ description: 'One thing that sets a variant apart.' })
export class OptionInput {
  @Field(() => String, { description: 'Which property.' })
  @Characters(1, MAX_NAME)
  @NoControlCharacters()
  @Example('Size')
  name!: string;

  @Field(() => String, { description: 'Its value.' })
  @Characters(1, MAX_NAME)
  @NoControlCharacters()
  @Example('L')
  value!: string;
}

@InputType({ description: 'One size, colour or other form of a product.' })
export class VariantInput {
  @Field(() => ID, {
    nullable: true,
    description: 'In an update, keeps this variant; its omitted fields stay.',
  })
  id?: string | null;

  @Field(() => String, { description: 'What sets it apart.' })
  @Characters(1, MAX_NAME)
  @Example('Blue / L')
  name!: string;

  @Field(() => [OptionInput], { nullable: true, description: 'Its size, colour and so on.' })
  @ArrayMaxSize(MAX_OPTIONS)
  @Across<VariantInput>([], 'each name once', ({ options }) =>
    options && new Set(options.map(({ name }) => caseKey(name))).size < options.length
      ? valueError('Must have each name once')
      : undefined,
  )
  options?: OptionInput[] | null;

  @Field(() => String, { nullable: true, description: 'Stock-keeping unit. Variants may share one.' })
  @Characters(1, 100)
  @NoControlCharacters()
  sku?: string | null;

  @Field(() => String, { nullable: true, description: 'Its EAN, UPC, ISBN or other barcode.' })
  @Characters(1, 100)
  @NoControlCharacters()
  barcode?: string | null;

  @Field(() => Money, { nullable: true, description: "Without one, it follows the product's price." })
  @IsPositive()
  @Max(MAX_PRICE)
  price?: number | null;

  @Field(() => Int, { nullable: true, description: 'Units in stock; 0 for a new variant if omitted.' })
  @Min(0)
  @NotNull()
  stockCount?: number;

  @Field(() => Boolean, { nullable: true, description: 'True for a new variant if omitted.' })
  @NotNull()
  isAvailable?: boolean;
}

export type UpdateVariantInput = Patch<Omit<VariantInput, 'id'>>;
export const UpdateVariantInput = deriveInput('UpdateVariantInput', VariantInput, {
  description: 'Changes to a variant. An omitted field stays, and null clears an optional one.',
  omit: ['id'],
  patch: true,
});

@ArgsType()
export class AddVariantArgs {
  @Field(() => ID, { description: 'The product that gains it.' })
  productId!: string;

  @Field(() => VariantInput, { description: 'The new variant.' })
  input!: VariantInput;
}

@ArgsType()
export class UpdateVariantArgs extends IdArgs {
  @Field(() => UpdateVariantInput, { description: 'The changes.' })
  input!: UpdateVariantInput;
}
