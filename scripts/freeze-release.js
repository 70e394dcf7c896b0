// Records what later versions must go on accepting: the schema, and a store of the newest format on each engine.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { dataTables } from '../dist/db/copy-store.js';
import { MIGRATIONS } from '../dist/db/migrate.js';
import { openDatabase } from '../dist/db/open-database.js';
import { createApp } from '../dist/index.js';
import { DEFAULT_SETTINGS } from '../dist/config/settings.js';
import { startCluster } from './postgres-cluster.js';

const adminKey = 'only-for-the-frozen-store';
const STAMPS = 'id version createdAt updatedAt';
const ADDRESS = '{ street city state postalCode country }';
const READ_ALL = `{
  users(first: 100, sort: { field: NAME }) { nodes { ${STAMPS} email name age role username bio isActive addresses ${ADDRESS} } }
  products(first: 100, sort: { field: CATEGORY, direction: DESC }) { facets { tags { value count } } nodes {
    ${STAMPS} name price costPrice description sku category tags stockCount isAvailable metadata images { url alt }
    variants { id name sku price stockCount } reviews { nodes { ${STAMPS} text rating authorName } } } }
  orders { nodes { ${STAMPS} userId userName userEmail status total shippingAddress ${ADDRESS} billingAddress ${ADDRESS}
    items { productId variantId name variantName sku unitPrice quantity } } }
  apiKeys { id name access createdAt }
  searched: products(filter: { search: "CREME", category: "kitchen" }) { nodes { id } }
  abroad: users(filter: { country: "gb", role: "BUYER" }) { nodes { id } }
}`;

/** Fills every table, and gives requests with the answers that show each is still understood. */
async function fill(url) {
  const exchanges = [];
  async function send(token, query, headers) {
    const authorization = token && { authorization: `Bearer ${token}` };
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...authorization, ...headers },
      body: JSON.stringify({ query }),
    });
    return response.json();
  }
  const change = async (token, field) => Object.values((await send(token, `mutation { ${field} }`)).data)[0];
  const record = async (token, query, headers) =>
    exchanges.push({ token, query, headers, answer: await send(token, query, headers) });
  const logIn = (email) => `logIn(email: "${email}", password: "Frozen 123")`;
  const address = '{ street: "2 Rue Neuve", city: "Liège", state: "WAL", postalCode: "4000", country: "BE" }';

  await change(
    adminKey,
    'createUser(input: { email: "frozen@example.com", name: "Frozen Üser", age: 40, username: "Kept_1", bio: "Kept", password: "Frozen 123" }) { id }',
  );
  const { token } = await change(undefined, `${logIn('frozen@example.com')} { token }`);
  const reader = await change(adminKey, 'createApiKey(name: "reports", access: READER) { token }');
  const importCap =
    'importProducts(csv: "Handle,Title,Variant Price,Image Src,Image Alt Text\\ncap,Cap,9.50,https://example.com/cap.jpg,A cap") { created updated }';
  await change(adminKey, importCap);
  const apron = (await send(token, '{ productBySku(sku: "APRON-1") { id variants { id } } }')).data
    .productBySku;
  const line = `productId: "${apron.id}", variantId: "${apron.variants[1].id}", quantity: 2`;
  await change(token, `addToCart(${line}) { total }`);
  await send(undefined, `mutation { ${logIn('locked@example.com')} { token } }`);

  await record(
    token,
    `mutation { createOrder(input: { items: { ${line} }, shippingAddress: ${address}, billingAddress: ${address} }) { id } }`,
    { 'idempotency-key': 'frozen' },
  );
  await record(reader.token, READ_ALL);
  await record(token, '{ me { email } cart { total items { productId variantId quantity } } }');
  await record(adminKey, `mutation { ${importCap} }`);
  await record(undefined, `mutation { ${logIn('frozen@example.com')} { user { id } } }`);
  await record(undefined, `mutation { ${logIn('locked@example.com')} { token } }`);
  return exchanges;
}

async function requireEveryTableFilled(dataDir) {
  const { db, close } = await openDatabase({ ...DEFAULT_SETTINGS, dataDir });
  for (const table of await dataTables(db)) {
    if ((await db.raw(`select 1 from ${table} limit 1`)).length === 0)
      throw new Error(`Add a request to fill() that writes to ${table}.`);
  }
  await close();
}

async function freezeStore(stem) {
  const dataDir = mkdtempSync(join(tmpdir(), 'stockroom-freeze-'));
  const stockroom = (...args) =>
    execFileSync(process.execPath, ['dist/cli/main.js', ...args, '--data-dir', dataDir]);
  const cluster = await startCluster();
  try {
    const app = await createApp({
      dataDir,
      adminKey,
      port: 0,
      demo: true,
      logLevel: 'silent',
      maxFailedLogins: 1,
    });
    const exchanges = await fill(await app.listen()).finally(app.close);
    await requireEveryTableFilled(dataDir);
    stockroom('backup', join(dataDir, 'frozen.db'));
    stockroom('copy', '--to', cluster.url);
    const dump = execFileSync('pg_dump', ['--inserts', '--no-owner', cluster.url], { encoding: 'utf8' });
    // Comments name the machine's build, and backslash commands are psql's own.
    writeFileSync(`${stem}.postgres.sql.gz`, gzipSync(dump.replace(/^(--|\\).*\n/gm, '')));
    writeFileSync(`${stem}.db.gz`, gzipSync(readFileSync(join(dataDir, 'frozen.db'))));
    writeFileSync(`${stem}.json`, `${JSON.stringify({ frozenAt: Date.now(), adminKey, exchanges })}\n`);
  } finally {
    cluster.remove();
    rmSync(dataDir, { recursive: true });
  }
}

copyFileSync('schema.graphql', 'tests/released/schema.graphql');
const stem = `tests/released/${Object.keys(MIGRATIONS).at(-1)}`;
if (!existsSync(`${stem}.json`)) await freezeStore(stem);
