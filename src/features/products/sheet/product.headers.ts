import type { Layout, Vocabulary } from '../../../sheets/layout.js';

// To read another shop's export, add its header names below, or a layout if its headers or cells mean
// something of their own.

const negativeAsZero = (text: string) => (text.startsWith('-') ? '0' : text);
const zeroAsEmpty = (text: string) => (/^0+([.,]0+)?$/.test(text) ? '' : text);

const SHOPIFY: Layout = {
  name: 'Shopify',
  signatures: [
    ['handle', 'variantprice'],
    ['handle', 'variantsku'],
    ['handle', 'option1value'],
    ['urlhandle', 'title'],
  ],
  names: {
    handle: ['handle', 'urlhandle'],
    sku: ['variantsku'],
    price: ['variantprice'],
    stockCount: ['variantinventoryqty'],
    category: ['type'],
    isAvailable: ['status', 'published', 'publishedononlinestore'],
  },
  cells: {
    sku: (text) => text.replace(/^'/, ''),
    stockCount: negativeAsZero,
    costPrice: zeroAsEmpty,
    isAvailable: (text) => text.replace(/^unlisted$/i, 'active'),
  },
};

const WOOCOMMERCE: Layout = {
  name: 'WooCommerce',
  signatures: [
    ['type', 'regularprice', 'parent'],
    ['type', 'regularprice', 'published'],
  ],
  names: {
    stockCount: ['stock'],
    option1: ['attribute1value'],
    option2: ['attribute2value'],
    option3: ['attribute3value'],
  },
  cells: {
    // A variation says "parent" when the parent keeps the stock.
    stockCount: (text) => (text === 'parent' ? '' : negativeAsZero(text)),
    isAvailable: (text) => text.replace(/^(-1|2)$/, 'draft'),
    description: (text) => text.replace(/\\\\n|\\n/g, (escape) => (escape === '\\n' ? '\n' : '\\n')),
    categories: (text) =>
      JSON.stringify(
        text
          .split(/(?<!\\),/)
          .map((name) => name.replaceAll('\\,', ',').trim())
          .filter(Boolean),
      ),
  },
};

const MAGENTO: Layout = {
  name: 'Magento',
  signatures: [
    ['sku', 'attributeset'],
    ['sku', 'attributesetcode'],
  ],
  // Its images are paths on the shop's own disk.
  names: { categories: ['categories', 'category'], isAvailable: ['productonline'], images: [] },
  cells: { stockCount: negativeAsZero, isAvailable: (text) => text.replace(/^2$/, 'disabled') },
};

const PRESTASHOP: Layout = {
  name: 'PrestaShop',
  signatures: [['taxrulesid', 'name']],
  names: { price: ['pricetaxexcludedorpricetaxincluded', 'pricetaxexcluded', 'pricetaxincluded'] },
  cells: { stockCount: negativeAsZero, costPrice: zeroAsEmpty },
};

export const PRODUCT_VOCABULARY: Vocabulary = {
  columns: {
    id: { kind: 'text', names: ['productid', 'uuid'] },
    handle: { kind: 'text' },
    parent: { kind: 'text', names: ['parentsku'] },
    name: {
      kind: 'text',
      names: [
        'title',
        'productname',
        'producttitle',
        'itemname',
        'product',
        'item',
        'bezeichnung',
        'produktname',
        'artikel',
        'nom',
        'nombre',
        'nome',
        'naam',
      ],
    },
    price: {
      kind: 'money',
      names: [
        'regularprice',
        'unitprice',
        'retailprice',
        'sellingprice',
        'productprice',
        'salesprice',
        'listprice',
        'defaultprice',
        'saleprice',
        'preis',
        'verkaufspreis',
        'prix',
        'precio',
        'prezzo',
        'prijs',
        'preco',
      ],
    },
    // Not "Wholesale price": to some shops that is a cost, and to others what resellers pay.
    costPrice: {
      kind: 'money',
      names: ['cost', 'costperitem', 'unitcost', 'purchaseprice', 'standardcost', 'einkaufspreis'],
    },
    sku: {
      kind: 'text',
      names: [
        'productsku',
        'itemsku',
        'productcode',
        'productcodesku',
        'itemcode',
        'reference',
        'internalreference',
        'itemnumber',
        'articlenumber',
        'partnumber',
        'productnumber',
        'stockcode',
        'code',
        'artikelnummer',
        'referencia',
      ],
    },
    description: {
      kind: 'text',
      names: [
        'body',
        'bodyhtml',
        'productdescription',
        'longdescription',
        'shortdescription',
        'beschreibung',
        'descripcion',
        'descrizione',
      ],
    },
    category: {
      kind: 'text',
      names: ['categoryname', 'productcategory', 'kategorie', 'categorie', 'categoria'],
    },
    categories: { kind: 'text' },
    tags: { kind: 'text', names: ['tag', 'producttags', 'keywords', 'labels'] },
    stockCount: {
      kind: 'integer',
      names: [
        'stock',
        'qty',
        'quantity',
        'stockquantity',
        'stockqty',
        'unitsinstock',
        'quantityinstock',
        'inventory',
        'inventoryquantity',
        'inventoryqty',
        'stocklevel',
        'currentstock',
        'currentstocklevel',
        'onhand',
        'quantityonhand',
        'qtyonhand',
        'instock',
        'bestand',
        'lagerbestand',
        'menge',
        'quantite',
        'cantidad',
        'voorraad',
      ],
    },
    isAvailable: {
      kind: 'flag',
      names: ['available', 'active', 'isactive', 'published', 'enabled', 'visible', 'aktiv', 'verfugbar'],
    },
    discontinued: { kind: 'flag' },
    images: { kind: 'text', names: ['imageurls', 'imagesrc', 'imageurl', 'productimageurl', 'image'] },
    imageAlt: { kind: 'text', names: ['imagealttext', 'alttext'] },
    metadata: { kind: 'text' },
    variants: { kind: 'text' },
    variantName: { kind: 'text', names: ['variant', 'varianttitle', 'variation', 'variationname'] },
    variantSku: { kind: 'text' },
    variantPrice: { kind: 'money' },
    variantStock: {
      kind: 'integer',
      names: ['variantstockcount', 'variantqty', 'variantquantity', 'variantinventoryqty'],
    },
    variantImage: { kind: 'text', names: ['variantimageurl'] },
    optionName: { kind: 'text', names: ['option1name'] },
    option1: { kind: 'text', names: ['option1value', 'optionvalue1', 'optionvalue', 'option'] },
    option2: { kind: 'text', names: ['option2value', 'optionvalue2'] },
    option3: { kind: 'text', names: ['option3value', 'optionvalue3'] },
    color: { kind: 'text', names: ['colour', 'farbe'] },
    size: { kind: 'text', names: ['grosse'] },
  },
  layouts: [SHOPIFY, WOOCOMMERCE, MAGENTO, PRESTASHOP],
};
