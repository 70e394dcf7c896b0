import { SqliteFile } from './sqlite/sqlite-file.js';

const PAGE = 500;

/** Keys, each with the number that it first came with, such as its row. */
export class SeenKeys {
  private isEmpty = true;

  constructor(
    private readonly file: SqliteFile,
    private readonly table: string,
  ) {
    file.handle.exec(`create table ${table} (key text primary key, row integer not null) without rowid`);
  }

  /** Remembers the keys. Gives the first row of each, unless all of them are new. */
  add(keys: [key: string, row: number][]): Map<string, number> {
    const { file, table } = this;
    this.isEmpty &&= keys.length === 0;
    if (keys.length === 0) return new Map();
    // As an object, whose members SQLite reads in one pass, and whose keys it lets repeat.
    const json = `{${keys.map(([key, row]) => `${JSON.stringify(key)}:${row}`).join()}}`;
    const insert = `insert or ignore into ${table} select key, value from json_each(?)`;
    if (file.change(insert, [json]) === keys.length) return new Map();
    const select = `select key, row from ${table} where key in (select key from json_each(?))`;
    return new Map(file.query(select, [json]).map(({ key, row }) => [key as string, row as number]));
  }

  has(key: string): boolean {
    return !this.isEmpty && this.file.query(`select 1 from ${this.table} where key = ?`, [key]).length > 0;
  }

  /** From `first` to `last`, in byte order. */
  between(first: string, last: string): string[] {
    const select = `select key from ${this.table} where key between ? and ?`;
    return this.file.query(select, [first, last]).map(({ key }) => key as string);
  }

  /** All in byte order, a page at a time. */
  *pages(): Generator<[key: string, row: number][]> {
    const select = `select key, row from ${this.table} where key > ? order by key limit ${PAGE}`;
    for (let after: unknown = ''; after !== undefined;) {
      const rows = this.file.query(select, [after]);
      if (rows.length > 0) yield rows.map(({ key, row }) => [key as string, row as number]);
      after = rows[PAGE - 1]?.key;
    }
  }
}

/** Things that come from a file's rows, gathered under names. */
export class Piles<Item> {
  private isEmpty = true;

  constructor(
    private readonly file: SqliteFile,
    private readonly table: string,
  ) {
    file.handle.exec(`
      create table ${table} (pile text not null, row integer not null, item text not null, taken integer not null);
      create index ${table}_pile on ${table} (pile, row)`);
  }

  add(pile: string, row: number, item: Item): void {
    this.isEmpty = false;
    this.file.change(`insert into ${this.table} values (?, ?, ?, 0)`, [pile, row, JSON.stringify(item)]);
  }

  /** The first `limit` items under these names. The others are lost. */
  take(piles: string[], limit: number): Item[] {
    if (this.isEmpty) return [];
    const { file, table } = this;
    const [where, names] = ['where pile in (select value from json_each(?))', [JSON.stringify(piles)]];
    if (file.change(`update ${table} set taken = 1 ${where}`, names) === 0) return [];
    return file
      .query(`select item from ${table} ${where} order by row, rowid limit ${limit}`, names)
      .map(({ item }) => JSON.parse(item as string) as Item);
  }

  /** All that was not taken, in pages: pile after pile, in the order of their first rows. Call it once. */
  *rest(): Generator<{ pile: string; item: Item }[]> {
    if (this.isEmpty) return;
    const { file, table } = this;
    file.change(
      `create table ${table}_order as select rowid as place from ${table} where not taken
       order by min(row) over (partition by pile), min(rowid) over (partition by pile), row, rowid`,
      [],
    );
    const select = `select pile, item from ${table}_order o cross join ${table} t on t.rowid = o.place
                    where o.rowid > ? order by o.rowid limit ${PAGE}`;
    for (let after = 0; ; after += PAGE) {
      const rows = file.query(select, [after]);
      if (rows.length === 0) return;
      yield rows.map(({ pile, item }) => ({
        pile: pile as string,
        item: JSON.parse(item as string) as Item,
      }));
    }
  }
}

/** Lists by number, each written and read whole. */
export class Pages<Item> {
  constructor(
    private readonly file: SqliteFile,
    private readonly table: string,
  ) {
    file.handle.exec(`create table ${table} (number integer primary key, items text not null)`);
  }

  set(number: number, items: Item[]): void {
    if (items.length > 0) this.write(number, JSON.stringify(items));
  }

  get(number: number): Item[] {
    return JSON.parse(this.read(number) ?? '[]') as Item[];
  }

  /** For a page that is read with `pick`, which parses only what it is asked for. */
  setApart(number: number, items: Item[]): void {
    if (items.length > 0) this.write(number, items.map((item) => JSON.stringify(item)).join('\n'));
  }

  pick(number: number, places: number[]): Item[] {
    const lines = this.read(number)?.split('\n') ?? [];
    return places.map((place) => JSON.parse(lines[place] as string) as Item);
  }

  private write(number: number, text: string): void {
    this.file.change(`insert or replace into ${this.table} values (?, ?)`, [number, text]);
  }

  private read(number: number): string | undefined {
    return this.file.query(`select items from ${this.table} where number = ?`, [number])[0]?.items as
      string | undefined;
  }
}

/** An import's notes, in a temporary SQLite file that the system deletes, so that memory does not grow with them. */
export class Scratch {
  private readonly file = new SqliteFile('', {});
  private tables = 0;

  constructor() {
    this.file.handle.exec(
      'pragma page_size = 16384; pragma journal_mode = off; pragma cache_size = -16000; begin',
    );
  }

  keys = () => new SeenKeys(this.file, this.newName());
  piles = <Item>() => new Piles<Item>(this.file, this.newName());
  pages = <Item>() => new Pages<Item>(this.file, this.newName());

  close(): void {
    this.file.handle.close();
  }

  private newName(): string {
    return `t${this.tables++}`;
  }
}
