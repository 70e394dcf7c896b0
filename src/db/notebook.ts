import { SqliteFile } from './sqlite/sqlite-file.js';

/** A map that is kept in a temporary file, so that memory does not grow with it. Values are JSON. */
export class Notebook {
  private readonly file = new SqliteFile('', {});

  constructor() {
    this.file.handle.exec(`
      pragma journal_mode = off;
      create table notes (key text primary key, value text not null) without rowid;
      begin`);
  }

  get<Value>(key: string): Value | undefined {
    const [note] = this.file.query('select value from notes where key = ?', [key]);
    return note && (JSON.parse(note.value as string) as Value);
  }

  set(key: string, value: unknown): void {
    this.file.change('insert or replace into notes values (?, ?)', [key, JSON.stringify(value)]);
  }

  close(): void {
    this.file.handle.close();
  }
}
