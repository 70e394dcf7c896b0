import { type GraphQLResolveInfo, isInputObjectType } from 'graphql';
import { Args, ArgsType, Field, Info, Query, Resolver } from 'type-graphql';
import { refusal } from '../errors.js';
import { check } from '../validation/check.js';
import { jsonSchemaOf } from '../validation/json-schema.js';
import { enumLeaf } from '../validation/leaf.js';
import { problemAt } from '../validation/problem.js';
import { Json } from '../validation/scalars.js';
import { inputShapeNamed, type Shape } from '../validation/shape.js';
import { Allow } from './guards.js';
import { ProblemType } from './problem.type.js';

@ArgsType()
class InputNameArgs {
  @Field(() => String, { description: 'An input type, such as `CreateUserInput`.' })
  name!: string;
}

@ArgsType()
class ValidateInputArgs extends InputNameArgs {
  @Field(() => Json, { description: 'The value to check.' })
  value!: unknown;
}

function shapeNamed(name: string, { schema }: GraphQLResolveInfo): Shape {
  if (isInputObjectType(schema.getType(name))) return inputShapeNamed(name) as Shape;
  const names = Object.values(schema.getTypeMap()).filter(isInputObjectType).map(String).sort();
  throw refusal([problemAt(['name'], enumLeaf(names).wrongType, name)]);
}

@Resolver()
export class RulesResolver {
  @Query(() => Json, { description: "An input type's rules as JSON Schema 2020-12." })
  @Allow('anyone')
  inputSchema(@Args(() => InputNameArgs) { name }: InputNameArgs, @Info() info: GraphQLResolveInfo) {
    return jsonSchemaOf(shapeNamed(name, info));
  }

  @Query(() => [ProblemType], {
    description: "Checks a value by an input type's rules. Reads and stores nothing.",
  })
  @Allow('anyone')
  validateInput(
    @Args(() => ValidateInputArgs) { name, value }: ValidateInputArgs,
    @Info() info: GraphQLResolveInfo,
  ) {
    return check(shapeNamed(name, info), value, { loc: ['value'] }).problems;
  }
}
