import { type GraphQLResolveInfo, isInputObjectType } from 'graphql';
import { Args, ArgsType, Ctx, Field, Info, Query, Resolver } from 'type-graphql';
import { refusal } from '../errors.js';
import { checkFully } from '../validation/check.js';
import { jsonSchemaOf, type SchemaOptions } from '../validation/json-schema.js';
import { enumLeaf } from '../validation/leaf.js';
import { problemAt } from '../validation/problem.js';
import { Json } from '../validation/scalars.js';
import { inputShapeNamed, type Shape } from '../validation/shape.js';
import type { Context } from './context.js';
import { describedEnum } from './described-enum.js';
import { Allow } from './guards.js';
import { ProblemType } from './problem.type.js';

@ArgsType()
class InputNameArgs {
  @Field(() => String, { description: 'An input type, such as `CreateUserInput`.' })
  name!: string;
}

const JsonSchemaDialect = describedEnum<SchemaOptions['dialect']>(
  'JsonSchemaDialect',
  'A version of JSON Schema.',
  {
    DRAFT_2020_12: 'The current version.',
    DRAFT_07: 'The version that Ajv and form libraries load as they come.',
  },
);

@ArgsType()
class InputSchemaArgs extends InputNameArgs {
  @Field(() => JsonSchemaDialect, {
    defaultValue: JsonSchemaDialect.DRAFT_2020_12,
    description: 'Which version.',
  })
  dialect!: SchemaOptions['dialect'];

  @Field(() => Boolean, {
    defaultValue: false,
    description:
      'Mark passwords, e-mail addresses and dates with `format`, for forms. Ajv then needs ajv-formats.',
  })
  formats!: boolean;
}

@ArgsType()
class ValidateInputArgs extends InputNameArgs {
  @Field(() => Json, { description: 'The value to check.' })
  value!: unknown;
}

function shapeNamed(name: string, { settings }: Context, { schema }: GraphQLResolveInfo): Shape {
  if (isInputObjectType(schema.getType(name))) return inputShapeNamed(name, settings) as Shape;
  const names = Object.values(schema.getTypeMap()).filter(isInputObjectType).map(String).sort();
  throw refusal([problemAt(['name'], enumLeaf(names).wrongType, name)]);
}

@Resolver()
export class RulesResolver {
  @Query(() => Json, { description: "An input type's rules as JSON Schema." })
  @Allow('anyone')
  inputSchema(
    @Args(() => InputSchemaArgs) args: InputSchemaArgs,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ) {
    return jsonSchemaOf(shapeNamed(args.name, context, info), args);
  }

  @Query(() => [ProblemType], {
    description: "Checks a value by an input type's rules. Reads and stores nothing.",
  })
  @Allow('anyone')
  async validateInput(
    @Args(() => ValidateInputArgs) { name, value }: ValidateInputArgs,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ) {
    return (await checkFully(shapeNamed(name, context, info), value, { loc: ['value'] })).problems;
  }
}
