import { type ColumnSpec, list, type Vocabulary } from '../../../sheets/layout.js';
import { TRANSLATIONS } from './headers/index.js';
import { LAYOUTS } from './layouts/index.js';
import { USER_EXPORTER } from './user.export.js';

/** The keys are the fields that `map` takes. Other languages' headers are in headers/, and programs' in layouts/. */
const COLUMNS: Record<string, ColumnSpec> = {
  id: { kind: 'code', isLabel: true, names: list('User id, UUID') },
  email: {
    kind: 'email',
    isLabel: true,
    names: list(`Email address, Mail, User email, Customer email, Primary email, Contact email, Work email,
      Email 1 value`),
  },
  name: { kind: 'text', isLabel: true, names: list('Full name, Display name, Customer name, Contact name') },
  firstName: { kind: 'text', isLabel: true, names: list('Given name, Forename, First, FName') },
  middleName: { kind: 'text' },
  lastName: { kind: 'text', isLabel: true, names: list('Surname, Family name, Last, LName') },
  secondLastName: { kind: 'text' },
  age: {
    kind: 'integer',
    units: /^(y|yo|yrs?|years?( old)?|j|jahre|ans|años|anni|jaar|anos)\.?$/i,
    names: list('Age in years, Age years'),
  },
  dateOfBirth: { kind: 'date', names: list('Birth date, DOB, Birthday, Born') },
  role: { kind: 'text', names: list('User role, Job title, Position') },
  username: { kind: 'code', names: list('Login, User login') },
  password: { kind: 'secret' },
  bio: { kind: 'text', names: list('Biography, About, About me') },
  isActive: { kind: 'flag', names: list('Active, Enabled') },
  phone: {
    kind: 'code',
    takesFirstTwin: true,
    names: list(
      'Phone number, Telephone, Tel, Mobile, Mobile phone, Mobile number, Cell phone, Phone 1, Billing phone',
    ),
  },
  addresses: { kind: 'text' },
  street: {
    kind: 'text',
    names: list('Street address, Address, Address 1, Address line 1, Default address address 1, Street 1'),
  },
  houseNumber: {
    kind: 'text',
    takesFirstTwin: true,
    names: list('House no, Street number, Building number'),
  },
  street2: { kind: 'text', takesFirstTwin: true, names: list('Address 2, Address line 2') },
  city: { kind: 'text', names: list('Town, Default address city, Town/City') },
  state: {
    kind: 'text',
    names: list('Province, Region, County, State/Province, Default address province code'),
  },
  postalCode: { kind: 'code', names: list('Postcode, ZIP, ZIP code, ZIP/Postal code, Default address zip') },
  country: {
    kind: 'text',
    names: list('Country code, Default address country code, Country id, Country/Region'),
  },
  addressName: { kind: 'text', takesFirstTwin: true, names: ['Recipient'] },
  addressPhone: { kind: 'code', takesFirstTwin: true },
};

export const USER_VOCABULARY: Vocabulary = {
  columns: COLUMNS,
  translations: TRANSLATIONS,
  layouts: LAYOUTS,
  exported: Object.values(USER_EXPORTER.columns).map(({ header }) => header),
};
