import { loadExampleAnswers } from "../../cli/program.ts";
import { useApi } from "../support/api.ts";
import * as story from "../support/stories.ts";
import { unvettedProgram } from "../../bench/seed/unvetted-program.ts";

const { currentTask, readMatch, submit } = story;
const api = useApi();
let admin, coordinator;

async function openProvider(program?) {
  admin = await api.createProvider(program);
  coordinator = await api.join(admin, "COORDINATOR");
}
beforeEach(() => openProvider());

const onboard = (role, name, ...more) => story.onboard(api, coordinator, role, name, ...more);
const matchUpTo = (status, guest, host) => story.matchUpTo(status, coordinator, guest, host);
const subjects = async (person) => (await api.mailTo(person.email)).map(({ subject }) => subject);
const refused = (call, code) => expect(call).rejects.toThrow(`"code":"${code}"`);
const URGENT = "Urgent: an alert needs you now";

const read = async (who, { id }, selection) =>
  (await who.run(`query ($id: UUID!) { person(id: $id) { ${selection} } }`, { id })).person;
const reasons = async (host) =>
  (await read(coordinator, host, "unfitReasons { reason }")).unfitReasons.map((r) => r.reason);
const taskId = async (host, ref) =>
  (await read(coordinator, host, "tasks { nodes { id ref } }")).tasks.nodes.find(
    (task) => task.ref === ref,
  ).id;
const alerts = async (who = coordinator) =>
  (await who.run("{ openAlerts { nodes { id kind severity title matchId } } }")).openAlerts.nodes;
const candidates = async (guest) =>
  (await guest.run("{ candidates { nodes { homeId } } }")).candidates.nodes;

test("a failed check cannot be waived or completed away", async () => {
  const host = await onboard("HOST", "Hal Host", {}, "CheckTask");
  const check = { taskId: (await currentTask(host)).id };
  await coordinator.mutate("recordCheck", { ...check, outcome: "FAILED" });
  const excuse = { ...check, reason: "He seems nice" };
  await refused(coordinator.mutate("waiveTask", excuse), "INVALID_TRANSITION");
  await refused(coordinator.mutate("completeTask", check), "INVALID_TRANSITION");
  await refused(coordinator.mutate("grantException", excuse), "FORBIDDEN");
  expect(await reasons(host)).toContain("FAILED_CHECK");

  await admin.mutate("grantException", { ...check, reason: "The report was a namesake's" });
  await coordinator.mutate("completeTask", check);
  expect(await reasons(host)).not.toContain("FAILED_CHECK");
});

test("a host whose every step was waived is not offered until an admin accepts each waiver", async () => {
  const [host, guest] = [await api.join(coordinator, "HOST"), await onboard("GUEST", "Gus Guest")];
  for (let task; (task = await currentTask(host)).__typename !== "MatchTask";) {
    await coordinator.mutate("waiveTask", { taskId: task.id, reason: "In a hurry" });
  }
  expect(await reasons(host)).toEqual(["WAIVED_CHECK", "WAIVED_CHECK", "WAIVED_APPLICATION"]);
  await refused(matchUpTo("CHOSEN", guest, host), "CONFLICT");
  for (const ref of ["apply", "background_check", "home_inspection"]) {
    expect(await candidates(guest)).toEqual([]);
    await admin.mutate("grantException", { taskId: await taskId(host, ref), reason: "On paper" });
  }
  expect(await candidates(guest)).toHaveLength(1);
});

test("a safety exit holds the host's other matches until an admin lifts the pause", async () => {
  const host = await onboard("HOST", "Hal Host", { rooms: 3 });
  const [guests, ids] = [[], []];
  for (const status of ["STAYING", "AGREED", "CHOSEN"]) {
    guests.push(await onboard("GUEST", `Gus ${status}`));
    ids.push(await matchUpTo(status, guests.at(-1), host));
  }
  const [staying, agreed, chosen] = ids;
  const exit = { matchId: staying, reason: "SAFETY", destination: "SHELTER" };
  await coordinator.mutate("endStay", exit);
  expect(await subjects(admin)).toContain(URGENT);
  expect((await alerts()).map(({ kind, matchId }) => [kind, matchId]).sort()).toEqual(
    [
      ["HOST_UNFIT", agreed],
      ["HOST_UNFIT", chosen],
      ["SAFETY_EXIT", staying],
    ].sort(),
  );
  await refused(coordinator.mutate("startStay", { matchId: agreed }), "CONFLICT");
  await refused(host.mutate("acceptMatch", { matchId: chosen }), "CONFLICT");
  expect(await readMatch(guests[2], chosen, "onHold alerts { id } host { id }")).toEqual({
    onHold: true,
    alerts: [],
    host: null,
  });
  await guests[2].mutate("cancelMatch", { matchId: chosen });

  const homeId = (await read(admin, host, "home { id }")).home.id;
  const lift = { homeId, reason: "Looked into with the county" };
  const concern = { matchId: staying, text: "He frightened me." };
  const { id } = (await guests[0].mutate("raiseConcern", concern, "concern { id }")).concern;
  await refused(coordinator.mutate("updateHome", { homeId, paused: false }), "FORBIDDEN");
  await refused(coordinator.mutate("liftSafetyPause", lift), "FORBIDDEN");
  await refused(admin.mutate("liftSafetyPause", lift), "CONFLICT");
  await coordinator.mutate("resolveConcern", { concernId: id, resolution: "Reported" });
  await admin.mutate("liftSafetyPause", lift);
  await coordinator.mutate("startStay", { matchId: agreed });
});

test("a failed renewal tells staff, withholds the guest's details and stops an extension", async () => {
  const host = await onboard("HOST", "Hal Host", { rooms: 2 });
  const [first, second] = [await onboard("GUEST", "Gus One"), await onboard("GUEST", "Gil Two")];
  const staying = await matchUpTo("STAYING", first, host);
  const accepted = await matchUpTo("ACCEPTED", second, host);
  const contact = async (id) =>
    (await readMatch(host, id, "counterpart { name email phone }")).counterpart;
  expect((await contact(staying)).name).toMatch(/^Gus/);

  const renewal = { taskId: await taskId(host, "background_check"), outcome: "FAILED" };
  await coordinator.mutate("recordCheck", renewal);
  expect(await subjects(admin)).toContain(URGENT);
  expect((await alerts()).map(({ title }) => title)).toEqual(
    Array(2).fill("A guest's host is not fit to host: A check has failed"),
  );
  await refused(second.mutate("confirmMatch", { matchId: accepted }), "CONFLICT");
  for (const id of [staying, accepted]) {
    expect(await contact(id)).toEqual({ name: null, email: null, phone: null });
  }
  const longer = { matchId: staying, plannedEndOn: "2100-01-01" };
  await refused(coordinator.mutate("extendStay", longer), "CONFLICT");
  expect(await alerts(host)).toEqual([]);
  expect(await subjects(host)).not.toContain(URGENT);
});

test.each(["deactivatePerson", "declineEnrollment"])(
  "%s on a host during a stay raises an alert, and ends nothing",
  async (mutation) => {
    const [host, guest] = [await onboard("HOST", "Hal Host"), await onboard("GUEST", "Gus Guest")];
    const matchId = await matchUpTo("STAYING", guest, host);
    const enrollmentId = (await host.run("Dashboard")).currentEnrollment.id;
    const input = mutation === "deactivatePerson" ? { personId: host.id } : { enrollmentId };
    await coordinator.mutate(mutation, input);
    expect(await alerts()).toMatchObject([{ kind: "HOST_UNFIT", severity: "URGENT", matchId }]);
    expect(await subjects(admin)).toContain(URGENT);
    expect((await readMatch(guest, matchId, "status")).status).toBe("STAYING");
  },
);

test.each([
  ["today's default", (form) => form],
  [
    "the released default, which has no alerts of its own",
    (form) => ({ ...form, alerts: undefined }),
  ],
])("an unsafe check-in and an urgent application are alerts on %s", async (_name, asReleased) => {
  const program = unvettedProgram();
  await openProvider({ ...program, forms: program.forms.map(asReleased) });
  const [host, guest] = [await onboard("HOST", "Hal Host"), await onboard("GUEST", "Gus Guest")];
  await matchUpTo("STAYING", guest, host);
  await story.askForCheckIns(api);
  await submit(guest, { going: 1, feels_safe: false, wants_call: true });
  const applicant = await api.join(coordinator, "GUEST");
  await submit(applicant, { ...loadExampleAnswers("guest-application"), housing_urgency: "now" });

  expect(await alerts()).toMatchObject([
    { severity: "URGENT", title: "Does not feel safe in the home" },
    { severity: "URGENT", title: "Needs a place right away" },
    { severity: "IMPORTANT", title: "Asks for a call" },
  ]);
  for (const staff of [coordinator, admin]) expect(await subjects(staff)).toContain(URGENT);
  expect(await reasons(host)).toEqual(["OPEN_CONCERN"]);
  expect((await read(coordinator, guest, "openAlerts { id }")).openAlerts).toHaveLength(2);
  const all = "{ alerts(filter: { resolvedAt: { isNull: true } }) { totalCount } }";
  expect((await coordinator.run(all)).alerts.totalCount).toBe(3);
  for (const side of [guest, host]) expect((await side.run(all)).alerts.totalCount).toBe(0);
});

test("erasing a guest waits for their concern, and leaves it on the host's record", async () => {
  const [host, guest] = [await onboard("HOST", "Hal Host"), await onboard("GUEST", "Wren Quill")];
  const matchId = await matchUpTo("STAYING", guest, host);
  await guest.mutate("raiseConcern", { matchId, text: "He reads my post. Wren" });
  const remark = "He opened Wren Quill's letters";
  await coordinator.mutate("endStay", { matchId, reason: "SAFETY", destination: "OTHER", remark });
  const erasure = { personId: guest.id, confirmEmail: guest.email };
  await refused(admin.mutate("erasePerson", erasure), "CONFLICT");
  expect((await read(admin, guest, "erasureObstacles")).erasureObstacles).toContain("OPEN_CONCERN");

  for (const { id } of await alerts()) {
    await admin.mutate("resolveAlert", { alertId: id, resolution: "Spoke to Wren" });
  }
  const fields = "{ kind text resolution guest { id } }";
  const { preview } = await read(admin, guest, `preview: recordsAfterErasure ${fields}`);
  expect(preview).toEqual([
    {
      kind: "GUEST_CONCERN",
      text: "He reads my post. [guest]",
      resolution: "Spoke to [guest]",
      guest: null,
    },
    {
      kind: "SAFETY_EXIT",
      text: "He opened [guest]'s letters",
      resolution: "Spoke to [guest]",
      guest: null,
    },
  ]);
  await admin.mutate("erasePerson", erasure);
  const { safetyRecords } = await read(coordinator, host, `safetyRecords ${fields}`);
  expect(safetyRecords.toReversed()).toEqual(preview);
  expect(await reasons(host)).toEqual(["SAFETY_PAUSE"]);
});

test("a concern about no match still has the id that older clients read", async () => {
  const guest = await api.join(coordinator, "GUEST");
  const { concern } = await guest.mutate(
    "raiseConcern",
    { text: "Help" },
    "concern { matchId match { id } }",
  );
  expect(concern).toEqual({ matchId: "00000000-0000-0000-0000-000000000000", match: null });
  const { alerts } = await coordinator.run(
    "{ alerts { nodes { match { actions onHold counterpart { name } } } } }",
  );
  expect(alerts.nodes).toEqual([{ match: null }]);
});
