import { withClient } from "../../cli/database/connect.ts";
import { until, useApi } from "../support/api.ts";
import { testServer } from "../support/database.ts";

describe("by default", () => {
  const api = useApi();
  const status = async (path, headers = {}) => (await fetch(api.url + path, { headers })).status;

  test("there is no GraphiQL, and an unknown path is not found", async () => {
    expect(await status("/graphiql")).toBe(404);
    expect(await status("/graphql", { accept: "text/html" })).toBe(406);
    expect(await status("/constructor")).toBe(404);
  });

  test("no reply may be cached", async () => {
    expect((await fetch(`${api.url}/graphql`)).headers.get("cache-control")).toBe("no-store");
  });

  test("without its database the gateway is alive but not ready, and then recovers", async () => {
    const name = new URL(api.database.ownerUrl).pathname.slice(1);
    const onServer = (sql) => withClient(testServer.url, (client) => client.query(sql));
    expect(await status("/readyz")).toBe(200);

    await onServer(`alter database ${name} allow_connections false`);
    await onServer(
      `select pg_terminate_backend(pid, 10000) from pg_stat_activity
       where datname = '${name}' and application_name = 'hosthome gateway'`,
    );
    expect([await status("/healthz"), await status("/readyz")]).toEqual([200, 503]);

    await onServer(`alter database ${name} allow_connections true`);
    await until("it is ready", async () => (await status("/readyz")) === 200);
    expect(await api.anonymous.run("Me")).toEqual({ currentPerson: null });
  });
});

describe("with GraphiQL and a rate limit", () => {
  const api = useApi({ gateway: { graphiql: true, rateLimit: 3 } });

  test("GraphiQL and all its files are served locally", async () => {
    const page = await (await fetch(`${api.url}/graphiql`)).text();
    const files = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, file]) => file);
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      expect(file).toMatch(/^\/graphiql\//);
      expect((await fetch(api.url + file)).status).toBe(200);
    }
  });

  test("requests past the limit get 429 on every route, while health checks go on", async () => {
    for (let n = 0; n < 3; n++) await api.anonymous.run("Me");
    expect(await api.anonymous.send("Me")).toMatchObject({
      status: 429,
      errors: [{ extensions: { code: "RATE_LIMITED" } }],
    });
    expect((await fetch(`${api.url}/person-data`)).status).toBe(429);
    expect(await api.withToken("made_up").errorCode("Me")).toBe("RATE_LIMITED");
    expect((await fetch(`${api.url}/healthz`)).status).toBe(200);
  });
});
