export const STORE_RESOLVERS = [] as const;
