import { ArgsType, Field, ID } from 'type-graphql';
import { OnError } from '../../../graphql/on-error.js';

@ArgsType()
export class UndoArgs {
  @Field(() => ID, { description: 'The change set to take back.' })
  changeSetId!: string;

  @Field(() => Boolean, { defaultValue: false, description: 'Report what would happen, and store nothing.' })
  dryRun!: boolean;

  @Field(() => OnError, {
    defaultValue: OnError.ABORT,
    description: 'What to do about records that cannot be taken back.',
  })
  onError!: keyof typeof OnError;
}
