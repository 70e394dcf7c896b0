import { Field, Int, ObjectType } from 'type-graphql';
import { PriceRange } from './product.type.js';

@ObjectType({ description: 'How many of the matching products have one value.', simpleResolvers: true })
export class FacetCount {
  @Field(() => String, { description: 'The category or tag.' })
  value!: string;

  @Field(() => Int, { description: 'Products that have it, in any case.' })
  count!: number;
}

@ObjectType({ description: 'A summary of all the products that match a filter.' })
export class ProductFacets {
  @Field(() => [FacetCount], { description: 'The 1,000 commonest categories, commonest first.' })
  categories!: Promise<FacetCount[]>;

  @Field(() => [FacetCount], { description: 'The 1,000 commonest tags, commonest first.' })
  tags!: Promise<FacetCount[]>;

  @Field(() => PriceRange, { nullable: true, description: 'Null when nothing matches.' })
  priceRange!: Promise<PriceRange | null>;
}
