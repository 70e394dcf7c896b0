import { Field, ID, Int, ObjectType } from 'type-graphql';
import { DateTime } from '../validation/scalars.js';

@ObjectType({ simpleResolvers: true })
export abstract class StoredRecord {
  @Field(() => ID, { description: 'A UUIDv7.' })
  id!: string;

  @Field(() => Int, { description: 'Starts at 1 and goes up by one per change.' })
  version!: number;

  @Field(() => DateTime, { description: 'When it was created.' })
  createdAt!: number;

  @Field(() => DateTime, { description: 'When it last changed.' })
  updatedAt!: number;
}
