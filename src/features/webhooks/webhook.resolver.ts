export const WEBHOOK_RESOLVERS = [] as const;
