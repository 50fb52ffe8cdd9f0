// What docs/develop/api.md promises, shown with its own examples.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { auditServer } from "graphql-http";
import { getIntrospectionQuery } from "postgraphile/graphql";
import { loadPreset } from "../../cli/operator-config.ts";
import { packageRoot } from "../../cli/paths.ts";
import { loadProgram } from "../../cli/program.ts";
import { smallProgram } from "../support/api-program.ts";
import { useApi } from "../support/api.ts";
import { subscribe } from "../support/socket.ts";
import { spyOnQueries } from "../support/spies.ts";

const guide = readFileSync(join(packageRoot, "docs/develop/api.md"), "utf8");
const blocks = [...guide.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
const unused = new Set(blocks);
function example(words) {
  const code = blocks.find((block) => block.includes(words))!;
  unused.delete(code);
  return code;
}

// Inside the package, so that the examples can import it and its dependencies.
mkdirSync(join(packageRoot, "dist"), { recursive: true });
const folder = mkdtempSync(join(packageRoot, "dist/guide-"));
afterAll(() => rmSync(folder, { recursive: true }));
function saved(name, code) {
  writeFileSync(join(folder, name), code);
  return join(folder, name);
}

const api = useApi({
  gateway: { preset: await loadPreset(saved("config.mjs", example("extendSchema"))) },
  sql: `
    create function app_private.refuse_late() returns trigger language plpgsql
    as $$ begin perform app_hidden.fail('CONFLICT', 'Refused at commit.'); end $$;
    create constraint trigger refuse_late after insert on app_public.people initially deferred
    for each row when (new.name = 'Late') execute function app_private.refuse_late()`,
});
let admin, guest;
beforeAll(async () => {
  admin = await api.createProvider(smallProgram);
  guest = await api.join(admin, "GUEST");
});

describe("atomic requests", () => {
  async function send(query, atomicity = "on", { token } = admin) {
    const response = await fetch(`${api.url}/graphql`, {
      method: "POST",
      headers: {
        "content-type": "application/json",
        authorization: `Bearer ${token}`,
        "x-mutation-atomicity": atomicity,
      },
      body: JSON.stringify({ query }),
    });
    const { data, errors = [] } = await response.json();
    return { data, codes: errors.map(({ extensions }) => extensions.code) };
  }
  const invite = (name, email = `${name}@example.org`) =>
    `${name}: invite(input: { email: "${email}", name: "${name}", role: HOST }) { person { name } }`;
  async function tracesOf(email) {
    const { rowCount } = await api.database.owner.query(
      "select from app_public.people where email = lower($1)",
      [email],
    );
    return { people: rowCount, mails: (await api.mailTo(email.toLowerCase())).length };
  }

  test("all succeed together", async () => {
    expect((await send(example("InviteCouple"))).codes).toEqual([]);
    expect(await tracesOf("ana@example.org")).toEqual({ people: 1, mails: 1 });
    expect(await tracesOf("bo@example.org")).toEqual({ people: 1, mails: 1 });
  });

  test.each([
    ["a field", invite("Bad", "no address"), "INVALID_INPUT"],
    ["the commit", invite("Late"), "CONFLICT"],
  ])("when %s fails, nothing is stored, sent or shown as done", async (_, failing, code) => {
    const reply = await send(`mutation { ${invite("Early")} ${failing} ${invite("Last")} }`);
    expect(reply).toEqual({ data: null, codes: [code] });
    expect(await tracesOf("early@example.org")).toEqual({ people: 0, mails: 0 });
    expect(await tracesOf("last@example.org")).toEqual({ people: 0, mails: 0 });
  });

  test("when off, each field stands alone; any other value is refused", async () => {
    const query = `mutation { ${invite("Alone")} ${invite("Bad", "no address")} }`;
    expect(await send(query, "true")).toEqual({ codes: ["INVALID_INPUT"] });
    expect((await send(query, "off")).data.Alone).not.toBeNull();
    expect(await tracesOf("alone@example.org")).toEqual({ people: 1, mails: 1 });
  });

  test("an error beside a wrong password does not undo its count", async () => {
    const count = async () =>
      (await api.database.owner.query("select from app_private.attempts")).rowCount;
    const before = await count();
    const { codes } =
      await send(`mutation { signIn(input: { email: "x@example.org", password: "x" }) {
      query { people(first: 201) { totalCount nodes { id } } } } }`);
    expect(codes).toEqual(["LIMIT_EXCEEDED"]);
    expect(await count()).toBe(before! + 1);
  });
});

test("a read-only token reads, subscribes and downloads until it is revoked, and writes nothing", async () => {
  const { id, token } = (await admin.run(example("MakeToken"))).createApiToken.apiToken;
  const taskId = (await guest.run("CurrentTask")).currentTask.id;
  await guest.run("SaveFormResponse", { taskId, answers: { name: "Sam" } });
  await guest.run("SubmitFormResponse", { taskId });
  await api.settle();

  const reader = api.withToken(token);
  const headers = { authorization: `Bearer ${token}` };
  const { formResponses } = await reader.run("{ formResponses { nodes { pdf { url } } } }");
  const download = await fetch(api.url + formResponses.nodes[0].pdf.url, { headers });
  expect(await download.text()).toMatch(/^%PDF/);
  const upload = await fetch(`${api.url}/files?name=a.pdf`, { method: "POST", headers, body: "x" });
  expect(upload.status).toBe(403);
  const invitee = { email: "no@example.org", name: "No", role: "HOST" };
  expect(await reader.errorCode("Invite", invitee)).toBe("FORBIDDEN");
  const asMutation = "mutation { downloadPersonData(input: {}) { data } }";
  expect(await reader.errorCode(asMutation)).toBe("FORBIDDEN");
  for (const path of [`/person-data?person=${guest.id}`, "/exports/people.csv"]) {
    const reply = await fetch(api.url + path, { headers });
    expect([reply.status, (await reply.bytes()).length > 0]).toEqual([200, true]);
  }
  const { accessLog } = await admin.run("{ accessLog { nodes { kind apiTokenName } } }");
  for (const kind of ["file_opened", "data_downloaded", "export_started"]) {
    expect(accessLog.nodes).toContainEqual({ kind, apiTokenName: "Funder dashboard" });
  }

  const queue = subscribe(api.url, example("subscription Queue"), headers);
  expect((await queue.next()).data.myQueueChanged.query.reviewQueue.totalCount).toBe(1);
  await admin.run(`mutation { revokeApiToken(input: { apiTokenId: "${id}" }) { __typename } }`);
  expect((await queue.ended).errors[0].extensions.code).toBe("UNAUTHENTICATED");
  expect((await reader.run("Me")).currentPerson).toBeNull();
});

describe("filters and counts", () => {
  const FIND = "query ($filter: PersonFilter) { people(filter: $filter) { nodes { id } } }";
  const found = async (filter) => (await admin.run(FIND, { filter })).people.nodes;

  test("groups count only what the caller may see", async () => {
    const own = await api.createProvider(smallProgram);
    const [first] = [await api.join(own, "GUEST"), await api.join(own, "GUEST")];
    const counts = (n) => ({
      totalCount: n,
      groupedAggregates: [{ keys: ["apply", "participant"], distinctCount: { id: `${n}` } }],
    });
    expect((await own.run(example("OpenTasks"))).tasks).toEqual(counts(2));
    expect((await first.run(example("OpenTasks"))).tasks).toEqual(counts(1));
  });

  test("the lists of the guide hold the caller's own rows", async () => {
    const own = await api.createProvider(smallProgram);
    expect(await own.run(example("query Lists"))).toEqual({
      people: { nodes: [{ name: expect.any(String) }] },
      forms: { nodes: [{ code: "basics" }] },
      notifications: { totalCount: 0 },
      stays: { nodes: [] },
    });
  });

  test("a filter takes either form of id", async () => {
    const { id, nodeId } = (await guest.run("Me")).currentPerson;
    expect(await found({ id: { equalTo: nodeId } })).toEqual([{ id }]);
    expect(await found({ id: { in: [nodeId, admin.id] } })).toEqual([{ id: admin.id }, { id }]);
  });

  test.each([null, {}, { role: null }, { role: {} }, { not: {} }, { or: [] }, { and: [{}] }])(
    "%j filters nothing",
    async (filter) => expect(await found(filter)).toEqual(await found(undefined)),
  );

  test.each([
    '{ formResponses(filter: { answers: { equalTo: "{}" } }) { totalCount } }',
    '{ people(filter: { phone: { equalTo: "1" } }) { totalCount } }',
    '{ people(filter: { createdAt: { lessThan: "soon" } }) { totalCount } }',
    '{ people(filter: { id: { in: ["42"] } }) { totalCount } }',
  ])("%s is invalid", async (query) => expect(await admin.errorCode(query)).toBe("INVALID_INPUT"));
});

test("a nested dashboard takes as many statements for 200 people as for 5", async () => {
  const own = await api.createProvider(smallProgram);
  async function statementsAfterAdding(count) {
    await api.database.owner.query(
      `select app_private.activate_person((app_private.add_person(
         provider_id, gen_random_uuid() || '@example.org', 'Made-up', 'guest', coordinator_id => id)).id)
       from app_public.people, generate_series(1, $2) where id = $1`,
      [own.id, count],
    );
    await own.run("Me"); // Makes any keep-alive that is due.
    const spy = spyOnQueries();
    const { people } = await own.run(example("query Progress"));
    const statements = spy.mock.contexts.filter((client: any) => client.pipeline).length;
    spy.mockRestore();
    const tasks = people.nodes.flatMap((each) => each.enrollments.nodes[0].taskGroups[0].tasks);
    return { statements, tasks: tasks.length };
  }
  const few = await statementsAfterAdding(5);
  expect(few.tasks).toBe(10);
  expect(few.statements).toBeGreaterThan(0);
  expect(await statementsAfterAdding(195)).toEqual({ statements: few.statements, tasks: 400 });
});

describe("the cost bound", () => {
  const aliases = (n, field) => Array.from({ length: n }, (_, i) => `a${i}: ${field}`).join(" ");
  const pages = (args) => `people${args} { nodes { enrollments${args} { nodes {
    events${args} { nodes { id } } } } } }`;

  test.each([
    ["introspection", getIntrospectionQuery()],
    ["nested pages with no size", `{ ${pages("")} }`],
    ["small nested pages", `{ ${pages("(first: 20)")} }`],
    ["some aliases", `{ ${aliases(20, "people { totalCount }")} }`],
  ])("admits %s", async (_, query) => expect(await admin.errorCode(query)).toBeUndefined());

  test.each([
    ["large nested pages", `{ ${pages("(last: 200)")} }`],
    ["sizes in variables", `query ($n: Int) { ${pages("(first: $n)")} }`],
    ["sizes in defaults", `query ($m: Int = 200) { ${pages("(first: $m)")} }`],
    ["many aliases", `{ ...F } fragment F on Query { ${aliases(300, "people { totalCount }")} }`],
    [
      "going in circles",
      "{ people { nodes { coordinator { caseload { nodes { coordinator { caseload { nodes { id } } } } } } } } }",
    ],
  ])("refuses %s", async (_, query) => {
    const { data, errors } = await admin.send(query, { n: 200 });
    expect([data, errors[0].extensions.code]).toEqual([undefined, "LIMIT_EXCEEDED"]);
    expect(errors[0].message).toContain("cost");
  });
});

test("the operator's config adds a plugin, and a faulty one is explained", async () => {
  expect(await api.anonymous.run("{ helpline }")).toEqual({ helpline: "+12025550143" });
  await expect(loadPreset(join(folder, "absent.mjs"))).rejects.toThrow("names no file");
  await expect(loadPreset(saved("list.mjs", "export default []"))).rejects.toThrow("a preset");
});

test("the package's types check a client", () => {
  const node = (...args) => execFileSync(process.execPath, args, { cwd: packageRoot });
  node("scripts/types.ts");
  const wrong = '// @ts-expect-error There is no such status.\nisDone("DONE");';
  const client = saved("client.ts", example("hosthome/types") + wrong);
  const { forms, workflows, matching } = loadProgram();
  const definitions = saved(
    "definitions.ts",
    `${example("hosthome/definitions")}
    import type { MatchRules, WorkflowDefinition } from "hosthome/definitions";
    const forms: FormDefinition[] = ${JSON.stringify(forms)};
    const workflows: WorkflowDefinition[] = ${JSON.stringify(workflows)};
    const matching: MatchRules = ${JSON.stringify(matching)};
    // @ts-expect-error A choice needs its choices.
    choicesOf({ ref: "a", type: "choice", title: "A" });
    // @ts-expect-error A date has no length.
    choicesOf({ ref: "a", type: "date", title: "A", maxLength: 5 });
    // @ts-expect-error A form task needs its form.
    workflows[0].groups[0].tasks.push({ ref: "a", kind: "form", title: "A" });
    // @ts-expect-error There is no such operator.
    matching.rules[0].guest = { field: "a", op: "is" };`,
  );
  const flags = [
    "--ignoreConfig",
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--lib",
    "es2019",
  ];
  expect(String(node("node_modules/typescript/bin/tsc", ...flags, client, definitions))).toBe("");
});

test("the scalar mapping has each scalar of the schema, and configures a code generator", () => {
  const read = (file) => readFileSync(join(packageRoot, file), "utf8");
  const declared = read("schema.graphql").match(/(?<=^scalar )\w+/gm);
  expect(Object.keys(JSON.parse(read("scalars.json")))).toEqual(declared);

  const config = saved("codegen.ts", example("scalars.json"));
  mkdirSync(join(folder, "node_modules/hosthome"), { recursive: true });
  for (const file of ["package.json", "schema.graphql", "scalars.json"]) {
    saved(`node_modules/hosthome/${file}`, read(file));
  }
  mkdirSync(join(folder, "src"));
  saved("src/me.graphql", "query Me { currentPerson { createdAt } }");
  const generator = join(packageRoot, "node_modules/.bin/graphql-codegen");
  execFileSync(process.execPath, [generator, "--config", config], { cwd: folder });
  expect(readFileSync(join(folder, "src/api.ts"), "utf8")).toContain("createdAt: string");
});

test("the GraphQL over HTTP audit finds no MUST or SHOULD unmet", async () => {
  const results = await auditServer({ url: `${api.url}/graphql` });
  const binding = results.filter(({ name }) => /^(MUST|SHOULD)/.test(name));
  expect(binding.length).toBeGreaterThan(30);
  expect(binding.filter(({ status }) => status !== "ok").map(({ name }) => name)).toEqual([]);
});

test("every example of the guide was run", () => expect([...unused]).toEqual([]));
