/** What one request may ask of the gateway. Limits on forms and answers are the database's. */
export const limits = {
  requestBytes: 2 * 1024 * 1024,
  queryTokens: 20_000,
  queryDepth: 12,
  /** About the number of values in the reply; see request/cost.ts. */
  queryCost: 500_000,
  /** Far more than any definition needs, and far less than would overflow a stack. */
  valueDepth: 200,
  pageRows: 200,
  /** Of one `groupedAggregates`: over five years of days. */
  groups: 2000,
  statementSeconds: 10,
  importSeconds: 600,
  /** How much of the pool imports and exports can hold, in each gateway. */
  importsAtOnce: 2,
  exportConnections: 2,
  /** On one websocket. */
  subscriptions: 20,
  socketMessageBytes: 64 * 1024,
  /** For one person, or one address before sign-in, in each gateway. */
  sockets: 50,
  requestsPerMinute: 6000,
  requestsAtOnce: 100,
  /** Wrong passwords, links and codes from one address, over all gateways. */
  guessesPerAddress: 100,
  guessMinutes: 15,
};
