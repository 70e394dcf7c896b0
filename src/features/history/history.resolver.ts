export const HISTORY_RESOLVERS = [] as const;
