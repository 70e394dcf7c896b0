import { translation } from '../../../../sheets/layout.js';

export const FRENCH = translation({
  email: `Adresse e-mail, Courriel, Adresse mail, Adresse courriel, Adresse électronique,
    Adresse de messagerie, Mél`,
  name: 'Nom complet, Nom',
  firstName: 'Prénom',
  middleName: 'Deuxième prénom',
  lastName: 'Nom de famille',
  dateOfBirth: 'Date de naissance, Né le, Naissance',
  role: 'Fonction',
  username: 'Nom d’utilisateur',
  isActive: 'Actif',
  phone: 'Téléphone, Numéro de téléphone, Portable, Téléphone portable',
  street: 'Rue, Adresse postale, Adresse 1, Voie',
  houseNumber: 'Numéro de rue, Numéro de voie',
  street2: 'Complément d’adresse, Adresse 2',
  city: 'Ville, Commune, Localité',
  postalCode: 'Code postal, CP, NPA',
  country: 'Pays, Code pays',
});
