import { type Issue, valueError } from './problem.js';
import { defineRule } from './rule.js';

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function jsonIssue(value: unknown, depthLeft: number, tooDeep: Issue): Issue | undefined {
  if (typeof value === 'number' && !Number.isFinite(value))
    return valueError('Must hold only finite numbers');
  if (typeof value !== 'object' || value === null) return undefined;
  if (depthLeft === 0) return tooDeep;
  for (const item of Object.values(value)) {
    const issue = jsonIssue(item, depthLeft - 1, tooDeep);
    if (issue) return issue;
  }
  return undefined;
}

export function JsonObject(maxBytes: number, maxDepth: number) {
  const tooDeep = valueError(`Must nest at most ${maxDepth} deep`);
  const tooLarge = valueError(`Must take at most ${maxBytes} bytes as JSON`);
  function issueWith(value: unknown): Issue | undefined {
    if (!isObject(value)) return { type: 'dict_type', msg: 'Must be a JSON object' };
    return (
      jsonIssue(value, maxDepth, tooDeep) ??
      (Buffer.byteLength(JSON.stringify(value)) > maxBytes ? tooLarge : undefined)
    );
  }
  return defineRule((value) => !issueWith(value), {
    issue: (value) => issueWith(value) as Issue,
    text: `an object of at most ${maxBytes} bytes and ${maxDepth} levels`,
    schema: { type: 'object' },
  });
}
