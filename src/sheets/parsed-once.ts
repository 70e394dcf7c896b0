import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Table } from './find-header.js';
import { type CellType, isFilled, type OnBytes, type SheetRecord } from './table.js';
import { TemporaryBlocks } from './temporary-blocks.js';

type Kept = [number: number, cells: string[], types?: (CellType | null | undefined)[]];

const toKept = ({ number, cells, types }: SheetRecord): Kept =>
  types ? [number, cells, types] : [number, cells];

const toRecord = ([number, cells, types]: Kept): SheetRecord =>
  types ? { number, cells, types: types.map((type) => type ?? undefined) } : { number, cells };

/** A table's records that are not blank. After one whole pass they are read back from disk, which beats parsing. */
export class ParsedOnce {
  private readonly batches = new TemporaryBlocks<[bytes: number, records: Kept[]]>();
  private isWhole = false;

  constructor(private readonly table: Pick<Table, 'records'>) {}

  records(onBytes: OnBytes): AsyncIterable<SheetRecord[]> {
    return this.isWhole ? this.readBack(onBytes) : this.parse(onBytes);
  }

  close(): void {
    this.isWhole = false;
    this.batches.clear();
  }

  private async *parse(onBytes: OnBytes): AsyncGenerator<SheetRecord[]> {
    this.batches.clear();
    let [bytes, isKeeping] = [0, true];
    for await (const records of this.table.records((read) => onBytes((bytes = read)))) {
      const batch = records.filter(({ cells }) => cells.some(isFilled));
      isKeeping &&= this.keep(bytes, batch);
      yield batch;
    }
    this.isWhole = isKeeping;
  }

  private keep(bytes: number, batch: SheetRecord[]): boolean {
    try {
      this.batches.push([bytes, batch.map(toKept)]);
      return true;
    } catch {
      // Without temporary space, each pass parses the file.
      this.batches.clear();
      return false;
    }
  }

  private async *readBack(onBytes: OnBytes): AsyncGenerator<SheetRecord[]> {
    for (let index = 0; index < this.batches.length; index++) {
      const [bytes, records] = this.batches.at(index);
      onBytes(bytes);
      yield records.map(toRecord);
      // A small file is read on the request thread.
      await nextTurn();
    }
  }
}
