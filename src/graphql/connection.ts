import { Field, Int, ObjectType } from 'type-graphql';
import type { Page, PageRequest } from '../db/pages.js';
import type { Store } from '../db/store.js';
import { batched } from './batched.js';
import type { Context } from './context.js';

@ObjectType({ description: 'Where a page lies in its list.', simpleResolvers: true })
class PageInfo {
  @Field(() => Boolean, {
    description: 'More rows follow. Paging backwards, true when `before` or `skip` was given.',
  })
  hasNextPage!: boolean;

  @Field(() => Boolean, {
    description: 'More rows precede. Paging forwards, true when `after` or `skip` was given.',
  })
  hasPreviousPage!: boolean;

  @Field(() => String, { nullable: true, description: "The first row's cursor." })
  startCursor!: string | null;

  @Field(() => String, { nullable: true, description: "The last row's cursor." })
  endCursor!: string | null;
}

/** Getters, so that cursors are made and rows counted only when asked for. */
export class Connection<Node> {
  constructor(private readonly page: Page<Node>) {}

  get nodes(): Node[] {
    return this.page.nodes;
  }

  get edges(): { node: Node; cursor: string }[] {
    return this.nodes.map((node, index) => ({ node, cursor: this.page.cursorAt(index) }));
  }

  get pageInfo(): PageInfo {
    const { nodes, hasNextPage, hasPreviousPage } = this.page;
    const cursorAt = (index: number) => (nodes.length > 0 ? this.page.cursorAt(index) : null);
    return { hasNextPage, hasPreviousPage, startCursor: cursorAt(0), endCursor: cursorAt(nodes.length - 1) };
  }

  get totalCount(): Promise<number> {
    return this.page.count();
  }
}

/** A connection under each of many parents, loaded for all of them at once. */
export function batchedConnection<Node, Request extends PageRequest>(
  load: (db: Store, parentIds: string[], request: Request) => Promise<Map<string, Page<Node>>>,
) {
  const loadPage = batched(load);
  return async (context: Context, parentId: string, request: Request) =>
    new Connection((await loadPage(context, parentId, request)) as Page<Node>);
}

/** The GraphQL type that a `Connection` of these nodes is served as. */
export function connectionTypeOf(node: new () => object): new () => object {
  @ObjectType(`${node.name}Edge`, { description: 'A row and its place in the list.', simpleResolvers: true })
  class Edge {
    @Field(() => node, { description: 'The row.' })
    node!: object;

    @Field(() => String, { description: 'Give it as `after` or `before` to page from here.' })
    cursor!: string;
  }

  @ObjectType(`${node.name}Connection`, {
    description: `One page of ${node.name.replace(/\B[A-Z]/g, ' $&').toLowerCase()}s.`,
  })
  class ConnectionType {
    @Field(() => [node], { description: "The page's rows." })
    nodes!: object[];

    @Field(() => [Edge], { description: "The page's rows, each with its cursor." })
    edges!: Edge[];

    @Field(() => PageInfo, { description: 'Where the page lies.' })
    pageInfo!: PageInfo;

    @Field(() => Int, { description: 'Rows on all pages. Counted only when asked for.' })
    totalCount!: number;
  }
  return ConnectionType;
}
