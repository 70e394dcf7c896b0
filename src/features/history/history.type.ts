import { Field, ID, Int, ObjectType } from 'type-graphql';
import { connectionTypeOf } from '../../graphql/connection.js';
import { describedEnum } from '../../graphql/described-enum.js';
import { DateTime, Json } from '../../validation/scalars.js';
import type { Actor } from '../records/actor.js';
import { ActorType } from '../records/actor.type.js';
import type { FieldChange } from '../records/field-changes.js';
import type { ActionName, RecordKindName } from '../records/log-entry.js';

export const RecordKind = describedEnum<RecordKindName>(
  'RecordKind',
  'The kinds of record that have a history.',
  {
    USER: 'A user.',
    PRODUCT: 'A product, with its variants.',
    ORDER: 'An order.',
    REVIEW: 'A review.',
  },
);

export const ChangeAction = describedEnum<ActionName>('ChangeAction', 'What happened to a record.', {
  CREATED: 'It was created, or restored by an undo.',
  UPDATED: 'It was changed.',
  DELETED: 'It was deleted.',
});

@ObjectType('FieldChange', { description: 'One field, before and after.', simpleResolvers: true })
export class FieldChangeType implements FieldChange {
  @Field(() => String, { description: "The field's name in this schema." })
  field!: string;

  @Field(() => Json, { nullable: true, description: 'Its value before. Null for a password.' })
  from!: unknown;

  @Field(() => Json, { nullable: true, description: 'Its value afterwards. Null for a password.' })
  to!: unknown;
}

@ObjectType({ description: 'One change to one record.', simpleResolvers: true })
export class Change {
  @Field(() => String, { description: 'Give it as `after` to go on from here.' })
  cursor!: string;

  @Field(() => ID, { description: 'The change set that it is part of.' })
  changeSetId!: string;

  @Field(() => DateTime, { description: 'When it happened.' })
  createdAt!: number;

  @Field(() => ActorType, { description: 'Who made it.' })
  actor!: Actor;

  @Field(() => RecordKind, { description: 'What kind of record changed.' })
  kind!: RecordKindName;

  @Field(() => ID, { description: "The record's id. A variant's change is its product's." })
  recordId!: string;

  @Field(() => ChangeAction, { description: 'What happened to it.' })
  action!: ActionName;

  @Field(() => Int, { description: "The record's version afterwards. A deletion counts as one more." })
  version!: number;

  @Field(() => [FieldChangeType], {
    description:
      'What an update changed, or what a deleted product held. Empty once a user or review is deleted.',
  })
  fields!: FieldChange[];

  /** Its place in the log, from 1. */
  position!: number;
}

export const ChangeConnection = connectionTypeOf(Change);

@ObjectType({ description: 'The changes of one mutation field, import or undo.', simpleResolvers: true })
export class ChangeSet {
  @Field(() => ID, { description: 'What `undo` takes.' })
  id!: string;

  @Field(() => DateTime, { description: 'When it happened.' })
  createdAt!: number;

  @Field(() => ActorType, { description: 'Who made it.' })
  actor!: Actor;

  @Field(() => String, { description: "What was done, such as a mutation's name." })
  label!: string;

  @Field(() => Int, { description: 'The number of its changes.' })
  count!: number;

  @Field(() => [RecordKind], { description: 'The kinds of record that it changed.' })
  kinds!: RecordKindName[];

  @Field(() => ID, { nullable: true, description: 'For an undo, the change set that it took back.' })
  undoOf!: string | null;

  number!: number;
  turn!: number;
  /** Of its last change. */
  position!: number;
  /** The first set in its chain of undos, which is itself unless it is an undo. */
  originId!: string;
}

export const ChangeSetConnection = connectionTypeOf(ChangeSet);
