import { translation } from '../../../../sheets/layout.js';

export const PORTUGUESE = translation({
  email: 'Endereço de e-mail, Correio eletrónico',
  firstName: 'Primeiro nome, Nome próprio',
  middleName: 'Nome do meio',
  lastName: 'Sobrenome, Apelido, Último nome',
  age: 'Idade',
  dateOfBirth: 'Data de nascimento, Nascimento',
  role: 'Função, Papel',
  username: 'Nome de usuário, Nome de utilizador',
  isActive: 'Ativo',
  phone: 'Telefone, Telemóvel',
  street: 'Rua, Endereço, Morada, Logradouro',
  street2: 'Complemento',
  city: 'Cidade, Localidade',
  state: 'UF, Distrito, Estado',
  postalCode: 'CEP',
});
