import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import yauzl from "yauzl";
import { smallForm, smallWorkflow } from "../support/api-program.ts";
import { useApi } from "../support/api.ts";

const api = useApi();

const form = structuredClone(smallForm);
form.sections[0].fields[0].identifying = true;
const workflow = structuredClone(smallWorkflow);
workflow.groups[0].tasks[0].review = [{ title: "Screening", blind: true }, { title: "Decision" }];
workflow.actions = [
  {
    on: "inactivity",
    after: "3 days",
    do: [{ action: "notify", to: "participant", text: "reminder" }],
  },
];

const currentTask = async (person) => (await person.run("CurrentTask")).currentTask;
const daysPass = (days) =>
  api.database.owner.query("select app_private.fire_timers(now() + $1 * interval '1 day')", [days]);
const reminders = async (person) =>
  (await person.run("{ notifications { nodes { topic } } }")).notifications.nodes.filter(
    ({ topic }) => topic === "reminder",
  );
const queue = async (staff) =>
  (
    await staff.run(`{ reviewQueue { nodes {
      id level alias response { person { name } } material { answers changedFields } } } }`)
  ).reviewQueue.nodes;

async function unzip(bytes) {
  const archive = await promisify(yauzl.fromBuffer)(bytes, { lazyEntries: true });
  const entries = {};
  archive.on("entry", async (entry) => {
    entries[entry.fileName] = await buffer(
      await promisify(archive.openReadStream.bind(archive))(entry),
    );
    archive.readEntry();
  });
  archive.readEntry();
  await once(archive, "end");
  return entries;
}

let admin, own, screener, guest;

async function submit(answers) {
  const taskId = (await currentTask(guest)).id;
  await guest.run("SaveFormResponse", { taskId, answers });
  await guest.run("SubmitFormResponse", { taskId });
}

test("a reminder, a blind review with changes, a second level and a booked interview", async () => {
  admin = await api.createProvider({ forms: [form], workflows: [workflow] });
  own = await api.join(admin, "COORDINATOR", "Cora Example");
  screener = await api.join(admin, "COORDINATOR", "Sid Example");
  guest = await api.join(own, "GUEST", "Zélda Quill");

  await daysPass(2);
  expect(await reminders(guest)).toHaveLength(0);
  const mailBefore = (await api.mailTo(guest.email)).length;
  await daysPass(4);
  expect(await reminders(guest)).toHaveLength(1);
  expect(await api.mailTo(guest.email)).toHaveLength(mailBefore + 1);

  await submit({ name: "Zélda Quill", story: "Short" });
  const [first] = await queue(screener);
  expect(first).toMatchObject({ level: 1, response: null });
  expect(first.material.answers).toEqual({ story: "Short" });
  await screener.run(
    `mutation ($id: UUID!) { decideReview(input: { reviewId: $id, decision: REQUEST_CHANGES, remark: "Thin",
      changes: [{ path: "story", comment: "Tell us more." }] }) { clientMutationId } }`,
    first,
  );
  expect((await currentTask(guest)).status).toBe("MORE_INFORMATION_NEEDED");

  await submit({ story: "A good deal longer" });
  const [second] = await queue(screener);
  expect(second).toMatchObject({ alias: first.alias, material: { changedFields: ["story"] } });
  const everything = await screener.run(`{
    people { nodes { name } } cases { totalCount } formResponses { totalCount }
    events { nodes { personId } } notifications { nodes { body } } funnelReport { reached } }`);
  const seen = JSON.stringify([
    everything,
    (await api.mailTo(screener.email)).map(({ text }) => text),
  ]);
  expect(seen).toContain(first.alias);
  expect(seen).not.toMatch(new RegExp(`Quill|${guest.id}`));
  expect(everything).toMatchObject({ cases: { totalCount: 0 }, funnelReport: [] });
  await screener.mutate("decideReview", { reviewId: second.id, decision: "APPROVE" });

  expect(await queue(screener)).toEqual([]);
  const [last] = await queue(own);
  expect(last).toMatchObject({ level: 2, response: { person: { name: "Zélda Quill" } } });
  await own.mutate("decideReview", { reviewId: last.id, decision: "APPROVE" });

  const offer = { startsAt: `${new Date().getFullYear() + 1}-06-01T10:00`, minutes: 45 };
  const { slots } = await own.mutate("offerSlots", offer, "slots { id }");
  const interview = await currentTask(guest);
  expect(interview).toMatchObject({ __typename: "MeetingTask", waitingOn: "PARTICIPANT" });
  const choice = { taskId: interview.id, slotId: slots[0].id };
  const { booking } = await guest.mutate("bookSlot", choice, "booking { id }");
  expect((await api.mailTo(own.email)).some(({ calendar }) => calendar)).toBe(true);
  await daysPass(30);
  expect(await reminders(guest)).toHaveLength(1);
  await own.mutate("recordAttendance", { bookingId: booking.id, attended: true });
  expect((await guest.run("Dashboard")).currentEnrollment.status).toBe("COMPLETED");
});

test("the caseload is filtered, sorted, paged and searched", async () => {
  for (const name of ["Cy", "Al", "Bo"])
    await own.run("Invite", { email: `${name}@example.org`, name, role: "HOST" });
  const page = async (after) =>
    (
      await own.run(
        `query ($after: Cursor) { cases(condition: { tab: NOT_JOINED, role: HOST }, orderBy: NAME_ASC, first: 2, after: $after) {
          totalCount nodes { name coordinator { name } } pageInfo { endCursor } } }`,
        { after },
      )
    ).cases;
  const first = await page(null);
  expect(first).toMatchObject({ totalCount: 3, nodes: [{ name: "Al" }, { name: "Bo" }] });
  expect((await page(first.pageInfo.endCursor)).nodes).toEqual([
    { name: "Cy", coordinator: { name: "Cora Example" } },
  ]);

  const found = await own.run(`{
    searchCases(search: "zelda qiull", condition: { role: GUEST }) { nodes { name status } } caseTabs(role: HOST) { tab count } }`);
  expect(found.searchCases.nodes).toEqual([{ name: "Zélda Quill", status: "COMPLETED" }]);
  expect(found.caseTabs).toContainEqual({ tab: "NOT_JOINED", count: 3 });
});

test("a person downloads their data and files as one ZIP", async () => {
  await api.settle();
  const headers = { authorization: `Bearer ${guest.token}` };
  const reply = await fetch(`${api.url}/person-data`, { headers });
  const entries = await unzip(Buffer.from(await reply.arrayBuffer()));
  const data = JSON.parse(entries["data.json"]);
  expect(data.form_responses.map(({ answers }) => answers.story).sort()).toEqual([
    "A good deal longer",
    "Short",
  ]);
  expect(JSON.stringify(data)).not.toContain("Thin");
  const files = Object.entries(entries).filter(([name]) => name.startsWith("files/"));
  expect(files.map(([, content]) => String(content).slice(0, 5))).toEqual(["%PDF-", "%PDF-"]);
});

test("a contact's file is in an admin's ZIP of the person, and not in their own", async () => {
  const send = (person, path, request = {}) =>
    fetch(api.url + path, { ...request, headers: { authorization: `Bearer ${person.token}` } });
  const upload = await send(own, "/files?name=letter.pdf", { method: "POST", body: "%PDF-1.7 x" });
  const fileId = (await upload.json()).id;
  await own.run(
    `mutation ($id: UUID!, $fileId: UUID!) { logContact(input: {
      personId: $id, channel: PHONE, reached: true, fileIds: [$fileId] }) { clientMutationId } }`,
    { id: guest.id, fileId },
  );
  const letterOf = async (person) => {
    const reply = await send(person, `/person-data?person=${guest.id}`);
    return (await unzip(Buffer.from(await reply.arrayBuffer())))[`files/${fileId}/letter.pdf`];
  };
  expect(String(await letterOf(admin))).toBe("%PDF-1.7 x");
  expect(await letterOf(guest)).toBeUndefined();
});

test("reports have named periods and durations, and outlast an erasure", async () => {
  const report = () =>
    own.run(`{
      funnelReport(range: { groupBy: YEAR, timeZone: "UTC" }) { period { name } stage reached completed }
      taskTimeReport { period { name } task median { seconds iso } } }`);
  const before = await report();
  expect(before.funnelReport).toEqual([
    {
      period: { name: `${new Date().getUTCFullYear()}` },
      stage: "onboarding",
      reached: 1,
      completed: 1,
    },
  ]);
  expect(before.taskTimeReport[0]).toEqual({
    period: null,
    task: "apply",
    median: { seconds: expect.any(Number), iso: expect.stringMatching(/^PT\d+/) },
  });
  expect(
    (
      await own.run(
        `{ equityReport(formCode: "basics", field: "has_kids") { suppressed medianWait { iso } } }`,
      )
    ).equityReport[0],
  ).toEqual({
    suppressed: true,
    medianWait: null,
  });

  await admin.mutate("erasePerson", { personId: guest.id, confirmEmail: guest.email });
  expect((await guest.run("Me")).currentPerson).toBeNull();
  expect(await report()).toEqual(before);
});
