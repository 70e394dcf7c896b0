export const NODE_RESOLVERS = [] as const;
