import { pino } from "pino";
import { startGateway } from "../../gateway/server.ts";
import { routes, useWorld } from "./catalog.ts";
import { personas } from "./personas.ts";

let gateway;
afterAll(() => gateway?.stop());
const { database, value } = useWorld();

beforeAll(async () => {
  gateway = await startGateway({
    databaseUrl: database.gatewayUrl,
    host: "127.0.0.1",
    port: 0,
    graphiql: false,
    portalFolder: "test/support/portal-files",
    rateLimit: false,
    logger: pino({ level: "silent" }),
  });
});

/** The personas for whom the request works. Everyone else must be turned away as a matter of access. */
async function whoGetsThrough(path, init = {}) {
  const url = gateway.url + (await value(`select ${path}`));
  const allowed = [];
  for (const [persona, handle] of Object.entries(personas)) {
    const token = await value("select test.token($1)", [handle]);
    const headers = { ...init.headers, ...(token && { authorization: `Bearer ${token}` }) };
    const response = await fetch(url, { ...init, headers });
    await response.arrayBuffer();
    if (response.ok) allowed.push(persona);
    else if (![401, 403, 404].includes(response.status)) {
      allowed.push(`${persona} got as far as ${response.status}`);
    }
  }
  return allowed.sort();
}

test("every route has an expectation, and every expectation its route", () => {
  expect([...gateway.routes].sort()).toEqual(Object.keys(routes).sort());
});

test.each(
  Object.values(routes)
    .flat()
    .map(([who, path, init]) => ({ who, path, init })),
)("just the right personas get through to $path", async ({ who, path, init }) => {
  expect(await whoGetsThrough(path, init)).toEqual([...who].sort());
});

test("the portal keeps its page at /reports", async () => {
  const reply = await fetch(`${gateway.url}/reports?report=nights&rate=1.5`, {
    headers: { accept: "text/html" },
  });
  expect([reply.status, reply.headers.get("content-type")]).toEqual([
    200,
    expect.stringContaining("html"),
  ]);
});

test("a route that shows too much is noticed", async () => {
  await value(
    "create policy oops on app_public.files using (provider_id = app_hidden.caller_provider_id())",
  );
  expect(await whoGetsThrough("'/files/' || test.file('gus', 'draft.pdf')")).toContain("guest");
});
