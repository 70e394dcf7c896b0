import Fastify from 'fastify';
import { COLUMNS, openFile, port, toProduct, userRow } from './shared.js';

const file = openFile();
const userColumns = Object.keys(userRow({ name: '' }));
const byId = file.prepare(`select ${COLUMNS} from products where id = ?`);
const page = file.prepare(
  `select ${COLUMNS} from products where category_key = ? and price >= ? order by price, id limit 50`,
);
const insert = file.prepare(
  `insert into users (${userColumns}) values (${userColumns.map((name) => `@${name}`)}) returning id, email`,
);

await Fastify()
  .post('/product', ({ body }) => ({ data: { product: toProduct(byId.get(body.id)) } }))
  .post('/page', ({ body }) => ({
    data: { products: { nodes: page.all(body.category.toLowerCase(), body.minPrice * 100).map(toProduct) } },
  }))
  .post('/createUser', ({ body }) => ({ data: { createUser: insert.get(userRow(body.input)) } }))
  .listen({ host: '127.0.0.1', port });
