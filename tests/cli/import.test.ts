import { expect, test } from 'vitest';
import { KETTLES, lines, SHOPIFY, shopWith } from '../features/transfers/import-support.js';
import { runCommand } from '../support/process.js';

test('import shows what changes, then its warnings, and how to undo it', async () => {
  const shop = await shopWith(KETTLES);
  const input = lines(
    SHOPIFY,
    'kettle,Kettle,Volume,1 l,K-1,30,6',
    'kettle,,,2 l,K-2,30,3',
    'pan,Pan,Title,Default Title,P,12.5,1',
  );
  const { code, stderr } = await runCommand(['import', 'products', '-', '--missing-variants', 'remove'], {
    place: shop.place,
    input,
  });
  const [{ id }] = (await shop.get('{ changeSets(last: 1) { nodes { id } } }')).nodes;
  expect([code, stderr.split('\n')]).toEqual([
    0,
    [
      'Layout: Shopify',
      'row\trecord\tfield\tfrom\tto',
      '2\tKettle\t1 l: stockCount\t2\t6',
      "2\tKettle\t2 l: price\t35.00\tthe product's",
      '2\tKettle\t3 l (removed)\tK-3, 4 in stock\t',
      '4\tPan\t(new)\t\tP, 12.50, 1 in stock',
      'row\tcolumn\tvalue\twarning',
      '2\tvariants\t3 l\tDoes not list a stored variant, which was removed with its stock',
      '1 created, 1 updated, 0 skipped.',
      `To take it back: stockroom undo ${id}`,
      '',
    ],
  ]);
});
