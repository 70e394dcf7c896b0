import { createParameterDecorator } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { actorOf } from './actor.js';
import type { Author } from './change-set.js';

/** Gives a mutation's resolver the author of its changes: the caller, under the field's name. */
export const By = () =>
  createParameterDecorator<Context>(({ context, info }): Author => ({
    db: context.db,
    actor: actorOf(context.caller),
    label: info.fieldName,
  }));
