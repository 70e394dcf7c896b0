export const SALES_RESOLVERS = [] as const;
