import { Field, ObjectType } from 'type-graphql';
import type { Loc } from '../validation/problem.js';
import { Json } from '../validation/scalars.js';

@ObjectType('Problem', { description: 'One thing wrong with an input, and where.', simpleResolvers: true })
export class ProblemType {
  @Field(() => [Json], { description: 'The path to the value: names, and numbers for list indexes or rows.' })
  loc!: Loc;

  @Field(() => String, { description: 'The kind of problem, such as `missing` or `string_too_long`.' })
  type!: string;

  @Field(() => String, { description: 'The problem in words.' })
  msg!: string;

  @Field(() => Json, {
    nullable: true,
    description: 'The offending scalar, cut at 200 characters. Never a secret.',
  })
  input?: unknown;

  @Field(() => Json, { nullable: true, description: 'The rule\'s figures, such as `{ "ge": 18 }`.' })
  ctx?: unknown;
}
