import { createClient } from "graphql-ws";
import { WebSocket } from "ws";
import { until } from "./api.ts";

/** Opens a subscription on a socket of its own, and collects what arrives. */
export function subscribe(url: string, query: string, connectionParams = {}, headers = {}) {
  const client = createClient({
    url: `${url.replace("http", "ws")}/graphql`,
    connectionParams,
    retryAttempts: 0,
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, { headers });
      }
    },
  });
  const results: any[] = [];
  const ended = new Promise<any>((resolve) => {
    const next = (result: unknown) => void results.push(result);
    client.subscribe({ query }, { next, error: resolve, complete: () => resolve(results.at(-1)) });
  });
  let taken = 0;
  return {
    results,
    /** The last result, or else the errors or the close event that ended it. */
    ended,
    next: async () =>
      (await until("an event arrives", () => results.length > taken)) && results[taken++],
    close: () => client.dispose(),
  };
}
