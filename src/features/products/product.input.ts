import { ArrayMaxSize, IsPositive, Max, Min } from 'class-validator';
import { Field, ID, InputType, Int } from 'type-graphql';
import { deriveInput, type Patch } from '../../validation/derive-input.js';
import { JsonObject } from '../../validation/object-rules.js';
import { valueError } from '../../validation/problem.js';
import { Json, Money } from '../../validation/scalars.js';
import { Characters, Pattern, WebUrl } from '../../validation/text-rules.js';
import { Across, Distinct, Example, NotNull } from '../../validation/traits.js';

const MAX_PRICE = 1_000_000;
const NoControlCharacters = () => Pattern(/^\P{Cc}*$/u, 'no control characters');

@InputType({ description: 'A picture of a product.' })
export class ImageInput {
  @Field(() => String, { description: 'Where the picture is.' })
  @WebUrl()
  @Characters(0, 2048)
  @Example('https://example.com/mug.jpg')
  url!: string;

  @Field(() => String, { nullable: true, description: 'What the picture shows.' })
  @Characters(0, 512)
  alt?: string | null;
}

@InputType({ description: 'One size, colour or other form of a product.' })
export class VariantInput {
  @Field(() => ID, {
    nullable: true,
    description: 'In an update, keeps this variant; its omitted fields stay.',
  })
  id?: string | null;

  @Field(() => String, { description: 'What sets it apart.' })
  @Characters(1, 100)
  @Example('Blue / L')
  name!: string;

  @Field(() => String, { nullable: true, description: 'Stock-keeping unit.' })
  @Characters(1, 100)
  @NoControlCharacters()
  sku?: string | null;

  @Field(() => Money, { nullable: true, description: "Without one, it follows the product's price." })
  @IsPositive()
  @Max(MAX_PRICE)
  price?: number | null;

  @Field(() => Int, { nullable: true, description: 'Units in stock; 0 for a new variant if omitted.' })
  @Min(0)
  @NotNull()
  stockCount?: number;
}

@InputType({ description: 'A new product.' })
export class CreateProductInput {
  @Field(() => String, { description: 'Its name in the catalogue.' })
  @Characters(1, 100)
  @Example('Enamel mug')
  name!: string;

  @Field(() => Money, { description: 'What one unit sells for.' })
  @IsPositive()
  @Max(MAX_PRICE)
  @Across<Partial<CreateProductInput>>(['costPrice'], 'above `costPrice`', ({ price, costPrice }) =>
    price != null && costPrice != null && price <= costPrice
      ? valueError('Must leave price above costPrice')
      : undefined,
  )
  @Example(12.5)
  price!: number;

  @Field(() => Money, {
    nullable: true,
    description: 'What one unit costs the store. Hidden from the public.',
  })
  @IsPositive()
  @Max(MAX_PRICE)
  @Example(4.2)
  costPrice?: number | null;

  @Field(() => String, { nullable: true, description: 'Any text.' })
  @Characters(0, 20_000)
  description?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Stock-keeping unit, unique among products in any case.',
  })
  @Characters(1, 100)
  @NoControlCharacters()
  @Example('MUG-001')
  sku?: string | null;

  @Field(() => String, { nullable: true, description: 'Its place in the catalogue, matched in any case.' })
  @Characters(1, 200)
  @Example('Kitchen')
  category?: string | null;

  @Field(() => [String], { nullable: true, description: 'Labels to filter by.' })
  @ArrayMaxSize(50)
  @Characters(1, 100, { each: true })
  @Distinct()
  @Example(['enamel', 'camping'])
  tags?: string[] | null;

  @Field(() => Int, {
    defaultValue: 0,
    description: 'Units in stock. With variants, their sum takes its place.',
  })
  @Min(0)
  stockCount?: number;

  @Field(() => Boolean, { defaultValue: true, description: 'An unavailable product cannot be ordered.' })
  isAvailable?: boolean;

  @Field(() => [ImageInput], { nullable: true, description: 'Its pictures, in order.' })
  @ArrayMaxSize(50)
  images?: ImageInput[] | null;

  @Field(() => [VariantInput], { nullable: true, description: 'All its forms.' })
  @ArrayMaxSize(250)
  variants?: VariantInput[] | null;

  @Field(() => Json, {
    nullable: true,
    description: "The store's own facts, such as a book's author. Public.",
  })
  @JsonObject(16 * 1024, 10)
  @Example({ material: 'steel' })
  metadata?: object | null;
}

export type UpdateProductInput = Patch<CreateProductInput>;
export const UpdateProductInput = deriveInput('UpdateProductInput', CreateProductInput, {
  description:
    'Changes to a product. An omitted field stays, null clears an optional one, and a list is replaced.',
  patch: true,
});
