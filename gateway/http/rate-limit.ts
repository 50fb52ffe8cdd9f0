import { LRUCache } from "lru-cache";
import { errorBody, sendJson, type Handler } from "./respond.ts";

/**
 * A coarse guard against a runaway client, counted by address in this process. Guessing passwords
 * is throttled in the database, whatever happens here.
 */
export function rateLimited(handler: Handler, requestsPerMinute: number): Handler {
  const windows = new LRUCache<string, { count: number }>({ max: 10_000, ttl: 60_000 });

  return (request, response) => {
    const address = request.socket.remoteAddress ?? "";
    const window = windows.get(address) ?? { count: 0 };
    if (window.count++ === 0) windows.set(address, window);
    if (window.count <= requestsPerMinute) return handler(request, response);

    const seconds = Math.max(1, Math.ceil(windows.getRemainingTTL(address) / 1000));
    const message = `At most ${requestsPerMinute} requests a minute. Try again in ${seconds} seconds.`;
    response.setHeader("retry-after", seconds);
    sendJson(response, 429, errorBody("RATE_LIMITED", message));
  };
}
