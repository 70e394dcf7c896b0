import { startCluster } from '../../scripts/postgres-cluster.js';
import { DEFAULT_SETTINGS } from '../../dist/config/settings.js';
import { MIGRATIONS } from '../../dist/db/migrate.js';
import { connect, openDatabase } from '../../dist/db/open-database.js';
import { idOf, productAt } from '../data.js';
import { printTable } from '../report.js';
import { emptyPlace, SMALL } from '../stores.js';

const SIZES = ['S', 'M', 'L'];

function oldRow(index) {
  const { id, name, sku, price, category, stockCount } = productAt(index);
  const variants = SIZES.map((size, place) => ({
    id: idOf(SMALL + index * SIZES.length + place),
    name: size,
    sku: `${sku}-${size}`,
    price: null,
    stockCount,
  }));
  const key = category.toLowerCase();
  return {
    ...{ id, version: 1, created_at: 0, updated_at: 0, name, name_sort: name.toLowerCase() },
    ...{ sku, sku_key: sku.toLowerCase(), price: Math.round(price * 100), is_available: 1 },
    ...{ category, category_key: key, category_sort_asc: `1${key}`, category_sort_desc: `1${key}` },
    ...{
      tags: '[]',
      images: '[]',
      variants: JSON.stringify(variants),
      stock_count: stockCount * SIZES.length,
    },
    search_text: `${name}\n${sku}\n${category}`.toLowerCase(),
  };
}

async function secondsToUpgrade(place) {
  const settings = { ...DEFAULT_SETTINGS, ...place };
  const old = await connect(settings);
  await old.db.write(async (tx) => {
    await tx.raw('create table migrations (name text not null primary key)');
    await MIGRATIONS['001-initial'](tx);
    await tx.insert('migrations', [{ name: '001-initial' }]);
    await tx.insert(
      'products',
      Array.from({ length: SMALL }, (_, index) => oldRow(index)),
    );
  });
  await old.close();

  const start = performance.now();
  const { db, close } = await openDatabase(settings);
  const seconds = (performance.now() - start) / 1000;
  const [{ count }] = await db.raw('select count(*) as count from stock_movements');
  if (count !== SMALL * SIZES.length) throw new Error(`The ledger has ${count} movements.`);
  await close();
  return seconds;
}

export async function migration() {
  const cluster = await startCluster();
  try {
    const rows = [
      ['SQLite', await secondsToUpgrade(emptyPlace())],
      ['PostgreSQL', await secondsToUpgrade({ ...emptyPlace(), databaseUrl: cluster.url })],
    ];
    printTable(
      `Upgrading ${SMALL} products of three variants from the first format`,
      ['Engine', 'Seconds'],
      rows,
    );
  } finally {
    cluster.remove();
  }
}
