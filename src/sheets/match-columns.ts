import { type Problem, problemAt, valueError } from '../validation/problem.js';
import { type ColumnMap, exactKey, headerKey, type Layout, type Vocabulary } from './layout.js';

/** The field that `map` gives a column in order to leave it out. */
const IGNORE = 'ignore';

export interface Match {
  layout: Layout | undefined;
  /** Each field's position in a row. */
  positions: Map<string, number>;
  problems: Problem[];
}

function applyMap(headers: string[], fields: string[], map: ColumnMap[], match: Match): Set<number> {
  const mapped = new Set<number>();
  map.forEach(({ header, field }, index) => {
    const exact = headers.indexOf(header);
    const position = exact >= 0 ? exact : headers.findIndex((each) => exactKey(each) === exactKey(header));
    const target = [...fields, IGNORE].find((each) => each.toLowerCase() === exactKey(field));
    if (position < 0)
      match.problems.push(
        problemAt(['map', index, 'header'], valueError('Is not a header in the file'), header),
      );
    if (!target) {
      const expected = [...fields, IGNORE].join(', ');
      match.problems.push(
        problemAt(
          ['map', index, 'field'],
          { type: 'enum', msg: `Must be one of ${expected}`, ctx: { expected } },
          field,
        ),
      );
    } else if (match.positions.has(target)) {
      match.problems.push(
        problemAt(['map', index, 'field'], valueError('Is already mapped from another header'), field),
      );
    } else if (position >= 0) {
      mapped.add(position);
      if (target !== IGNORE) match.positions.set(target, position);
    }
  });
  return mapped;
}

/** Which column is which, if these cells, on this row, are the header. */
export function matchColumns(
  headers: string[],
  row: number,
  vocabulary: Vocabulary,
  map: ColumnMap[],
): Match {
  const keys = headers.map(headerKey);
  const layout = vocabulary.layouts.find(({ signatures }) =>
    signatures.some((names) => names.every((name) => keys.includes(name))),
  );
  const match: Match = { layout, positions: new Map(), problems: [] };
  const used = applyMap(headers, Object.keys(vocabulary.columns), map, match);

  function claim(field: string, names: string[]): void {
    for (const name of match.positions.has(field) ? [] : names) {
      const [position, rival] = keys.flatMap((key, index) => (key === name && !used.has(index) ? index : []));
      if (position === undefined) continue;
      if (rival !== undefined) {
        const msg = `Could be column ${position + 1} ("${headers[position]}") or ${rival + 1} ("${headers[rival]}"). Choose one with the map option (--map 'Header=${field}')`;
        match.problems.push(problemAt(['row', row, field], valueError(msg)));
      }
      used.add(position);
      match.positions.set(field, position);
      return;
    }
  }

  // The layout goes first, because its headers may mean something else in other files.
  for (const [field, names] of Object.entries(layout?.names ?? {})) claim(field, names);
  for (const [field, { names = [] }] of Object.entries(vocabulary.columns)) {
    if (layout?.names?.[field]?.length !== 0) claim(field, [field.toLowerCase(), ...names]);
  }
  return match;
}
