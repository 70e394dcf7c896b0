// What was typed, as the API takes it. Text that is no number or JSON is sent as it is, for the server to refuse at its field.

export const optional = (text: string) => text.trim() || null;

export const amount = (text: string) => optional(text.replace(/^(\s*\d+),(\d\d?\s*)$/, '$1.$2'));

export const whole = (text: string) =>
  (/^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : optional(text)) as number | null;

export function json(text: string): unknown {
  try {
    return JSON.parse(text.trim() || 'null');
  } catch {
    return text;
  }
}

export const amountText = (value: number | null | undefined) => value?.toFixed(2) ?? '';
