// Stock PostGraphile 5, as its documentation sets it up. The user's id is a trusted header.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { postgraphile } from "postgraphile";
import { makePgService } from "postgraphile/adaptors/pg";
import { grafserv } from "postgraphile/grafserv/node";
import { PostGraphileAmberPreset } from "postgraphile/presets/amber";

const graphql = postgraphile({
  extends: [PostGraphileAmberPreset],
  pgServices: [
    makePgService({
      connectionString: process.env.GATEWAY_DATABASE_URL,
      schemas: ["baseline"],
      pubsub: false,
      pgSettings: ({ node }) => ({
        "baseline.user_id": String(node?.req.headers.authorization).slice(7),
      }),
    }),
  ],
}).createServ(grafserv);

await graphql.ready();
const server = createServer(graphql.createHandler()).listen(0, "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`);
});
