import { columnTypes, type Migration, runAll } from './migration.js';

export const shopIds: Migration = (tx) => {
  const { uuid, text, compact } = columnTypes(tx);
  return runAll(tx, [
    // No foreign keys: a product that an undo restores is found again.
    `create table shop_ids (shop ${text} not null, shop_id ${text} not null, product_id ${uuid} not null,
       variant_id ${uuid}, primary key (shop, shop_id, product_id)) ${compact}`,
    'create index shop_ids_product on shop_ids (product_id)',
  ]);
};
