import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { file, importFresh } from '../../../support/sheet.js';

const FIELDS = 'email name age phone addresses { street city postalCode country }';
const place = (street, city = 'Testby', postalCode = '01234', country = 'XX') => [
  { street, city, postalCode, country },
];
const person = (email, name, others) => ({
  email: `${email}@example.com`,
  name,
  age: null,
  phone: null,
  addresses: [],
  ...others,
});

beforeEach(() => void vi.setSystemTime('2030-06-15T12:00:00Z'));
afterEach(() => vi.useRealTimers());

test.each([
  ['Vorname;Nachname;E-Mail;Geburtsdatum;Telefon;Straße;Haus-Nr.;PLZ;Wohnort;Land', '3. März 1990', 'Row 5'],
  [
    'Prénom;Nom;Courriel;Date de naissance;Téléphone;Rue;Numéro de rue;Code postal;Ville;Pays',
    '1er février 1990',
    '5 Row',
  ],
  [
    'Nombre;Apellidos;Correo electrónico;Fecha de nacimiento;Teléfono;Calle;Número;Código postal;Ciudad;País',
    '3 de enero de 1990',
    'Row 5',
  ],
  [
    'Nome;Cognome;Indirizzo e-mail;Data di nascita;Cellulare;Via;Civico;CAP;Città;Nazione',
    '3 maggio 1990',
    'Row 5',
  ],
  [
    'Voornaam;Achternaam;E-mailadres;Geboortedatum;Telefoon;Straat;Huisnummer;Postcode;Woonplaats;Land',
    '3 mei 1990',
    'Row 5',
  ],
  ['Nome;Sobrenome;E-mail;Data de nascimento;Telefone;Rua;Número;CEP;Cidade;País', '3 abr 1990', 'Row 5'],
  [
    'firstname;lastname;email;dob;telephone;street;House number;postcode;city;country_id',
    '1990-03-03',
    '5 Row',
  ],
])('people under "%s" have every column read', async (header, born, street) => {
  const { report, outcome } = await importFresh(
    'users',
    file(header, `Test;User;a@example.com;${born};0123;Row;5;01234;Testby;XX`),
    FIELDS,
  );
  expect([report.ignoredColumns, outcome]).toEqual([
    [],
    {
      problems: [],
      warnings: [],
      stored: [person('a', 'Test User', { age: 40, phone: '0123', addresses: place(street) })],
    },
  ]);
});

test('an address is found inside a name or a link, but two are not one', async () => {
  const cells = [
    'Test A <a@example.com>',
    '"""B, Test"" <b@example.com>"',
    'mailto:c@example.com?subject=Hi',
    '<d@example.com>',
    'E <e@example.com>; F <f@example.com>',
    'g@example.com <h@example.com>',
  ];
  const { outcome } = await importFresh(
    'users',
    file('Email,Name,Age', ...cells.map((cell) => `${cell},Test,30 years`)),
    'email',
  );
  expect(outcome).toEqual({
    problems: ['row.6.email value_error', 'row.7.email value_error'],
    warnings: ['row.2.email assumed'],
    stored: [...'abcd'].map((local) => ({ email: `${local}@example.com` })),
  });
});

test('placeholders, titles, totals and odd phone numbers stay out of the store', async () => {
  const csv = file(
    'Email,First name,Middle name,Last name,Age,Phone',
    'Wholesale,,,,,',
    'a@example.com,Test,NULL,Null,30,4.47701E+11',
    `b@example.com,Test,-,User,31,${'1'.repeat(60)}`,
    'c@example.com,Test,,#REF!,32,',
    'Total: 3 users,,,,,',
  );
  expect((await importFresh('users', csv, 'name phone')).outcome).toEqual({
    problems: ['row.5.lastName value_error'],
    warnings: [
      'row.2 section_row',
      'row.3.middleName placeholder',
      'row.3.phone dropped',
      'row.4.phone dropped',
      'row.6 total_row',
    ],
    stored: [
      { name: 'Test Null', phone: null },
      { name: 'Test User', phone: null },
    ],
  });
});

test('addresses without a column for one of their parts are left out, with a warning', async () => {
  const csv = file('email,name,age,street,city,zip', 'a@example.com,Test,30,1 Row,Testby,01234');
  const { report } = await importFresh('users', csv, 'name');
  expect(report.warnings).toMatchObject([
    { msg: 'Addresses were left out, because there is no column for country' },
  ]);
});

const EXPORTS = {
  Shopify: {
    rows: [
      'Customer ID,First Name,Last Name,Email,Accepts Email Marketing,Default Address Address1,Default Address Address2,Default Address City,Default Address Province Code,Default Address Country Code,Default Address Zip,Default Address Phone,Phone,Tax Exempt',
      "'1,Test,A,a@example.com,yes,1 Row,Flat 2,Testby,,XX,'01234,'0999,'+10005550100,no",
      "'2,Test,B,b@example.com,no,,,,,XX,,,,no",
      "'3,Test,C,,no,,,,,,,,'+10005550101,no",
    ],
    warnings: ['row.3 dropped', 'row.4.email dropped'],
    stored: [
      person('a', 'Test A', { phone: '+10005550100', addresses: place('1 Row, Flat 2') }),
      person('b', 'Test B'),
    ],
  },
  'Google Contacts': {
    rows: [
      'First Name,Middle Name,Last Name,Birthday,Labels,E-mail 1 - Label,E-mail 1 - Value,Phone 1 - Value,Address 1 - Street,Address 1 - City,Address 1 - Postal Code,Address 1 - Country',
      'Test,M,A,1990-07-01,* myContacts,* Home,a@example.com ::: z@example.com,0123,"1 Row\nFlat 2",Testby,01234,XX',
      'Test,,B,--12-09,* myContacts,,b@example.com,,,,,',
      'Test,,C,,* myContacts,,,0456,,,,',
    ],
    warnings: ['row.2.email dropped', 'row.3.dateOfBirth dropped', 'row.4.email dropped'],
    stored: [
      person('a', 'Test M A', { age: 39, phone: '0123', addresses: place('1 Row, Flat 2') }),
      person('b', 'Test B'),
    ],
  },
  Outlook: {
    rows: [
      'Title,First Name,Last Name,Business Street,Business City,Business Postal Code,Business Country/Region,Home Street,Home City,Home Postal Code,Home Country/Region,Business Phone,Mobile Phone,Birthday,E-mail Address,E-mail Display Name',
      'Dr,Test,A,9 Works,Testby,01234,XX,1 Row,Testby,01234,XX,0111,0222,3/25/1990,a@example.com,Test A (a@example.com)',
      ',Test,B,9 Works,Testby,01234,XX,,,,,0111,,0/0/00,b@example.com,',
    ],
    warnings: [],
    stored: [
      person('a', 'Test A', { age: 40, phone: '0222', addresses: place('1 Row') }),
      person('b', 'Test B', { phone: '0111', addresses: place('9 Works') }),
    ],
  },
};

test.each(Object.keys(EXPORTS))(
  'the export of %s gives its people, and changes nothing a second time',
  async (layout) => {
    const { rows, ...expected } = EXPORTS[layout];
    const { app, report, outcome } = await importFresh('users', file(...rows), FIELDS, '', {
      ageOptional: true,
    });
    expect([report.layout, outcome]).toEqual([layout, { problems: [], ...expected }]);
    expect(await app.upload('users', file(...rows))).toMatchObject({ created: 0, unchanged: 2 });
  },
);
