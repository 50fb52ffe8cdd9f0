// A gateway process with a capped heap, beside a second gateway that trusts no proxy.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { WebSocket } from "ws";
import { withClient } from "../../cli/database/connect.ts";
import { createClient } from "../support/api-client.ts";
import { smallForm, smallProgram } from "../support/api-program.ts";
import { PASSWORD, until, useApi } from "../support/api.ts";
import { subscribe } from "../support/socket.ts";
import { createProcesses, freePort } from "./processes.ts";

const processes = createProcesses();
afterAll(() => processes.stop());
const api = useApi({ gateway: { rateLimit: true } });
let env, gateway, admin, guest, taskId;

const MB = 2 ** 20;
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const field = (ref, more = {}) => ({ ref, type: "short_text", title: "Text", ...more });
const formOf = (fields) => ({ ...smallForm, sections: [{ ref: "all", title: "All", fields }] });
const publish = (fields) => admin.send("PublishForm", { definition: formOf(fields) });
const save = (answers) => guest.send("SaveFormResponse", { taskId, answers });
const nest = (depth, inner, wrap) => (depth === 0 ? inner : nest(depth - 1, wrap(inner), wrap));

async function post(path, { token }, body) {
  const headers = { authorization: `Bearer ${token}` };
  return (
    await fetch(gateway.url + path, { method: "POST", headers, body, duplex: "half" })
  ).json();
}

async function ask(url, query, headers = {}) {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify({ query }),
  });
  return { headers: Object.fromEntries(response.headers), ...(await response.json()) };
}

beforeAll(async () => {
  env = { GATEWAY_DATABASE_URL: api.database.gatewayUrl, TRUSTED_PROXIES: "127.0.0.1" };
  const starting = processes.gateway({ ...env, GATEWAY_POOL_SIZE: "6" });
  const pets = { ref: "pets", type: "repeat", title: "Pets", fields: [field("kind")] };
  const forms = [formOf([field("story", { type: "long_text" }), pets])];
  const people = [await api.createProvider({ ...smallProgram, forms })];
  people.push(await api.join(people[0], "GUEST"));
  gateway = await starting;
  [admin, guest] = people.map((one) => ({ ...one, ...createClient(gateway.url, one.token) }));
  taskId = (await guest.run("CurrentTask")).currentTask.id;
}, 300_000);

test.each([
  ["2 MB", () => save({ story: "x".repeat(2 * MB) })],
  ["1,000 fields", () => publish(times(1001, (n) => field(`f${n}`)))],
  [
    "20 deep",
    () =>
      publish([
        field("a"),
        field("b", { visibleIf: nest(21, { field: "a", op: "answered" }, (not) => ({ not })) }),
      ]),
  ],
  ["100 rows", () => save({ pets: times(101, () => ({ kind: "cat" })) })],
  ["20,000 characters", () => save({ story: "x".repeat(20_001) })],
  ["25 MB", () => post("/files?name=big.pdf", guest, Buffer.alloc(25 * MB + 1, "%PDF-1.7\n"))],
  [
    "25 MB",
    () => post("/imports/people", admin, new Blob(times(100, () => Buffer.alloc(MB))).stream()),
  ],
  [
    "50,000",
    () =>
      post(
        "/imports/people?name=a.csv&role=guest",
        admin,
        `name,email\n${times(50_001, (n) => `P,p${n}@example.org`).join("\n")}`,
      ),
  ],
  ["200 rows", () => admin.send("{ people(first: 201) { nodes { id } } }")],
  [
    "12",
    () =>
      admin.send(`{ currentPerson { ${nest(12, "id", (inner) => `coordinator { ${inner} }`)} } }`),
  ],
  [
    "cost",
    () => admin.send(`{ ${times(300, (n) => `a${n}: people { nodes { id } }`).join(" ")} }`),
  ],
  [
    "cost",
    () =>
      admin.send(
        `{ people(first: 200) { ${nest(2, "nodes { id }", (inner) => `nodes { caseload(first: 200) { ${inner} } }`)} } }`,
      ),
  ],
])("limit %#: a request past it is refused, naming “%s”", async (limit, send) => {
  expect(await send()).toMatchObject({
    errors: [{ message: expect.stringContaining(limit), extensions: { code: "LIMIT_EXCEEDED" } }],
  });
});

test("one person, with however many tokens, holds half the pool, and for 10 seconds a statement", async () => {
  const { signIn } = await guest.run("SignIn", { email: guest.email, password: PASSWORD });
  const devices = [guest, createClient(gateway.url, signIn.session.token)];
  await devices[1].run("Me");
  await withClient(api.database.ownerUrl, async (blocker) => {
    await blocker.query("begin; select from app_public.enrollments for update");
    const input = { taskId, answers: { story: "Made up" } };
    const replies = times(101, (n) => devices[n % 2].send("SaveFormResponse", input));
    expect(await Promise.race(replies)).toMatchObject({ status: 429 });

    await until("three wait", async () => (await gateway.metrics()).includes('{state="busy"} 3'));
    expect((await admin.run("Me")).currentPerson.id).toBe(admin.id);
    expect(await gateway.metrics()).toContain('{state="waiting"} 0');

    const ended = replies.map(async (reply) => {
      const { status, errors } = await reply;
      if (status === 429) throw errors;
      return errors;
    });
    expect(await Promise.any(ended)).toMatchObject([
      { message: expect.stringContaining("10 seconds"), extensions: { code: "LIMIT_EXCEEDED" } },
    ]);
    await blocker.query("commit");
    await Promise.all(replies);
  });
});

test("one person can open 50 websockets, and that keeps nobody else out", async () => {
  async function open({ token }) {
    const socket = new WebSocket(`${gateway.url}/graphql`, "graphql-transport-ws");
    await once(socket, "open");
    const payload = { authorization: `Bearer ${token}` };
    socket.send(JSON.stringify({ type: "connection_init", payload }));
    const [answer] = await Promise.race([once(socket, "message"), once(socket, "close")]);
    return { socket, answer: typeof answer === "number" ? answer : JSON.parse(answer).type };
  }
  const held = [];
  for (let n = 0; n < 50; n++) held.push(await open(admin));
  expect(held.map(({ answer }) => answer)).toEqual(times(50, () => "connection_ack"));
  expect((await open(admin)).answer).toBe(1013);

  const feed = subscribe(gateway.url, "subscription { myTasksChanged { initial } }", {
    authorization: `Bearer ${guest.token}`,
  });
  const first = await Promise.race([feed.next(), feed.ended]);
  expect(first).toEqual({ data: { myTasksChanged: { initial: true } } });
  await feed.close();
  for (const { socket } of held) socket.close();
  await until("there is room again", async () => (await open(admin)).answer === "connection_ack");
});

describe("failed sign-ins from one address", () => {
  let serial = 0;
  const spend = (address, count) =>
    api.database.owner.query(
      "select app_hidden.count_address_guess($1, 100, '15 minutes') from generate_series(1, $2)",
      [address, count],
    );
  async function signIn(url, forwardedFor, email = `nobody${++serial}@example.org`) {
    const query = `mutation { signIn(input: { email: "${email}", password: "${PASSWORD}" }) { session { token } } }`;
    const { data, errors } = await ask(
      url,
      query,
      forwardedFor && { "x-forwarded-for": forwardedFor },
    );
    return errors?.[0].extensions.code ?? (data.signIn.session ? "in" : "wrong");
  }

  test("are counted by what the trusted proxy saw, and successes are not", async () => {
    await spend("192.0.2.7", 99);
    expect(await signIn(gateway.url, "192.0.2.7", guest.email)).toBe("in");
    expect(await signIn(gateway.url, "192.0.2.7:5000")).toBe("wrong");
    expect(await signIn(gateway.url, "192.0.2.8, 192.0.2.7", guest.email)).toBe("RATE_LIMITED");
    expect(await signIn(gateway.url, "192.0.2.8")).toBe("wrong");
  });

  test("are counted for a whole IPv6 network", async () => {
    await spend("2001:db8::/64", 100);
    expect(await signIn(gateway.url, "2001:db8::1234")).toBe("RATE_LIMITED");
  });

  test("are counted over all gateways, and an unlisted proxy is not believed", async () => {
    await spend("127.0.0.1", 98);
    expect(await signIn(gateway.url)).toBe("wrong");
    expect(await signIn(api.url, "192.0.2.9")).toBe("wrong");
    expect(await signIn(api.url, "192.0.2.10")).toBe("RATE_LIMITED");
    expect(await signIn(gateway.url)).toBe("RATE_LIMITED");
  });
});

test("replies have security headers, and only a trusted proxy can claim HTTPS", async () => {
  const headersOf = async (url) =>
    (await ask(url, "{ __typename }", { "x-forwarded-proto": "https" })).headers;
  expect(await headersOf(gateway.url)).toMatchObject({
    "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
    "x-content-type-options": "nosniff",
    "strict-transport-security": "max-age=31536000",
  });
  expect(await headersOf(api.url)).not.toHaveProperty("strict-transport-security");
});

test("a request is logged under the id in its reply, with nothing that it carried", async () => {
  const { headers } = await ask(gateway.url, "{ hunter2 }", { "x-request-id": "not plain" });
  const [line] = await gateway.printed(new RegExp(`.*"requestId":"${headers["x-request-id"]}".*`));
  expect(JSON.parse(line)).toMatchObject({ route: "/graphql", code: "INVALID_INPUT" });
  for (const secret of ["hunter2", "not plain", "big.pdf", PASSWORD, guest.token, guest.email]) {
    expect(gateway.output).not.toContain(secret);
  }
});

test("metrics are served only on their own port", async () => {
  expect((await fetch(`${gateway.url}/metrics`)).status).toBe(404);
  expect(await gateway.metrics()).toContain('requests_total{route="/graphql",status="429"} 1');
});

(process.platform === "linux" ? test : test.skip)("all that took under 600 MB of memory", () => {
  const status = readFileSync(`/proc/${gateway.child.pid}/status`, "utf8");
  expect(Number(status.match(/VmHWM:\s+(\d+) kB/)[1]) / 1024).toBeLessThan(600);
});

test("doctor passes a sound deployment", async () => {
  const sound = { ...env, DATABASE_URL: api.database.ownerUrl, SMTP_URL: api.smtp.url };
  const { status, output } = await processes.run(["doctor"], sound);
  expect(output.match(/(?<=^ok +)\w+/gm)).toEqual([
    "settings",
    "database",
    "queue",
    "gateway",
    "live",
    "mail",
  ]);
  expect(status).toBe(0);
});

test("a gateway with only its own login refuses a newer database, and doctor lists each fault", async () => {
  await api.database.owner.query(
    `insert into graphile_migrate.migrations (hash, previous_hash, filename)
     select 'sha1:later', hash, '999999.sql' from graphile_migrate.migrations order by filename desc limit 1`,
  );
  const SMTP_URL = `smtp://ann:hunter2@127.0.0.1:${await freePort()}`;
  const [refused, doctor] = await Promise.all([
    processes.run(["gateway", "--port", "0"], env),
    processes.run(["doctor"], { ...env, SMTP_URL }),
  ]);
  expect(refused).toEqual({ status: 1, output: expect.stringContaining("a newer Hosthome") });
  expect(doctor).toEqual({ status: 1, output: expect.stringContaining("Failed: gateway, mail.") });
  expect(doctor.output).not.toContain("hunter2");
});
