import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLObjectType,
  type GraphQLSchema,
  isAbstractType,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';

export type Fragments = Map<string, FragmentDefinitionNode>;
export type FieldGroup = [FieldNode, ...FieldNode[]];

export function fragmentsOf({ definitions }: DocumentNode): Fragments {
  return new Map(
    definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node]),
  );
}

/**
 * The fields of one level by their name in the answer, with fragments spread. Unlike graphql-js's own, it
 * works on documents and variables that are not valid. Type conditions are up to `includes`.
 */
export function collectFields(
  sets: readonly SelectionSetNode[],
  fragments: Fragments,
  includes: (selection: SelectionNode) => boolean,
): { groups: Map<string, FieldGroup>; spread: Set<FragmentDefinitionNode> } {
  const groups = new Map<string, FieldGroup>();
  const spread = new Set<FragmentDefinitionNode>();
  const pending = sets.flatMap(({ selections }) => selections).reverse();
  for (let selection = pending.pop(); selection; selection = pending.pop()) {
    if (!includes(selection)) continue;
    if (selection.kind === Kind.FIELD) {
      const key = (selection.alias ?? selection.name).value;
      if (!groups.get(key)?.push(selection)) groups.set(key, [selection]);
      continue;
    }
    const fragment =
      selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
    if (!fragment) continue;
    if (fragment.kind === Kind.FRAGMENT_DEFINITION) {
      if (spread.has(fragment)) continue;
      spread.add(fragment);
    }
    pending.push(...fragment.selectionSet.selections.toReversed());
  }
  return { groups, spread };
}

/** False for a fragment whose type condition leaves this type out. */
export function appliesTo(
  type: GraphQLObjectType,
  selection: SelectionNode,
  { schema, fragments }: { schema: GraphQLSchema; fragments: Fragments },
): boolean {
  if (selection.kind === Kind.FIELD) return true;
  const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
  if (!fragment?.typeCondition) return true;
  const condition = schema.getType(fragment.typeCondition.name.value);
  return condition === type || (isAbstractType(condition) && schema.isSubType(condition, type));
}

export const subSelections = (group: FieldGroup): SelectionSetNode[] =>
  group.flatMap((node) => node.selectionSet ?? []);
