import { ArrayMaxSize } from 'class-validator';
import { ArgsType, Field, ID, InputType, Int } from 'type-graphql';
import type { InputClass } from '../validation/shape.js';
import { MAX_BULK, type VersionedArgs } from './record.input.js';

export interface Update<Input> extends VersionedArgs {
  input: Input;
}

export interface UpdatesArgs<Input> {
  changes: Update<Input>[];
}

/** The arguments of a mutation that updates many records of one type. */
export function updatesArgsOf<Input>(typeName: string, input: InputClass): new () => UpdatesArgs<Input> {
  const noun = typeName.toLowerCase();

  @InputType(`${typeName}Update`, { description: `Changes to one ${noun} among many.` })
  class UpdateInput {
    @Field(() => ID, { description: `The ${noun}'s id.` })
    id!: string;

    @Field(() => input, { description: 'The changes.' })
    input!: Input;

    @Field(() => Int, {
      nullable: true,
      description: `Refuse with CONFLICT unless the ${noun} is at this version.`,
    })
    expectedVersion?: number | null;
  }

  @ArgsType()
  class Args {
    @Field(() => [UpdateInput], { description: `At most one for each ${noun}.` })
    @ArrayMaxSize(MAX_BULK)
    changes!: UpdateInput[];
  }
  return Args;
}
