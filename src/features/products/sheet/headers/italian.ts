import { translation } from '../../../../sheets/layout.js';

export const ITALIAN = translation({
  name: 'Nome, Nome prodotto, Nome del prodotto, Nome articolo, Prodotto, Articolo, Titolo, Denominazione',
  price: `Prezzo, Prezzo di vendita, Prezzo vendita, Prezzo unitario, Prezzo ivato, Prezzo IVA inclusa,
    Prezzo di listino, Prezzo IVA esclusa`,
  costPrice: 'Prezzo di acquisto, Prezzo d’acquisto, Prezzo acquisto, Prezzo di costo',
  sku: 'Codice, Codice articolo, Codice prodotto, Cod. articolo, Cod. art., Riferimento',
  barcode: 'Codice a barre, Codice EAN',
  description: 'Descrizione, Descrizione prodotto, Descrizione breve',
  category: 'Famiglia, Reparto',
  tags: 'Etichette, Parole chiave',
  stockCount: 'Quantità, Q.tà, Giacenza, Giacenze, Scorte, Quantità disponibile',
  stockChange: 'Rettifica, Quantità ricevuta',
  isAvailable: 'Attivo, Disponibile',
  isPublished: 'Pubblicato, Visibile',
  images: 'Immagine, Immagini, URL immagine',
  color: 'Colore',
  size: 'Taglia, Misura',
});
