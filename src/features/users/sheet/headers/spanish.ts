import { translation } from '../../../../sheets/layout.js';

export const SPANISH = translation({
  email: 'Correo, Correo electrónico, Dirección de correo, Dirección de correo electrónico',
  name: 'Nombre completo, Nombre y apellidos, Nombre, Nombres',
  middleName: 'Segundo nombre',
  lastName: 'Apellido, Apellidos, Primer apellido, Apellido paterno',
  secondLastName: 'Segundo apellido, Apellido materno',
  age: 'Edad',
  dateOfBirth: 'Fecha de nacimiento, Fecha nacimiento',
  role: 'Rol, Cargo, Puesto',
  username: 'Nombre de usuario',
  isActive: 'Activo',
  phone: 'Teléfono, Número de teléfono, Móvil, Celular',
  street: 'Calle, Dirección, Domicilio',
  houseNumber: 'Número exterior, Número',
  city: 'Ciudad, Localidad, Población, Municipio',
  state: 'Provincia',
  postalCode: 'Código postal',
  country: 'País',
});
