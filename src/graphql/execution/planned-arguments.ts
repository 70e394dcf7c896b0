import {
  type ArgumentNode,
  coerceInputValue,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
  type GraphQLSchema,
  isInputObjectType,
  isNonNullType,
  Kind,
  type ObjectFieldNode,
  type OperationDefinitionNode,
  typeFromAST,
  valueFromAST,
  type ValueNode,
} from 'graphql';

type Values = Record<string, unknown>;
type Input = GraphQLArgument | GraphQLInputField;

/** Throws where graphql-js would refuse the values, and leaves it to say why. */
export type ArgumentReader = (variables: Values) => Values;

function hasVariable(node: ValueNode): boolean {
  if (node.kind === Kind.LIST) return node.values.some(hasVariable);
  if (node.kind === Kind.OBJECT) return node.fields.some(({ value }) => hasVariable(value));
  return node.kind === Kind.VARIABLE;
}

function refuse(): never {
  throw new Error('An argument does not fit its type.');
}

/** Undefined stands for a value that is left out. */
function valueReader({ type, defaultValue }: Input, node: ValueNode): (variables: Values) => unknown {
  if (node.kind === Kind.VARIABLE) {
    const { value: name } = node.name;
    const isRequired = isNonNullType(type);
    return (variables) => {
      const value = Object.hasOwn(variables, name) ? variables[name] : defaultValue;
      return isRequired ? (value ?? refuse()) : value;
    };
  }
  const object = isNonNullType(type) ? type.ofType : type;
  if (node.kind === Kind.OBJECT && isInputObjectType(object) && !object.isOneOf)
    return argumentReader(Object.values(object.getFields()), node.fields);
  return (variables) => valueFromAST(node, type, variables) ?? refuse();
}

/**
 * The arguments of a field in a valid document, or the members of an object among them. What the document spells
 * out is read once and shared by all runs, as default values are.
 */
export function argumentReader(
  inputs: readonly Input[],
  nodes: readonly (ArgumentNode | ObjectFieldNode)[] = [],
): ArgumentReader {
  const fixed: Values = {};
  const varying: { name: string; read: (variables: Values) => unknown }[] = [];
  for (const input of inputs) {
    const { name, type, defaultValue } = input;
    const node = nodes.find((each) => each.name.value === name)?.value;
    const constant = !node ? defaultValue : hasVariable(node) ? undefined : valueFromAST(node, type);
    if (constant !== undefined) fixed[name] = constant;
    else if (node) varying.push({ name, read: valueReader(input, node) });
  }
  return (variables) => {
    const values = Object.assign({}, fixed);
    for (const { name, read } of varying) {
      const value = read(variables);
      if (value !== undefined) values[name] = value;
    }
    return values;
  };
}

/** The variables of a valid operation, from those that were sent. */
export function variableReader(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
): ArgumentReader {
  const definitions = variableDefinitions.map(({ variable, type: written, defaultValue }) => {
    const type = typeFromAST(schema, written) as GraphQLInputType;
    return { name: variable.name.value, type, defaultValue: valueFromAST(defaultValue, type) };
  });
  return (sent) => {
    const values: Values = {};
    for (const { name, type, defaultValue } of definitions) {
      if (name === '__proto__') refuse();
      if (Object.hasOwn(sent, name)) values[name] = coerceInputValue(sent[name], type, refuse);
      else if (defaultValue !== undefined) values[name] = defaultValue;
      else if (isNonNullType(type)) refuse();
    }
    return values;
  };
}
