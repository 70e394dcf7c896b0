import { list } from '../../../../sheets/layout.js';

/** WooCommerce writes its headers in the shop's language. Those that are not here are the usual ones, in headers/. */
export const WOOCOMMERCE_HEADERS = {
  type: list('Type, Typ, Tipo'),
  sku: list('SKU, Artikelnummer, UGS, COD, REF'),
  barcode: [/^gtinupcean/],
  published: list('Published, Veröffentlicht, Publié, Publicado, Pubblicato, Gepubliceerd'),
  inStock: list(
    'In stock?, Vorrätig?, En stock ?, ¿En inventario?, ¿Existencias?, Op voorraad?, Em estoque?, Em stock?',
  ),
  stockCount: list('Stock, Bestand, Lager, Lagerbestand, Inventario, Magazzino, Voorraad, Estoque'),
  price: list(
    'Regular price, Regulärer Preis, Tarif régulier, Precio normal, Prezzo di listino, Reguliere prijs, Preço normal, Preço',
  ),
  salePrice: list(
    'Sale price, Angebotspreis, Tarif promo, Precio rebajado, Prezzo in offerta, Actieprijs, Preço promocional',
  ),
  categories: list('Categories, Kategorien, Categorías, Categorie, Categorieën'),
  parent: list('Parent, Übergeordnetes Produkt, Superior, Principal, Genitore, Hoofd, Ascendente, Pai'),
  attributeName: list(`Attribute # name, Attribut # Name, Nom de l’attribut #, Nombre del atributo #,
    Nome dell’attributo #, Attribuut # naam, Nome do atributo #`),
  attributeValue: list(`Attribute # value, Attribut # Wert, Valeur de l’attribut #, Valor del atributo #,
    Valore dell’attributo #, Attribuut # waarde, Valores do atributo #`),
};
