import { useApi } from "../support/api.ts";
import { smallForm, smallProgram, smallWorkflow } from "../support/api-program.ts";
import { matchUpTo, onboard } from "../support/stories.ts";

const api = useApi();
let admin, guest, stranger;

/** One field of each row of a root connection. */
const values = async (who, connection, field) =>
  (await who.run(`{ rows: ${connection} { nodes { ${field} } } }`)).rows.nodes.map(
    (row) => row[field],
  );
const find = async (who, lookup, fields = "id") =>
  (await who.run(`{ row: ${lookup} { ${fields} } }`)).row;

beforeAll(async () => {
  admin = await api.createProvider(smallProgram);
  stranger = await api.createProvider(smallProgram);
  guest = await api.join(admin, "GUEST", "Zoe Quill");
  await admin.run("Invite", { email: "rené@example.org", name: "Bo Quill", role: "GUEST" });
  await admin.run("Invite", { email: "mia@example.org", name: "Mia Quell", role: "GUEST" });
  await admin.mutate("publishForm", { definition: { ...smallForm, title: "Newer" } });
  const { id } = await find(admin, 'formByCodeAndVersion(code: "basics", version: 2)');
  await admin.mutate("draftForm", { formId: id });
});

describe("people", () => {
  test("sort by name, and without that stay oldest first", async () => {
    const names = (order) => values(admin, `people(condition: { role: GUEST }, ${order})`, "name");
    expect(await names("")).toEqual(["Zoe Quill", "Bo Quill", "Mia Quell"]);
    expect(await names("orderBy: NAME_ASC")).toEqual(["Bo Quill", "Mia Quell", "Zoe Quill"]);
    expect(await names("orderBy: NAME_DESC")).toEqual(["Zoe Quill", "Mia Quell", "Bo Quill"]);
  });

  test.each([
    'people(condition: { name: "Bo Quill" })',
    'people(filter: { name: { greaterThanOrEqualTo: "B", lessThan: "C" } })',
  ])("%s finds only whom the caller may see", async (connection) => {
    expect(await values(admin, connection, "name")).toEqual(["Bo Quill"]);
    for (const who of [guest, stranger]) expect(await values(who, connection, "name")).toEqual([]);
  });
});

describe("forms", () => {
  test("filter and sort by status", async () => {
    expect(await values(admin, "forms(condition: { status: AVAILABLE })", "version")).toEqual([2]);
    expect(await values(admin, "forms(orderBy: STATUS_ASC)", "version")).toEqual([3, 2, 1]);
    expect(await values(admin, "forms", "version")).toEqual([1, 2, 3]);
  });

  test("a filter shows a draft only to an admin", async () => {
    const connection = "forms(filter: { status: { in: [DRAFT, AVAILABLE] } })";
    expect(await values(admin, connection, "version")).toEqual([2, 3]);
    expect(await values(guest, connection, "version")).toEqual([2]);
  });
});

test("notifications filter and sort by whether they were read", async () => {
  const taskId = (await guest.run("CurrentTask")).currentTask.id;
  await admin.mutate("waiveTask", { taskId, reason: "Known to us." });
  const all = await values(guest, "notifications", "id");
  const [read, ...unread] = all;
  expect(unread).not.toEqual([]);
  await guest.mutate("markNotificationsRead", { ids: [read] });

  const ids = (args) => values(guest, `notifications(${args})`, "id");
  expect(await ids("condition: { readAt: null }")).toEqual(unread);
  expect(await ids("filter: { readAt: { isNull: true } }")).toEqual(unread);
  expect(await ids("filter: { readAt: { isNull: false } }")).toEqual([read]);
  expect(await ids("orderBy: [READ_AT_DESC, CREATED_AT_DESC]")).toEqual([...unread, read]);
});

test("stays filter and sort by each date, and a guest finds only their own", async () => {
  const staff = await api.createProvider();
  const guests = [];
  for (const dates of [
    ["2020-01-01", "2020-12-01", "2020-02-01"],
    ["2020-03-01", "2020-06-01", null],
  ]) {
    guests.push(await onboard(api, staff, "GUEST", "Gus Example"));
    const host = await onboard(api, staff, "HOST", "Hal Example");
    await api.database.owner.query(
      `update app_public.stays set started_on = $2, planned_end_on = $3, ended_on = $4, next_check_in_on = null
       where match_id = $1`,
      [await matchUpTo("STAYING", staff, guests.at(-1), host), ...dates],
    );
  }
  const [january, march] = ["2020-01-01", "2020-03-01"];
  const starts = (args, who = staff) => values(who, `stays(first: 5, ${args})`, "startedOn");

  expect(await starts("")).toEqual([march, january]);
  expect(await starts("orderBy: PLANNED_END_ON_DESC")).toEqual([january, march]);
  expect(await starts("orderBy: ENDED_ON_ASC")).toEqual([january, march]);
  expect(await starts(`condition: { startedOn: "${march}" }`)).toEqual([march]);
  expect(await starts("condition: { endedOn: null }")).toEqual([march]);
  expect(await starts('filter: { plannedEndOn: { greaterThan: "2020-07-01" } }')).toEqual([
    january,
  ]);
  const since = `filter: { startedOn: { greaterThanOrEqualTo: "${january}" } }`;
  expect(await starts(since, guests[0])).toEqual([january]);
  expect(await starts(since, stranger)).toEqual([]);
  expect(await staff.errorCode('{ stays(condition: { endedOn: "soon" }) { totalCount } }')).toBe(
    "INVALID_INPUT",
  );

  const rules = "matchRuleSetByVersion(version: 1)";
  expect(await find(staff, rules, "version")).toEqual({ version: 1 });
  for (const who of [guests[0], stranger]) expect(await find(who, rules)).toBeNull();
});

describe("searchCases", () => {
  test("sorts on request, and otherwise puts exact matches first", async () => {
    const names = (order) => values(admin, `searchCases(search: "quill", ${order})`, "name");
    for (const none of ["", "orderBy: []", "orderBy: NATURAL"]) {
      expect(await names(none)).toEqual(["Bo Quill", "Zoe Quill", "Mia Quell"]);
    }
    expect(await names("orderBy: NAME_DESC")).toEqual(["Zoe Quill", "Mia Quell", "Bo Quill"]);
  });

  test("pages of cases that sort alike hold each case once", async () => {
    const staff = await api.createProvider(smallProgram);
    for (let n = 0; n < 30; n++) {
      await staff.run("Invite", { email: `${n}@example.org`, name: `Tie ${n}`, role: "GUEST" });
    }
    for (const connection of ['searchCases(search: "tie",', "openCases("]) {
      const seen = [];
      for (let offset = 0; offset < 30; offset += 3) {
        const page = `${connection} orderBy: STATUS_ASC, first: 3, offset: ${offset})`;
        seen.push(...(await values(staff, page, "id")));
      }
      expect(new Set(seen).size).toBe(30);
    }
  });
});

describe("lookups", () => {
  test.each(["rené@example.org", " RENE\u0301@Example.org\u00a0"])(
    "%j finds its person, as it would at sign-in",
    async (email) => {
      const lookup = `personByEmail(email: "${email}")`;
      expect(await find(admin, lookup, "name")).toEqual({ name: "Bo Quill" });
      for (const who of [guest, stranger, api.anonymous])
        expect(await find(who, lookup)).toBeNull();
    },
  );

  test("an address at two providers finds the caller's own person", async () => {
    await stranger.run("Invite", { email: "mia@example.org", name: "Another Mia", role: "HOST" });
    const lookup = 'personByEmail(email: "mia@example.org")';
    expect(await find(admin, lookup, "name")).toEqual({ name: "Mia Quell" });
    expect(await find(stranger, lookup, "name")).toEqual({ name: "Another Mia" });
  });

  test("a form is found by code and version, and a draft only by an admin", async () => {
    const form = (who, version, code = "basics") =>
      find(who, `formByCodeAndVersion(code: "${code}", version: ${version})`, "title status");
    expect(await form(guest, 2)).toEqual({ title: "Newer", status: "AVAILABLE" });
    expect(await form(admin, 3)).toMatchObject({ status: "DRAFT" });
    expect(await form(guest, 3)).toBeNull();
    expect(await form(stranger, 2)).toBeNull();
    expect(await form(admin, 2, "other")).toBeNull();
  });

  test("staff find a workflow by role and version", async () => {
    const workflow = (who, role, version) =>
      find(who, `workflowByRoleAndVersion(role: ${role}, version: ${version})`, "definition");
    expect(await workflow(admin, "GUEST", 1)).toEqual({ definition: smallWorkflow });
    expect(await workflow(admin, "GUEST", 2)).toBeNull();
    expect(await workflow(admin, "HOST", 1)).toBeNull();
    expect(await workflow(guest, "GUEST", 1)).toBeNull();
  });

  test("an admin finds a webhook by name", async () => {
    await admin.mutate("createWebhook", { name: "crm", url: "http://127.0.0.1/never-called" });
    expect(await find(admin, 'webhookByName(name: "crm")', "name")).toEqual({ name: "crm" });
    expect(await find(admin, 'webhookByName(name: "other")')).toBeNull();
    expect(await find(stranger, 'webhookByName(name: "crm")')).toBeNull();
  });

  test("each counts towards the cost of a query", async () => {
    const many = Array.from({ length: 201 }, (_, n) => `p${n}: personByEmail(email: "") { id }`);
    expect(await admin.errorCode(`{ ${many.join(" ")} }`)).toBe("LIMIT_EXCEEDED");
  });
});
