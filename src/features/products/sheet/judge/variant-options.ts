import { caseKey } from '../../../../validation/text-keys.js';
import type { Option, Variant } from '../../variant.type.js';
import type { ProductRow, RowOption } from '../rows/product-row.js';

const isNamed = (option: RowOption, name: string | undefined) =>
  caseKey(option.name ?? '') === caseKey(name ?? '\n');
const valuesIn = (options: RowOption[]) => options.map(({ value }) => caseKey(value));

export const nameFrom = (options: RowOption[]) => options.map(({ value }) => value).join(' / ');

export const optionsIn = ({ options, traits }: ProductRow): RowOption[] =>
  traits.length === 0
    ? options
    : [...options, ...traits.filter(({ name }) => !options.some((each) => isNamed(each, name)))];

/** Whether the variant has just these values. One that was imported before there were options has them in its name. */
export function fitsOptions({ options, name }: Variant, given: RowOption[]): boolean {
  if (given.length === 0) return false;
  if (options.length === 0) return caseKey(name) === caseKey(nameFrom(given));
  if (options.length !== given.length) return false;
  return given.every(({ name, value }, index) => {
    const same = options.find((option) => isNamed(option, name)) ?? options[index];
    return caseKey(same?.value ?? '') === caseKey(value);
  });
}

/** Whether the variant has these values and more. */
export function includesOptions({ options, name }: Variant, given: RowOption[]): boolean {
  if (given.length === 0) return false;
  if (options.length === 0) return caseKey(name).startsWith(caseKey(`${nameFrom(given)} / `));
  return valuesIn(given).every((value) => valuesIn(options).includes(value));
}

/** The options after a row. Where the file has fewer columns than the variant has options, the others stay. */
export function mergedOptions(
  given: RowOption[],
  stored: Option[],
  columnCount: number,
  nameAt: (index: number) => string,
): Option[] {
  if (stored.length <= columnCount)
    return given.map(({ name, value }, index) => ({
      name: name ?? stored[index]?.name ?? nameAt(index),
      value,
    }));
  const merged = [...stored];
  given.forEach(({ name, value }, index) => {
    const found = stored.findIndex((option) =>
      name ? isNamed(option, name) : caseKey(option.value) === caseKey(value),
    );
    const place = found >= 0 ? found : name ? merged.length : index;
    merged[place] = { name: name ?? stored[place]?.name ?? nameAt(place), value };
  });
  return merged;
}
