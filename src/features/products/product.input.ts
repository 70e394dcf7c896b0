import { ArrayMaxSize, IsPositive, Max, Min } from 'class-validator';
import { Field, InputType, Int } from 'type-graphql';
import { deriveInput, type Patch } from '../../validation/derive-input.js';
import { JsonObject } from '../../validation/object-rules.js';
import { valueError } from '../../validation/problem.js';
import { Json, Money } from '../../validation/scalars.js';
import { MAX_SLUG, SLUG } from '../../validation/slug.js';
import { Characters, Pattern, WebUrl } from '../../validation/text-rules.js';
import { Across, Distinct, Example, Lowercase } from '../../validation/traits.js';
import { MAX_NAME, MAX_PRICE, MAX_VARIANTS, NoControlCharacters, VariantInput } from './variant.input.js';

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

@InputType({ description: 'A new product.' })
export class CreateProductInput {
  @Field(() => String, { description: 'Its name in the catalogue.' })
  @Characters(1, MAX_NAME)
  @Example('Enamel mug')
  name!: string;

  @Field(() => String, {
    nullable: true,
    description: 'Its unique name in a URL. Without one, it is made from the name.',
  })
  @Characters(1, MAX_SLUG)
  @Pattern(SLUG, 'more than dots, and no white space, /, \\, ?, # or %')
  @Lowercase()
  slug?: string | null;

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

  @Field(() => String, { nullable: true, description: 'Its EAN, UPC, ISBN or other barcode.' })
  @Characters(1, 100)
  @NoControlCharacters()
  barcode?: string | null;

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

  @Field(() => Boolean, { defaultValue: true, description: 'An unpublished product exists only for staff.' })
  isPublished?: boolean;

  @Field(() => [ImageInput], { nullable: true, description: 'Its pictures, in order.' })
  @ArrayMaxSize(50)
  images?: ImageInput[] | null;

  @Field(() => [VariantInput], { nullable: true, description: 'All its forms.' })
  @ArrayMaxSize(MAX_VARIANTS)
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
