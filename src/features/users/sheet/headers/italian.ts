import { translation } from '../../../../sheets/layout.js';

export const ITALIAN = translation({
  email: 'Indirizzo e-mail, Posta elettronica',
  name: 'Nome completo, Nome e cognome, Nominativo, Nome',
  middleName: 'Secondo nome',
  lastName: 'Cognome',
  age: 'Età',
  dateOfBirth: 'Data di nascita, Data nascita',
  role: 'Ruolo',
  username: 'Nome utente',
  isActive: 'Attivo',
  phone: 'Numero di telefono, Cellulare',
  street: 'Via, Indirizzo',
  houseNumber: 'Numero civico, Civico, N. civico',
  city: 'Città, Comune, Località',
  state: 'Regione',
  postalCode: 'CAP, Codice postale',
  country: 'Paese, Nazione',
});
