import { SqliteFile } from './sqlite/sqlite-file.js';

/** An import's notes, in a temporary SQLite file that the system deletes, so that memory does not grow with them. */
export class Scratch {
  private readonly file = new SqliteFile('', {});

  constructor() {
    this.file.handle.exec(`
      pragma journal_mode = off;
      pragma cache_size = -16000;
      create table seen (key text primary key, row integer not null) without rowid;
      create table held (row integer primary key, parent text not null, cells text not null, claimed integer not null);
      create index held_parent on held (parent);
      begin`);
  }

  /** Remembers the key, and gives the row that had it first if that is another one. */
  earlierRowWith(key: string, row: number): number | undefined {
    if (this.file.change('insert or ignore into seen values (?, ?)', [key, row]) > 0) return undefined;
    const first = this.file.query('select row from seen where key = ?', [key])[0]?.row as number;
    return first === row ? undefined : first;
  }

  /** Keeps a row for its parent, which may be anywhere in the file. */
  hold(parent: string, { number, cells }: HeldRow): void {
    this.file.query('insert into held values (?, ?, ?, 0)', [number, parent, JSON.stringify(cells)]);
  }

  claim(parents: string[], limit: number): HeldRow[] {
    const where = 'where parent in (select value from json_each(?))';
    this.file.query(`update held set claimed = 1 ${where}`, [JSON.stringify(parents)]);
    return this.file
      .query(`select row, cells from held ${where} order by row limit ${limit}`, [JSON.stringify(parents)])
      .map(toHeldRow);
  }

  *unclaimed(): Generator<HeldRow[]> {
    for (let after = 0; ;) {
      const rows = this.file
        .query('select row, cells from held where not claimed and row > ? order by row limit 500', [after])
        .map(toHeldRow);
      if (rows.length === 0) return;
      yield rows;
      after = rows.at(-1)?.number ?? after;
    }
  }

  /** For a transaction that runs again. */
  forgetKeys(): void {
    this.file.query('delete from seen');
  }

  close(): void {
    this.file.handle.close();
  }
}

interface HeldRow {
  number: number;
  cells: string[];
}

function toHeldRow({ row, cells }: Record<string, unknown>): HeldRow {
  return { number: row as number, cells: JSON.parse(cells as string) as string[] };
}
