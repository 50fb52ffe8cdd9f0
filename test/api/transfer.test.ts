import { read } from "@e965/xlsx";
import { parse } from "csv-parse/sync";
import readExcelFile from "read-excel-file/node";
import { ask, page, savedPage } from "../import/google-parts.ts";
import { useApi } from "../support/api.ts";
import { smallForm, smallWorkflow } from "../support/api-program.ts";

const api = useApi();
const call = (who, path, body?, headers = {}) =>
  fetch(api.url + path, {
    method: body ? "POST" : "GET",
    body,
    headers: { authorization: `Bearer ${who.token}`, ...headers },
  });
const bytesOf = async (who, path) => Buffer.from(await (await call(who, path)).arrayBuffer());
const csvOf = async (who, path) => parse(await bytesOf(who, path), { bom: true, columns: true });
const refusal = async (reply) => [reply.status, (await reply.json()).errors[0].extensions.code];
const owner = async (text, values = []) => (await api.database.owner.query(text, values)).rows;

const field = (ref, type, more = {}) => ({ ref, type, title: `Your ${ref}`, ...more });
const formOf = (...fields) => ({ ...smallForm, sections: [{ ref: "s", title: "S", fields }] });
const choices = ["a", "b"].map((value) => ({ value, label: `Label ${value}` }));
const fields = [
  field("story", "long_text"),
  field("ssn", "ssn"),
  field("health", "short_text", { restricted: true }),
  field("home", "address"),
  field("likes", "choice", { multiple: true, choices }),
  field("pets", "repeat", { fields: [field("kind", "short_text")] }),
];
const responses = `/exports/responses/${smallForm.code}`;

async function submit(guest, answers) {
  const { id } = (await guest.run("{ currentTask { id } }")).currentTask;
  await guest.run("SaveFormResponse", { taskId: id, answers });
  await guest.run("SubmitFormResponse", { taskId: id });
}

let admin, colleague;
beforeAll(async () => {
  admin = await api.createProvider({ forms: [formOf(...fields)], workflows: [smallWorkflow] });
  colleague = await api.join(admin, "COORDINATOR");
  await submit(await api.join(admin, "GUEST", "Hélène Nguyễn"), {
    story: "=1+1",
    ssn: "123456789",
    health: "Made up",
    home: { line1: "1 Made-up St", city: "Boston", postalCode: "02134" },
    likes: ["a", "b"],
    pets: [{ kind: "dog" }, { kind: "cat" }],
  });
  await owner(
    "select app_private.publish_form_version(provider_id, $1) from app_public.forms limit 1",
    [formOf(field("age", "number"), ...fields.slice(1))],
  );
  await submit(await api.join(admin, "GUEST"), { age: 19 });
});

test("an export has all versions, columns by ref, repeats on a sheet, and no whole ssn", async () => {
  const [main, pets] = await readExcelFile(await bytesOf(admin, `${responses}.xlsx`));
  const column = (header) => main.data.slice(1).map((row) => row[main.data[0].indexOf(header)]);
  expect(main.data[0].slice(-3)).toEqual(["likes", "pets", "age"]);
  expect(
    ["_version", "story", "ssn", "health", "home.postalCode", "likes", "age"].map(column),
  ).toEqual([
    [1, 2],
    ["=1+1", null],
    ["***-**-6789", null],
    ["Made up", null],
    ["02134", null],
    ["a; b", null],
    [null, 19],
  ]);
  const [id] = column("_response_id");
  expect(pets.data.slice(1)).toEqual([
    [id, 1, "dog"],
    [id, 2, "cat"],
  ]);
  expect(await csvOf(admin, `${responses}.csv?repeat=pets`)).toHaveLength(2);
});

test("another coordinator's export withholds restricted answers, and is recorded", async () => {
  const [row] = await csvOf(colleague, `${responses}.csv`);
  expect(row).toMatchObject({
    _name: "Hélène Nguyễn",
    story: "'=1+1",
    health: "",
    _withheld: "yes",
  });
  expect(
    await owner(
      "select details from app_public.events where kind = 'export_started' and actor_id = $1",
      [colleague.id],
    ),
  ).toEqual([{ details: { what: "responses", format: "csv", form: smallForm.code } }]);
});

test("a report's file has typed cells, keeps text as text, and says what it counts", async () => {
  const columns = ["text", "date", "count", "share", "money"].map((unit) => ({
    key: unit,
    unit,
    label: unit,
  }));
  const layout = { title: "Made up", about: "What it counts.", columns };
  const row = { text: "=1+1", date: "2026-01-02", count: 3, share: 0.25, money: 32.5 };
  await owner(`
    create function app_private.sample_report_layout(options jsonb) returns jsonb
    return '${JSON.stringify(layout)}'::jsonb;
    create function app_private.sample_report_rows(range app_public.report_range, options jsonb) returns jsonb
    return '${JSON.stringify(row)}'::jsonb`);
  const range = "since=2026-01-01&until=2026-02-28&timeZone=Europe/Madrid";
  const bytes = await bytesOf(colleague, `/reports/sample.xlsx?${range}`);
  const [figures, about] = await readExcelFile(bytes);
  expect(figures.data[1]).toEqual(["=1+1", new Date("2026-01-02"), 3, 0.25, 32.5]);
  const [shown] = Object.values(read(bytes).Sheets);
  expect([shown.D2.w, shown.E2.w]).toEqual(["25.00%", "32.50"]);
  expect(Object.fromEntries(about.data)).toMatchObject({
    "What is counted": "What it counts.",
    "First day": "2026-01-01",
    "Last day": "2026-02-28",
    "Time zone": "Europe/Madrid",
  });
  expect(await csvOf(colleague, "/reports/sample.csv")).toMatchObject([
    { text: "'=1+1", share: "0.25" },
  ]);

  const reply = await call(colleague, `/reports/nights.csv?${range}&groupBy=MONTH`);
  expect(reply.headers.get("content-disposition")).toContain(
    "nights_from_2026-01-01_to_2026-02-28.csv",
  );
  expect(await reply.text()).toBe(
    "Period,Period starts,Nights,Stays\r\n2026-01,2026-01-01,0,0\r\n2026-02,2026-02-01,0,0\r\n",
  );
  expect(await refusal(await call(colleague, "/reports/nights.csv?from=2026-01-01"))).toEqual([
    400,
    "INVALID_INPUT",
  ]);
  expect(await refusal(await call(colleague, "/reports/nope.csv"))).toEqual([404, "NOT_FOUND"]);
});

test.each(["/exports/people.csv", "/exports/people.xlsx", `${responses}.csv`, `${responses}.xlsx`])(
  "importing %s changes nothing",
  async (path) => {
    const file = await bytesOf(colleague, path);
    const state = () =>
      owner(`select array(select p::text from app_public.people p order by id),
        (select count(*) from app_public.events) as events, (select count(*) from app_private.imported_answers)`);
    const before = await state();
    const report = await (await call(colleague, "/imports/people?onConflict=update", file)).json();
    expect(report).toMatchObject({ saved: true, unchanged: report.rows.length });
    expect(await state()).toEqual(before);
  },
);

test("an import reports rows as understood, and saves none while one is bad", async () => {
  const file =
    "Name;Email;Your likes;home.line1;Your home: city;Shoe\nAl;al@example.org;Label a, b;1 St;Boston;9\nBo;bo\n";
  const reply = await call(admin, "/imports/people?role=guest", file);
  expect([reply.status, await reply.json()]).toMatchObject([
    422,
    {
      saved: false,
      created: 1,
      invalid: 1,
      warnings: [expect.stringContaining("Shoe")],
      rows: [
        { number: 2, answers: { likes: ["a", "b"], home: { line1: "1 St", city: "Boston" } } },
        { number: 3, problems: [{ code: "INVALID_INPUT" }] },
      ],
    },
  ]);
  expect(await refusal(await call(admin, "/imports/people?dryrun=1", file))).toEqual([
    400,
    "INVALID_INPUT",
  ]);
  expect(await refusal(await call(admin, "/imports/people", "PK\x03\x04"))).toEqual([
    400,
    "INVALID_INPUT",
  ]);
});

test("an import takes a mapping of columns, and a refusal over columns describes them", async () => {
  const file = "Who,Reach,Pet\nAl,al@example.org,dog\n";
  const send = async (query) =>
    (await call(admin, `/imports/people?dryRun=true${query}`, file)).json();
  const { columns } = (await send("")).errors[0].extensions.layout;
  expect(columns[1]).toEqual({ letter: "B", header: "Reach", target: "none", example: null });
  const { rows } = await send("&column=Who=name&column=B=email&column=C=answer:pets.1.kind");
  expect(rows).toMatchObject([{ name: "Al", answers: { pets: [{ kind: "dog" }] } }]);
  expect((await send("&column=B")).errors[0].extensions.code).toBe("INVALID_INPUT");
});

test("createPeople adds all or none, and the bulk changes return their count", async () => {
  const create = `mutation ($people: [NewPersonInput!]!) {
    createPeople(input: { people: $people }) { report { created rows { id outcome } } } }`;
  const people = [
    { email: "cy@example.org", name: "Cy", coordinatorId: colleague.id, answers: { age: "20" } },
  ];
  const { errors } = await admin.send(create, { people: [...people, { email: admin.email }] });
  expect(errors[0].extensions).toMatchObject({ code: "CONFLICT", rows: [{ number: 2 }] });
  expect((await admin.run(create, { people })).createPeople.report.created).toBe(1);
  expect(
    await admin.run(`mutation {
      updatePeople(input: { filter: { status: PENDING }, language: "es" }) { count }
      deactivatePeople(input: { filter: { coordinatorId: "${colleague.id}" } }) { count } }`),
  ).toEqual({ updatePeople: { count: 1 }, deactivatePeople: { count: 1 } });
});

test("a long import shows progress, and a long export is whole or visibly broken", async () => {
  const lines = Array.from({ length: 2100 }, (_, n) => `Made up,p${n}@example.org`);
  const reply = await call(admin, "/imports/people", `Name,Email\n${lines.join("\n")}`, {
    accept: "application/x-ndjson",
  });
  expect(
    (await reply.text())
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { progress: { step: "Checked", done: 2000, total: 2100 } },
    { progress: { step: "Saved" } },
    { report: { created: 2100 } },
  ]);
  expect(await csvOf(admin, "/exports/people.csv")).toHaveLength(2105);

  // The sign-in ends just as the export begins.
  await owner(`
    create function public.sign_out() returns trigger language plpgsql
    as 'begin delete from app_private.sessions where person_id = new.actor_id; return null; end';
    create trigger sign_out after insert on app_public.events for each row execute function public.sign_out()`);
  await expect(bytesOf(colleague, "/exports/people.xlsx")).rejects.toThrow();
  await owner("drop function public.sign_out cascade");
});

test("convert reads a form of any format, a workflow and match rules, and names a fault's line", async () => {
  const convert = async (path, body) => (await call(admin, `/convert/${path}`, body)).json();
  const typeform = { title: "Offer", hidden: ["x"], fields: [field("q", "short_text")] };
  expect(await convert("form?name=a.json", JSON.stringify(typeform))).toMatchObject({
    definition: { code: "offer" },
    warnings: [expect.stringContaining('"x"')],
  });
  const saved = savedPage(page([ask(1, 0)]));
  expect((await convert("form?name=a.html", saved)).definition.code).toBe("room-offer");
  expect((await convert("form", "role: host\ngroups: []")).definition).toEqual({
    role: "host",
    groups: [],
  });
  expect((await convert("form?code=b", "code: a\nsections: []\nrules: []")).definition.code).toBe(
    "b",
  );
  expect((await convert("match-rules", "rules: []")).definition).toEqual({ rules: [] });
  expect((await convert("form?name=a.yaml", "a: 1\na: 2")).errors[0]).toMatchObject({
    message: expect.stringContaining("a.yaml, line 2"),
    extensions: { code: "INVALID_INPUT" },
  });
});
