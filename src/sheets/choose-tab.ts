import { refusal } from '../errors.js';
import { type Issue, problemAt } from '../validation/problem.js';
import { caseKey } from '../validation/text-keys.js';
import { optionHint, settledBy } from './file-problem.js';
import { findHeader, type Header, MAX_ROWS_ABOVE, noHeader, scoreOf, type Table } from './find-header.js';
import type { ColumnMap, Vocabulary } from './layout.js';
import { isFilled, type SheetRecord, type Tab, type Workbook } from './table.js';
import { dropped, type Warnings } from './warnings.js';

const MAX_TABS_NAMED = 20;

const namesOf = (tabs: Tab[]) =>
  tabs
    .slice(0, MAX_TABS_NAMED)
    .map(({ name, isHidden }) => `"${name}"${isHidden ? ' (hidden)' : ''}`)
    .join(', ');

const choosing = (issue: Issue, tabs: Tab[]) =>
  settledBy(
    issue,
    'sheet',
    tabs.slice(0, MAX_TABS_NAMED).map(({ name }) => name),
  );

async function firstRows(tab: Tab): Promise<SheetRecord[]> {
  const rows: SheetRecord[] = [];
  for await (const batch of tab.records()) {
    for (const row of batch) {
      if (row.number > MAX_ROWS_ABOVE + 1 && rows.length > 0) return rows;
      if (row.cells.some(isFilled)) rows.push(row);
    }
  }
  return rows;
}

function namedTab(tabs: Tab[], name: string): Tab {
  const tab =
    tabs.find((each) => each.name === name) ??
    tabs.find((each) => caseKey(each.name.trim()) === caseKey(name.trim()));
  if (tab) return tab;
  const expected = namesOf(tabs);
  throw refusal([
    problemAt(
      ['sheet'],
      choosing({ type: 'enum', msg: `Must be one of ${expected}`, ctx: { expected } }, tabs),
      name,
    ),
  ]);
}

/** A cover page may well have a cell that says "Name", so it takes a label and one more column. */
function isOurs(header: Header): boolean {
  const fields = [...header.positions.keys()];
  return scoreOf(header) >= 2 && fields.some((field) => header.specs[field]?.isLabel);
}

/** The sheet of that name, or else the first visible one that has our headers. */
export async function chooseTab(
  workbook: Workbook,
  vocabulary: Vocabulary,
  map: ColumnMap[],
  name: string | null | undefined,
  warnings: Warnings,
): Promise<Table> {
  const { tabs } = workbook;
  const empty = new Set<Tab>();
  let best: { tab: Tab; header: Header } | undefined;
  for (const tab of name == null ? tabs.filter(({ isHidden }) => !isHidden) : [namedTab(tabs, name)]) {
    const rows = await firstRows(tab);
    if (rows.length === 0) empty.add(tab);
    if (best && isOurs(best.header)) continue;
    const header = findHeader(rows, vocabulary, map);
    if (header && (!best || isOurs(header) || scoreOf(header) > scoreOf(best.header))) best = { tab, header };
  }
  if (!best) throw noHeader();

  const { tab, header } = best;
  const others = tabs.filter((each) => each !== tab && !empty.has(each));
  if (name == null && others.length > 0) {
    const hint = optionHint('sheet', 'its name');
    const issue = dropped(`Only "${tab.name}" was read, not ${namesOf(others)}. To read another, ${hint}`);
    warnings.add(['sheet'], choosing(issue, others));
  }
  return {
    header,
    couldBeOurs: true,
    merges: () => tab.merges,
    async *records(onBytes) {
      for await (const batch of tab.records(onBytes)) yield batch.filter(({ number }) => number > header.row);
    },
    close: () => workbook.close(),
  };
}
