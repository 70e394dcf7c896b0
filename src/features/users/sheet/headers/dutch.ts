import { translation } from '../../../../sheets/layout.js';

export const DUTCH = translation({
  email: 'E-mailadres, Mailadres',
  name: 'Volledige naam, Naam',
  firstName: 'Voornaam, Roepnaam',
  middleName: 'Tussenvoegsel, Tussenvoegsels',
  lastName: 'Achternaam, Familienaam',
  age: 'Leeftijd',
  dateOfBirth: 'Geboortedatum',
  role: 'Functie',
  username: 'Gebruikersnaam',
  isActive: 'Actief',
  phone: 'Telefoon, Telefoonnummer, Mobiel, Gsm',
  street: 'Straat, Straatnaam, Adres',
  houseNumber: 'Huisnummer, Huisnr.',
  city: 'Plaats, Woonplaats, Stad, Gemeente',
  state: 'Provincie',
});
