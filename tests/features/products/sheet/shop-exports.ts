// Each product is written as "name sku price×stock", then whatever is unusual, and its variants below it.

const PICTURE = 'https://example.com/a.jpg';

export const SHOP_EXPORTS = [
  {
    layout: 'Shopify',
    form: 'current headers',
    rows: [
      'Title,URL handle,Type,Status,Published on online store,SKU,Barcode,Option1 name,Option1 value,Option2 name,Option2 value,Price,Inventory quantity,Product image URL,Size (product.metafields.shopify.size)',
      `Vest,vest,Wear,active,TRUE,V-1,'0011,Size,S,Lining,-,15.00,2,${PICTURE},s; m`,
      ',vest,,,,V-2,0012,,M,,Wool,17.00,-1,,',
      'Peg,peg,,draft,TRUE,PEG,0013,Title,Default Title,,,2.00,40,,',
      'Pin,pin,,active,FALSE,PIN,,Title,Default Title,,,1.00,9,,',
    ],
    products: [
      'Vest - 15×2 in Wear, 1 image',
      '  S / - V-1 15×2 #0011 Size=S Lining=-',
      '  M / Wool V-2 17×0 #0012 Size=M Lining=Wool',
      'Peg PEG 2×40 #0013 unavailable unpublished',
      'Pin PIN 1×9 unpublished',
    ],
    warnings: ['row.3.stockCount assumed'],
  },
  {
    layout: 'Shopify',
    form: 'custom types',
    rows: [
      'Handle,Title,Standardized Product Type,Custom Product Type,Variant SKU,Variant Price',
      'peg,Peg,Home > Laundry,Pegs,PEG,2.00',
    ],
    products: ['Peg PEG 2×0 in Pegs'],
    warnings: [],
  },
  {
    layout: 'WooCommerce',
    form: 'English',
    rows: [
      'ID,Type,SKU,"GTIN, UPC, EAN, or ISBN",Name,Published,In stock?,Stock,Sale price,Regular price,Tags,Parent,Attribute 1 name,Attribute 1 value(s),Attribute 4 name,Attribute 4 value(s)',
      '1,variable,HOSE,,Hose,1,1,12,,,"long\\, green",,Maker,Acme,Length,"2\\,5 m, 5 m"',
      '2,variation,H-1,0011,Hose - 2.5,0,1,3,,1,,HOSE,,,Length,"2\\,5 m"',
      '3,variation,H-2,,Hose - 5,1,1,parent,8,9,,id:1,,,Length,5 m',
      "4,variable,,,Tap,'-1,1,,,,,,Bore,Wide,,",
      "5,variation,,,Tap - Wide,'-1,1,2,,6,,id:4,Bore,Wide,,",
    ],
    products: [
      'Hose HOSE 9×3 [long, green]',
      '  2,5 m H-1 1×3 #0011 unavailable Length=2,5 m',
      '  5 m H-2 9×0 Length=5 m',
      'Tap - 6×2 unavailable unpublished',
      '  Wide - 6×2 Bore=Wide',
    ],
    warnings: ['row.1.price assumed', 'row.2.stockCount dropped', 'row.4.stockCount dropped'],
  },
  ...Object.entries({
    German:
      'ID,Typ,Artikelnummer,Name,Veröffentlicht,Vorrätig?,Lager,Regulärer Preis,Kategorien,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e)',
    French:
      'ID,Type,UGS,Nom,Publié,En stock ?,Stock,Tarif régulier,Catégories,Parent,Nom de l’attribut 1,Valeur(s) de l’attribut 1',
    Spanish:
      'ID,Tipo,SKU,Nombre,Publicado,¿Existencias?,Inventario,Precio normal,Categorías,Superior,Nombre del atributo 1,Valor(es) del atributo 1',
    Italian:
      "ID,Tipo,SKU,Nome,Pubblicato,In stock?,Magazzino,Prezzo di listino,Categorie,Genitore,Nome dell'attributo 1,Valore dell'attributo 1",
    Dutch:
      'ID,Type,SKU,Naam,Gepubliceerd,Op voorraad?,Voorraad,Reguliere prijs,Categorieën,Hoofd,Attribuut 1 naam,Attribuut 1 waarde(n)',
    Portuguese:
      'ID,Tipo,SKU,Nome,Publicado,Em estoque?,Estoque,Preço,Categorias,Ascendente,Nome do atributo 1,Valores do atributo 1',
  }).map(([form, header]) => ({
    layout: 'WooCommerce',
    form,
    rows: [
      header,
      '1,variable,V,Vest,1,1,,,"Wear, New",,Size,S',
      '2,variation,V-1,Vest - S,1,1,3,"15,50",,V,Size,S',
    ],
    products: ['Vest V 15.5×3 in Wear [New]', '  S V-1 15.5×3 Size=S'],
    warnings: [],
  })),
  {
    layout: 'Magento',
    form: 'configurable products and store views',
    rows: [
      'sku,store_view_code,attribute_set_code,product_type,name,product_online,price,qty,configurable_variations,configurable_variation_labels',
      'V-1,,Top,simple,Vest-S-Red,1,15.000000,2.0000,,',
      'PEG,,Default,simple,Peg,2,2.000000,40.0000,,',
      'PEG,de,Default,simple,Klammer,,,,,',
      'V,,Top,configurable,Vest,1,,0.0000,"sku=V-1,size=S,main_color=Red|sku=V-2,size=M,main_color=Red, dark",main_color=Colour',
      'V-2,,Top,simple,Vest-M-Red,2,17.000000,3.0000,,',
    ],
    products: [
      'Vest V 15×5',
      '  S / Red V-1 15×2 Size=S Colour=Red',
      '  M / Red, dark V-2 17×3 unavailable Size=M Colour=Red, dark',
      'Peg PEG 2×40 unavailable unpublished',
    ],
    warnings: ['row.4.storeView dropped'],
  },
  {
    layout: 'PrestaShop',
    form: 'catalogue list',
    rows: [
      'Product ID;Image;Name;Reference;Category;"Price (tax excl.)";"Price (tax incl.)";Quantity;Status',
      `1;${PICTURE};Peg;;Laundry;2.500000;3.00;-2;0`,
    ],
    products: ['Peg - 2.5×0 unavailable unpublished in Laundry, 1 image'],
    warnings: ['row.1.price assumed', 'row.2.stockCount assumed'],
  },
  {
    layout: 'Square',
    form: 'two locations',
    rows: [
      'Token,Item Name,Variation Name,SKU,Categories,GTIN,Price,Archived,Option Name 1,Option Value 1,Current Quantity Yard,New Quantity Yard,Price Yard,Current Quantity Van,New Quantity Van',
      'A1,Vest,Small,,"Wear (AAAAAAAAAAAAAAAAAAAAAAA2), New",,15.00,N,Size,Small,2,,,1,',
      'A2,Peg,Regular,,,0013,2.00,Y,,,40,30,,5,',
      'A3,Vest,Large,,,,17.00,N,Size,Large,,,,3,',
      'A4,Peg,Regular,,,,3.00,N,,,,,,,',
    ],
    products: [
      'Vest - 15×6 in Wear [New]',
      '  Small - 15×3 Size=Small',
      '  Large - 17×3 Size=Large',
      'Peg - 2×35 #0013 unpublished',
      'Peg - 3×0',
    ],
    warnings: [],
  },
  {
    layout: 'Wix',
    form: 'surcharges',
    rows: [
      'handleId,fieldType,name,productImageUrl,collection,sku,price,surcharge,visible,inventory,productOptionName1,productOptionDescription1',
      'product_1,Product,Vest,aa11_bb22~mv2.jpg;aa11_cc33~mv2.png,Wear;New,,15.1,,true,0,Color,"#ff0000:Red;rgb(0,0,255):Blue"',
      'product_1,Variant,,,,,,0.2,true,2,,#ff0000:Red',
      'product_1,Variant,,,,,,-1.0,false,OutOfStock,,"rgb(0,0,255):Blue"',
      'product_2,Product,Peg,,,PEG,2.0,,false,InStock,Wood,Ash;Oak',
    ],
    products: [
      'Vest - 15.1×2 in Wear [New], 2 images',
      '  Red - 15.3×2 Color=Red',
      '  Blue - 14.1×0 unavailable Color=Blue',
      'Peg PEG 2×0 unpublished',
    ],
    warnings: ['row.2.images assumed', 'row.5.stockCount dropped', 'row.5 dropped'],
  },
  {
    layout: 'Wix',
    form: 'media rows',
    rows: [
      'handle,fieldType,name,visible,media,price,inventory,sku,productOptionName1,productOptionChoices1',
      'Product_1,PRODUCT,Vest,TRUE,,,,,Size,S;M',
      'Product_1,VARIANT,,TRUE,,15,2,V-1,Size,S',
      'Product_1,VARIANT,,TRUE,,17,3,V-2,Size,M',
      `Product_1,MEDIA,,,${PICTURE},,,,,`,
    ],
    products: ['Vest - 15×5, 1 image', '  S V-1 15×2 Size=S', '  M V-2 17×3 Size=M'],
    warnings: [],
  },
  {
    layout: 'BigCommerce',
    form: 'default',
    rows: [
      'Product ID,Code,Name,Retail Price,Calculated Price,Product Visible,Stock Level,Category Details,Images',
      `7,PEG,Peg,9.00,2.00,N,40,"Category Name: Pegs, Category Path: Home/Pegs|Category Name: New, Category Path: New","Product Image File: a.jpg, Product Image URL: ${PICTURE}|Product Image File: b.jpg, Product Image URL: ${PICTURE}?2"`,
    ],
    products: ['Peg PEG 2×40 unpublished in Pegs [New], 2 images'],
    warnings: [],
  },
  {
    layout: 'BigCommerce',
    form: 'Bulk Edit',
    rows: [
      'Item Type,Product ID,Product Name,Product Code/SKU,Price,Retail Price,Allow Purchases?,Product Visible?,Track Inventory,Current Stock Level,Category',
      'Product,7,Vest,V,15.00,30.00,Y,Y,by option,5,Wear;New',
      '  SKU,7,"[RB]Size=S,[CS]Color=Red:#ff0000",V-1,,,,,,2,',
      '  SKU,8,"[RB]Size=M,[CS]Color=Red:#ff0000",V-2,,,,,,3,',
      '  Rule,1,,V-2,[ADD]2.00,,Y,Y,,,',
      '  Rule,2,[RB]Size=S,,[ADD]10%,,Y,Y,,,',
    ],
    products: [
      'Vest V 15×5 in Wear [New]',
      '  S / Red V-1 15×2 Size=S Color=Red',
      '  M / Red V-2 17×3 Size=M Color=Red',
    ],
    warnings: ['row.6 dropped'],
  },
  {
    layout: 'BigCommerce',
    form: 'current',
    rows: [
      'Item,ID,Name,SKU,Options,Inventory Tracking,Current Stock,Price,Categories,UPC/EAN,Is Visible,Internal Image URL (Export),Image URL (Import)',
      'Product,7,Vest,V,,product,5,15.00,23;18,0,TRUE,,',
      'Variant,7,,V-1,Type=Rectangle|Name=Size|Value=SType=Swatch|Name=Color|Value=Red[#ff0000],,0,,,0011,,,',
      'Variant,8,,V-2,Type=Rectangle|Name=Size|Value=MType=Swatch|Name=Color|Value=Red[#ff0000],,0,17.00,,0,,,',
      `Image,8,,,,,,,,,,${PICTURE},`,
      'Product,8,Peg,PEG,,none,0,2.00,23,,FALSE,,',
    ],
    products: [
      'Vest V 15×0, 1 image',
      '  S / Red V-1 15×0 #0011 Size=S Color=Red',
      '  M / Red V-2 17×0 Size=M Color=Red',
      'Peg PEG 2×0 unpublished',
    ],
    warnings: ['row.2.stockCount dropped', 'row.6.stockCount dropped'],
  },
  {
    layout: 'Etsy',
    form: 'variations',
    rows: [
      'TITLE,PRICE,CURRENCY_CODE,QUANTITY,IMAGE1,IMAGE2,VARIATION 1 NAME,VARIATION 1 VALUES,VARIATION 2 NAME,VARIATION 2 VALUES,SKU',
      `Peg,2.00,USD,40,${PICTURE},${PICTURE}?2,,,,,`,
      'Vest,15.00,USD,5,,,Size,"S,M",,,"V-1,V-2"',
      'Cap,8.00,USD,4,,,Size,"S,M",Color,"Red,Blue","C-1,C-2,C-3"',
    ],
    products: [
      'Peg - 2×40, 2 images',
      'Vest - 15×0',
      '  S V-1 15×0 Size=S',
      '  M V-2 15×0 Size=M',
      'Cap - 8×0',
      '  S / Red - 8×0 Size=S Color=Red',
      '  S / Blue - 8×0 Size=S Color=Blue',
      '  M / Red - 8×0 Size=M Color=Red',
      '  M / Blue - 8×0 Size=M Color=Blue',
    ],
    warnings: ['row.3.sku assumed', 'row.3.stockCount dropped', 'row.3.price assumed', 'row.4.sku dropped'],
  },
  {
    layout: 'Squarespace',
    form: 'variants',
    rows: [
      'Product ID [Non Editable],Variant ID [Non Editable],Title,SKU,Option Name 1,Option Value 1,Price,Sale Price,Stock,Categories,Visible,Hosted Image URLs',
      `p1,v1,Vest,V-1,Size,S,15.00,0.00,2,"/wear, /new",Yes,${PICTURE} ${PICTURE}?2`,
      ',v2,,V-2,Size,M,17.00,0.00,Unlimited,,,',
      'p2,v3,Peg,PEG,,,2.00,0.00,40,,No,',
    ],
    products: [
      'Vest - 15×2 in wear [new], 2 images',
      '  S V-1 15×2 Size=S',
      '  M V-2 17×0 Size=M',
      'Peg PEG 2×40 unpublished',
    ],
    warnings: ['row.3.stockCount dropped'],
  },
  {
    layout: 'Medusa',
    form: 'two currencies',
    options: 'map=Variant Price SEK=price',
    rows: [
      'Product Id,Product Handle,Product Title,Product Status,Product Thumbnail,Product Tag 1,Variant Title,Variant SKU,Variant Price EUR,Variant Price SEK,Variant Option 1 Name,Variant Option 1 Value,Product Image 1 Url',
      `,vest,Vest,proposed,${PICTURE},warm,S,V-1,1.5,15,Size,S,${PICTURE}`,
      `,vest,Vest,proposed,${PICTURE},warm,M,V-2,1.7,17,Size,M,${PICTURE}`,
      ',peg,Peg,published,,,Default variant,PEG,0.2,2,Default option,Default option value,',
    ],
    products: [
      'Vest - 15×0 unpublished [warm], 1 image',
      '  S V-1 15×0 Size=S',
      '  M V-2 17×0 Size=M',
      'Peg PEG 2×0',
    ],
    warnings: [],
  },
  {
    layout: 'Odoo',
    form: 'technical names',
    rows: [
      'id,name,default_code,barcode,list_price,standard_price,qty_available,sale_ok',
      '__export__.product_template_9,Peg,,0013,2.0,0.0,-3.0,False',
    ],
    products: ['Peg - 2×0 #0013 unavailable'],
    warnings: ['row.2.costPrice assumed', 'row.2.stockCount assumed'],
  },
  {
    layout: 'Product feed',
    form: 'item groups',
    rows: [
      '# Required | A unique ID,# Required | A title,# Required,# Required,# Required,# Optional,# Optional,# Optional,# Optional,# Optional,# Optional,# Optional',
      'id,title,availability,price,image_link,additional_image_link,item_group_id,size,gtin,quantity_to_sell_on_facebook,product_tags[0],product_tags[1]',
      `V-1,Vest,in stock,15.00 GBP,${PICTURE},${PICTURE}?2,V,S,0011,2,warm,new`,
      'PEG,Peg,in_stock,2.00 GBP,,,P,One size,,,,',
      `V-2,Vest,out of stock,17.00 GBP,${PICTURE},,V,M,,,warm,new`,
    ],
    products: [
      'Vest - 15×2 [warm, new], 2 images',
      '  S V-1 15×2 #0011 Size=S',
      '  M V-2 17×0 Size=M',
      'Peg PEG 2×0',
    ],
    warnings: ['row.4.availability dropped'],
  },
];
