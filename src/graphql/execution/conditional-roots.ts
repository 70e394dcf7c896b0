import { type DocumentNode, GraphQLError, Kind, OperationTypeNode, type SelectionNode } from 'graphql';
import { collectFields, fragmentsOf } from './collect-fields.js';

const MESSAGE = 'A subscription cannot have @skip or @include at its top level.';

/** graphql-js throws on these, in validation or after it, rather than calling the document invalid. */
export function conditionalRootErrors(document: DocumentNode): GraphQLError[] {
  const roots = document.definitions.flatMap((node) =>
    node.kind === Kind.OPERATION_DEFINITION && node.operation === OperationTypeNode.SUBSCRIPTION
      ? node.selectionSet
      : [],
  );
  const errors: GraphQLError[] = [];
  collectFields(roots, fragmentsOf(document), ({ directives = [] }: SelectionNode) => {
    const nodes = directives.find(({ name }) => name.value === 'skip' || name.value === 'include');
    if (nodes)
      errors.push(new GraphQLError(MESSAGE, { nodes, extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }));
    return errors.length === 0;
  });
  return errors;
}
