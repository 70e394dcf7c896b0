import { describedEnum } from './described-enum.js';

export const OnError = describedEnum(
  'OnError',
  'What an import or an undo does about records with problems.',
  {
    ABORT: 'Store nothing, and fail with the problems.',
    SKIP: 'Store the others, and list the problems.',
  },
);
