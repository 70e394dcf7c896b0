import { translation } from '../../../../sheets/layout.js';

export const FRENCH = translation({
  name: 'Nom, Désignation, Libellé, Nom du produit, Nom de l’article, Intitulé, Produit, Titre',
  price: `Prix, Prix TTC, Prix de vente, Prix de vente TTC, Prix unitaire, Prix unitaire TTC, PV TTC,
    PU TTC, Prix public, Tarif, Prix HT, Prix de vente HT, Prix unitaire HT, PV HT, PU HT`,
  costPrice: 'Prix d’achat, Prix d’achat HT, Prix achat, PA HT, Coût, Coût d’achat, Prix de revient',
  sku: `Réf., Référence produit, Référence article, Référence interne, Réf. produit, Code article,
    Code produit, UGS`,
  barcode: 'Code-barres, Code-barre, Code EAN',
  description: 'Descriptif, Description du produit, Description courte',
  category: 'Catégorie, Famille, Rayon, Catégorie de produit',
  tags: 'Étiquettes, Mots-clés',
  stockCount: `Quantité, Qté, Quantité en stock, Qté en stock, Stock actuel, Stock disponible,
    Quantité disponible, En stock`,
  stockChange: 'Ajustement, Quantité reçue',
  isAvailable: 'Actif, Disponible, En vente',
  isPublished: 'Publié',
  images: 'URL de l’image, URL image',
  variantName: 'Déclinaison',
  color: 'Couleur, Coloris',
  size: 'Taille',
});
