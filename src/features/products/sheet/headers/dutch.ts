import { translation } from '../../../../sheets/layout.js';

export const DUTCH = translation({
  name: 'Naam, Productnaam, Artikelnaam, Benaming',
  price: `Prijs, Verkoopprijs, Prijs incl. btw, Verkoopprijs incl. btw, Stukprijs, Prijs per stuk,
    Prijs excl. btw, Verkoopprijs excl. btw`,
  costPrice: 'Inkoopprijs, Kostprijs, Aankoopprijs, Inkoopprijs excl. btw',
  sku: 'Productnummer, Referentie',
  barcode: 'Streepjescode',
  description: 'Omschrijving, Beschrijving, Productomschrijving, Artikelomschrijving, Korte beschrijving',
  category: 'Productgroep, Artikelgroep',
  categories: 'Categorieën',
  tags: 'Trefwoorden',
  stockCount: 'Voorraad, Aantal, Aantal op voorraad, Huidige voorraad, Hoeveelheid',
  stockChange: 'Voorraadmutatie, Ontvangen',
  isAvailable: 'Actief, Beschikbaar, Leverbaar',
  isPublished: 'Gepubliceerd, Zichtbaar',
  images: 'Afbeelding, Afbeeldingen, Afbeelding URL',
  color: 'Kleur',
  size: 'Maat',
});
