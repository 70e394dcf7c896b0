import { translation } from '../../../../sheets/layout.js';

export const GERMAN = translation({
  email: 'E-Mail-Adresse, Mailadresse',
  name: 'Vollständiger Name, Kundenname, Anzeigename',
  firstName: 'Vorname',
  middleName: 'Zweiter Vorname, Weitere Vornamen',
  lastName: 'Nachname, Familienname, Zuname',
  age: 'Alter',
  dateOfBirth: 'Geburtsdatum, Geburtstag, Geb.-Datum, Geboren am',
  role: 'Rolle, Funktion',
  username: 'Benutzername',
  isActive: 'Aktiv',
  phone: 'Telefon, Telefonnummer, Tel.-Nr., Mobiltelefon, Mobil, Handy, Handynummer',
  street: 'Straße, Straße und Hausnummer, Straße/Hausnummer, Straße + Nr., Str., Anschrift, Adresse',
  houseNumber: 'Hausnummer, Haus-Nr.',
  street2: 'Adresszusatz',
  city: 'Ort, Stadt, Wohnort',
  state: 'Bundesland, Kanton',
  postalCode: 'PLZ, Postleitzahl',
  country: 'Land, Ländercode',
});
