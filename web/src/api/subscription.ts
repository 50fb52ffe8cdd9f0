import type { Client } from "graphql-ws";
import { useEffect, useEffectEvent } from "react";
import { cookieHeaders, emit, type Operation } from "./client.ts";

let client: Promise<Client> | undefined;

/** One socket for the tab, open only while something listens. The cookie signs it in. */
function connect(): Promise<Client> {
  return (client ??= import("graphql-ws").then(({ createClient }) =>
    createClient({
      url: `${location.origin.replace(/^http/, "ws")}/graphql`,
      connectionParams: cookieHeaders,
      retryAttempts: Infinity,
      shouldRetry: () => true,
      retryWait: (tries) =>
        new Promise((resolve) => setTimeout(resolve, Math.min(2 ** tries, 30) * 1000)),
      // Events are not replayed, so catch up on what happened while the socket was down.
      on: { connected: (_socket, _payload, wasRetry) => wasRetry && emit("changed") },
    }),
  ));
}

/** Calls `onEvent` with each event. For a live list, pass the list's `refetch`. */
export function useSubscription<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  onEvent: (data: Data) => void,
): void {
  const json = JSON.stringify(variables);
  const handle = useEffectEvent(onEvent);

  useEffect(() => {
    const stopped = connect().then(
      (socket) =>
        socket.subscribe<Data>(
          { query: String(operation), variables: JSON.parse(json) },
          // A page works without live updates, so their failure is not the user's problem.
          { next: ({ data }) => data && handle(data), error() {}, complete() {} },
        ),
      () => void (client = undefined),
    );
    return () => void stopped.then((stop) => stop?.());
  }, [operation, json]);
}
