import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** A loopback server that records requests. `replies` are used up in turn; after them it answers 201. */
export async function startReceiver() {
  const received = [];
  const replies = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    received.push({ method, url, headers, body: await text(request) });
    const { status = 201, json = {}, ...replyHeaders } = replies.shift() ?? {};
    response.writeHead(status, replyHeaders).end(JSON.stringify(json));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    received,
    replies,
    stop: () => server[Symbol.asyncDispose](),
  };
}
