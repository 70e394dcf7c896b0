import { expect, test } from 'vitest';
import { file, importFresh } from '../support/sheet.js';

test.each([
  [
    'German',
    'Artikel-Nr.;Artikelname;VK brutto;EK netto;Lagermenge;Warengruppe;Beschreibung;Strichcode;Aktiv',
    'nein',
  ],
  [
    'French',
    'Réf.;Libellé;Prix de vente TTC;Prix d’achat HT;Qté en stock;Famille;Descriptif;Code-barres;Actif',
    'non',
  ],
  [
    'Spanish',
    'Código;Producto;PVP;Precio de compra;Existencias;Categoría;Descripción;Código de barras;Activo',
    'no',
  ],
  [
    'Italian',
    'Codice articolo;Nome prodotto;Prezzo di vendita;Costo;Giacenza;Categoria;Descrizione;Codice a barre;Attivo',
    'falso',
  ],
  [
    'Dutch',
    'Artikelnr.;Productnaam;Verkoopprijs;Inkoopprijs;Voorraad;Productgroep;Omschrijving;Streepjescode;Actief',
    'onwaar',
  ],
  [
    'Portuguese',
    'Referência;Produto;Preço de venda;Preço de custo;Estoque;Categoria;Descrição;Código de barras;Ativo',
    'não',
  ],
])('products under headers in %s have every column read', async (_, header, no) => {
  const fields = 'sku name price costPrice stockCount category description barcode isAvailable';
  const { report, outcome } = await importFresh(
    'products',
    file(header, `J1;Jug;4,50;2,00;6;Kitchen;Tall;0123;${no}`),
    fields,
  );
  expect(report.columns.map(({ field }) => field).join(' ')).toBe(fields);
  expect(Object.values(outcome.stored[0])).toEqual([
    'J1',
    'Jug',
    4.5,
    2,
    6,
    'Kitchen',
    'Tall',
    '0123',
    false,
  ]);
});

test('twin headers are refused, and chosen by their numbers', async () => {
  const csv = file('Spring list', 'SKU,Name,Price,Price,', 'J1,Jug,4.00,5.00,8');
  const { report, app } = await importFresh('products', csv, 'name');
  expect(report.detail).toMatchObject([
    { loc: ['row', 2, 'price'], msg: expect.stringContaining("--map '#4=price'") },
  ]);
  expect((await app.upload('products', csv, 'map=%239%3Dprice')).detail[0].loc).toEqual(['map', 0, 'header']);
  expect((await app.upload('products', csv, 'map=%234%3Dprice&map=%235%3DstockCount')).columns).toEqual([
    { header: 'SKU', field: 'sku' },
    { header: 'Name', field: 'name' },
    { header: 'Price', field: null },
    { header: 'Price', field: 'price' },
    { header: 'column 5', field: 'stockCount' },
  ]);
  expect(await app.all('products', 'price stockCount')).toEqual([{ price: 5, stockCount: 8 }]);
});

test.each([
  ['a second price', 'Sale price', '3.00', {}, ['row.1.price assumed']],
  ['an empty second price', 'Sale price', '', {}, []],
  ['counts under "Available"', 'Available', '30', { stockCount: 30 }, ['row.1.stockCount assumed']],
  ['a second count', 'Stock,Quantity', '3,8', { stockCount: 3 }, ['row.1.stockCount assumed']],
  [
    'a stocktake beside the old count',
    'On hand,Counted',
    '3,8',
    { stockCount: 3 },
    ['row.1.stockCount assumed'],
  ],
  ['"New stock" beside the old', 'Stock,New stock', '3,8', { stockCount: 3 }, ['row.1.stockCount assumed']],
  ['"Available" beside a count', 'On hand,Available', '8,3', { stockCount: 8 }, ['row.1.stockCount assumed']],
  ['"New price" beside the old', 'New price', '5.00', {}, ['row.1.price assumed']],
  ['"Published"', 'Published', 'no', { isAvailable: false, isPublished: false }, []],
  ['"isPublished"', 'isPublished', 'no', { isPublished: false }, []],
  ['dates under "Received"', 'Received', '2026-03-01', {}, []],
  ['counts under "Received"', 'Received', '+7', { stockCount: 7 }, []],
  ['file names under "Foto"', 'Foto', 'jug.jpg', {}, ['row.1.images dropped']],
  ["another program's version", 'Version', '2.1 beta', {}, []],
])('a column of %s is read by what it holds', async (_, header, cell, differences, warnings) => {
  const usual = { price: 4, stockCount: 0, isAvailable: true, isPublished: true };
  const csv = file(`SKU,Name,Price,${header}`, `J1,Jug,4.00,${cell}`);
  expect((await importFresh('products', csv, Object.keys(usual).join(' '))).outcome).toEqual({
    problems: [],
    warnings,
    stored: [{ ...usual, ...differences }],
  });
});

test('"Received" beside a count is not added to it, and numbered columns are merged', async () => {
  const csv = file(
    'SKU,Name,Price,Stock,Received,Tag 1,Tag 2,Image 1,Image 2',
    'J1,Jug,4,9,3,blue,tall,,https://example.com/j.jpg',
  );
  expect((await importFresh('products', csv, 'stockCount tags images { url }')).outcome).toEqual({
    problems: [],
    warnings: ['row.1.stockChange dropped'],
    stored: [{ stockCount: 9, tags: ['blue', 'tall'], images: [{ url: 'https://example.com/j.jpg' }] }],
  });
});

test('"Item #" is a SKU, and a description names a new product only where nothing else does', async () => {
  const [header, fields] = ['Item #,Description,Price', 'sku name description'];
  const { app, outcome } = await importFresh('products', file(header, 'J1,Jug,4'), fields);
  expect(outcome).toEqual({
    problems: [],
    warnings: ['row.2.name assumed'],
    stored: [{ sku: 'J1', name: 'Jug', description: 'Jug' }],
  });
  expect((await app.upload('products', file(header, 'J1,Tall and blue,4'))).warnings).toEqual([]);
  expect(await app.all('products', fields)).toEqual([
    { sku: 'J1', name: 'Jug', description: 'Tall and blue' },
  ]);
  const { detail } = await app.upload('products', file(`${header},Navn`, 'J2,Wide,4,Jar'));
  expect(detail.map(({ loc }) => loc.join('.'))).toEqual(['row.1.name', 'row.2.sku']);
});
