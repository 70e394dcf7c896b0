import { type Problem, problemAt, valueError } from '../validation/problem.js';
import { applyMap } from './apply-map.js';
import { HeaderIndex } from './header-index.js';
import type { ColumnMap, ColumnSpec, HeaderName, Layout, Vocabulary } from './layout.js';

export interface Match {
  layout: Layout | undefined;
  /** The vocabulary's columns and the layout's. */
  specs: Record<string, ColumnSpec>;
  /** Each field's columns. Only a pattern gives it more than one. */
  positions: Map<string, number[]>;
  /** The fields that `map` chose. */
  mapped: Set<string>;
  /** Unused columns that could have been a field as well as the one that was taken. */
  rivals: { field: string; position: number }[];
  problems: Problem[];
}

/** Which column is which, if these cells, on this row, are the header. */
export function matchColumns(
  headers: string[],
  row: number,
  vocabulary: Vocabulary,
  map: ColumnMap[],
): Match {
  const index = new HeaderIndex(headers);
  const hasAny = (choice: HeaderName | HeaderName[]) =>
    [choice].flat().some((name) => index.find(name).length > 0);
  const layout = vocabulary.layouts.find(
    ({ signatures, unless = [] }) => signatures.some((names) => names.every(hasAny)) && !hasAny(unless),
  );
  const specs = { ...vocabulary.columns, ...layout?.columns };
  const { positions, taken, problems } = applyMap(headers, specs, map);
  const mapped = new Set(positions.keys());
  const used = new Set(taken);
  const rivals: Match['rivals'] = [];

  function claim(field: string, names: HeaderName[], unavailable: Set<number>): void {
    for (const name of mapped.has(field) ? [] : names) {
      const found = index.find(name).filter((position) => !unavailable.has(position));
      const [first, twin] = found;
      if (first === undefined) continue;
      if (positions.has(field)) {
        if (specs[field]?.kind === 'money' || specs[field]?.lookalikes)
          rivals.push({ field, position: first });
        continue;
      }
      const claimed = typeof name === 'string' || specs[field]?.kind === 'money' ? [first] : found;
      positions.set(field, claimed);
      for (const position of claimed) used.add(position);
      if (twin === undefined || claimed.length > 1) continue;
      if (specs[field]?.takesFirstTwin) rivals.push({ field, position: twin });
      else {
        const msg = `Could be column ${first + 1} ("${headers[first]}") or ${twin + 1} ("${headers[twin]}"). Choose one with the map option (--map '#${twin + 1}=${field}')`;
        problems.push(problemAt(['row', row, field], valueError(msg)));
      }
    }
  }

  // The layout goes first, because its headers may mean something else in other files.
  for (const [field, { names = [] }] of Object.entries(layout?.columns ?? {})) claim(field, names, taken);
  for (const [field, names] of Object.entries(layout?.names ?? {})) claim(field, names, taken);
  for (const [field, { names = [] }] of layout?.hasOnlyThese ? [] : Object.entries(vocabulary.columns)) {
    if (layout?.names?.[field]?.length === 0 || (layout && positions.has(field))) continue;
    const translated = vocabulary.translations.flatMap((language) => language[field] ?? []);
    claim(field, [field, ...names, ...translated], used);
  }
  for (const field of positions.keys()) {
    for (const name of layout || mapped.has(field) ? [] : (specs[field]?.lookalikes ?? []))
      rivals.push(...index.find(name).map((position) => ({ field, position })));
  }
  return {
    layout,
    specs,
    positions,
    mapped,
    problems,
    rivals: rivals.filter(({ position }) => !used.has(position)),
  };
}
