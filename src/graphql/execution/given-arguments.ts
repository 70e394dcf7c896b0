import {
  type ArgumentNode,
  getNamedType,
  GraphQLInt,
  type GraphQLNamedType,
  isEnumType,
  isInputObjectType,
  Kind,
  type ObjectFieldNode,
  type OperationDefinitionNode,
  valueFromASTUntyped,
  type ValueNode,
  type GraphQLInputType,
} from 'graphql';
import { Rejected } from '../../validation/rejected.js';
import { enumLeaf, FRACTIONAL } from '../../validation/leaf.js';
import { MISSING } from '../../validation/problem.js';
import { Json } from '../../validation/scalars.js';

type Declared = readonly { name: string; type: GraphQLInputType }[];

/** Reads arguments as the client gave them, with variables filled in and nothing coerced. */
export class GivenArguments {
  constructor(
    private readonly operation: OperationDefinitionNode,
    private readonly variables: Record<string, unknown>,
  ) {}

  fields(nodes: readonly (ArgumentNode | ObjectFieldNode)[], declared: Declared): Record<string, unknown> {
    const typeOf = (name: string) => getNamedType(declared.find((field) => field.name === name)?.type);
    return Object.fromEntries(
      nodes.map(({ name, value }) => [name.value, this.value(value, typeOf(name.value))]),
    );
  }

  value(node: ValueNode, type: GraphQLNamedType | undefined): unknown {
    if (node.kind === Kind.VARIABLE) return this.variable(node.name.value, type);
    if (node.kind === Kind.LIST) return node.values.map((item) => this.value(item, type) ?? null);
    if (type === Json) return valueFromASTUntyped(node, this.variables);
    if (node.kind === Kind.OBJECT)
      return this.fields(node.fields, isInputObjectType(type) ? Object.values(type.getFields()) : []);

    // Three literals are wrong although the same value would be right in a variable.
    const value = valueFromASTUntyped(node);
    if (node.kind === Kind.ENUM && !isEnumType(type)) return new Rejected(value);
    const fitsInt = value === ((value as number) | 0);
    if (node.kind === Kind.FLOAT && type === GraphQLInt && fitsInt) return new Rejected(value, FRACTIONAL);
    if (node.kind === Kind.STRING && isEnumType(type) && type.getValue(node.value)) {
      const { wrongType } = enumLeaf(type.getValues().map(({ name }) => name));
      return new Rejected(value, { ...wrongType, msg: 'Must be written without quotes' });
    }
    return value;
  }

  private variable(name: string, type: GraphQLNamedType | undefined): unknown {
    const definition = this.operation.variableDefinitions?.find(
      ({ variable }) => variable.name.value === name,
    );
    const required = definition?.type.kind === Kind.NON_NULL_TYPE;
    if (Object.hasOwn(this.variables, name)) {
      return this.variables[name] === null && required ? new Rejected(null) : this.variables[name];
    }
    if (definition?.defaultValue) return this.value(definition.defaultValue, type);
    return required ? new Rejected(undefined, MISSING) : undefined;
  }
}
