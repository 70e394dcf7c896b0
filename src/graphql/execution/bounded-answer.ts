import type { GraphQLError } from 'graphql';
import { type AnswerMeter, jsonBytes } from '../limits/answer-meter.js';
import { formatError, type FormattedError, type Reporter } from './format-error.js';

export interface Answer {
  data?: Record<string, unknown> | null;
  errors?: FormattedError[];
}

/** What graphql-js or a plan gives. */
export interface Result {
  data?: Answer['data'];
  errors?: readonly GraphQLError[];
}

export interface Outcome {
  answer: Answer;
  /** Whether running the operation again could repeat a change. */
  hasLastingEffect: boolean;
}

const ANSWER_LIMITS: unknown[] = ['maxAnswerBytes', 'maxStaffAnswerBytes'];

const large = new WeakSet<Answer>();

/** Whether making its JSON in one go would hold up other requests. */
export const isLarge = (answer: Answer) => large.has(answer);

export const passedAnswerLimit = ({ errors }: Answer) =>
  ANSWER_LIMITS.includes(errors?.[0]?.extensions.limit);

function withErrors({ data, errors }: Result, meter: AnswerMeter, reporter: Reporter): Answer {
  if (!errors) return { data };
  const formatted: FormattedError[] = [];
  meter.forgetErrors();
  meter.add('"errors":[]'.length - (data === undefined ? ',"data":{'.length : 0));
  for (const error of errors) {
    if (meter.refusal) break;
    formatted.push(formatError(error, reporter));
    meter.add(jsonBytes(formatted.at(-1)) + 1);
  }
  return { errors: formatted, data };
}

/** Too large an answer undoes nothing, so a mutation's refusal must say what was stored. */
function withCompleted(error: FormattedError, completed: string[]): FormattedError {
  const effect =
    completed.length > 0
      ? 'The fields in "completed" took effect, so do not send them again. No other field did.'
      : 'Nothing was changed.';
  return { message: `${error.message} ${effect}`, extensions: { ...error.extensions, completed } };
}

/** Runs an operation, and gives its whole answer, or only the refusal if that would be too large. */
export async function boundedAnswer(
  meter: AnswerMeter,
  isMutation: boolean,
  reporter: Reporter,
  run: () => Promise<Result>,
): Promise<Outcome> {
  try {
    let answer = withErrors(meter.refusal ? {} : await run(), meter, reporter);
    if (meter.refusal) {
      const error = formatError(meter.refusal, reporter);
      answer = { errors: [isMutation ? withCompleted(error, meter.completed) : error], data: null };
    }
    if (meter.isLarge) large.add(answer);
    return { answer, hasLastingEffect: meter.hasLastingEffect };
  } finally {
    meter.close();
  }
}
