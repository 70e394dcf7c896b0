// Other languages and older forms of the exports in shop-exports.ts, written in the same way.

const PICTURE = 'https://example.com/a.jpg';

export const OTHER_FORMS = [
  {
    layout: 'Etsy',
    form: 'French headers and entities',
    rows: [
      'TITRE,PRIX,CODE_DEVISE,QUANTITÉ,IMAGE 1,NOM VARIATION 1,VALEURS VARIATION 1,RÉFÉRENCE',
      `Bol d&#39;&eacute;t&eacute;,12,EUR,0,${PICTURE},Mod&egrave;le,"5&quot;,R&D;",`,
    ],
    products: ["Bol d'été - 12×0, 1 image", '  5" - 12×0 Modèle=5"', '  R&D; - 12×0 Modèle=R&D;'],
    warnings: ['row.2.price assumed'],
  },
  {
    layout: 'Etsy',
    form: 'Italian headers',
    rows: [
      'TITOLO,PREZZO,CURRENCY_CODE,QUANTITÀ,IMMAGINE1,NOME VARIANTE 1,VALORI VARIANTE 1,SKU',
      `Tazza,9,EUR,0,${PICTURE},Colore,"Blu,Oro",T`,
    ],
    products: ['Tazza T 9×0, 1 image', '  Blu - 9×0 Colore=Blu', '  Oro - 9×0 Colore=Oro'],
    warnings: ['row.2.price assumed'],
  },
  {
    layout: 'Wix',
    form: 'a base price of 0',
    rows: [
      'handleId,fieldType,name,price,surcharge,productOptionName1,productOptionDescription1',
      'p,Product,Cards,0.0,,Pack,50;25',
      'p,Variant,,,30.0,,50',
      'p,Variant,,,18.5,,25',
    ],
    products: ['Cards - 18.5×0', '  50 - 30×0 Pack=50', '  25 - 18.5×0 Pack=25'],
    warnings: [],
  },
  {
    layout: 'Odoo',
    form: 'Italian labels',
    rows: [
      'External ID,Nome,Categoria,Prezzo di vendita,Quantità in possesso,Riferimento interno',
      '__export__.product_template_4,Molletta,__export__.product_category_2,2.0,40.0,M',
    ],
    products: ['Molletta M 2×40'],
    warnings: ['row.2.category dropped'],
  },
  {
    layout: 'Square',
    form: 'commas in categories, and twins among them',
    rows: [
      'Token,Item Name,Categories,Price',
      `T,Peg,"Pegs\\, pins (${'A'.repeat(24)}), Pegs\\, pins (${'B'.repeat(24)}), Home",2.00`,
    ],
    products: ['Peg - 2×0 in Pegs, pins [Home]'],
    warnings: [],
  },
  {
    layout: 'Magento',
    form: "version 1's headers",
    rows: [
      'sku,_store,_attribute_set,name,price,qty,status',
      'PEG,,Default,Peg,2.0000,4.0000,2',
      ',de,,Klammer,,,',
    ],
    products: ['Peg PEG 2×4 unavailable unpublished'],
    warnings: ['row.3.storeView dropped'],
  },
];
