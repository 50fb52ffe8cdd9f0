// What the files in programs/default/ promise, whatever the mechanisms allow other programmes.
import { loadExampleAnswers, loadProgram } from "../../cli/program.ts";
import { useCast } from "../support/cast.ts";

const literal = (value) => `$json$${JSON.stringify(value)}$json$`;
const example = (code, changes = {}) => literal({ ...loadExampleAnswers(code), ...changes });
const { value, outcome, database } = useCast(`select test.cast(${literal(loadProgram())})`);

/** Makes the calls as the coordinator cora, and commits. */
const asCora = (...calls) =>
  database.owner.query(["test.become('cora')", ...calls].map((call) => `select ${call}`).join(";"));
const refs = (handle, condition) =>
  value(
    `select array(select ref from app_public.tasks where person_id = test.id($1) and ${condition} order by 1)`,
    [handle],
  );
const openTasks = (handle) => refs(handle, "waiting_on is not null");
const waysToOffer = (host, staff) =>
  value("select test.ways_to_offer($1, 'gia', $2)", [host, staff]);
const unfit = (host) => value("select test.unfit($1)", [host]);
const taskId = (ref) =>
  value(
    `select quote_literal(id) from app_public.tasks where person_id = test.id('hana') and ref = $1
     order by waiting_on is null, renews_id is not null limit 1`,
    [ref],
  );

async function fillIn(ref, code) {
  const id = await taskId(ref);
  await asCora(
    `app_public.save_form_response(${id}, ${example(code)})`,
    `app_public.submit_form_response(${id})`,
  );
}
const pass = async (ref, more = "") =>
  asCora(`app_public.record_check(${await taskId(ref)}, 'passed'${more})`);
const SAM = ", member_id => test.member('Sam Whitfield')";

async function answer(name, code, changes = {}) {
  const token = await value("select test.request_token($1)", [name]);
  await value(`select app_public.save_form_request($1, ${example(code, changes)})`, [token]);
  await value("select app_public.submit_form_request($1)", [token]);
}

test("a coordinator who holds every link and does every step cannot get the host offered", async () => {
  await asCora(
    "test.complete('hana', 'information_meeting')",
    `test.submit('hana', answers => ${example("host-application")})`,
    "test.approve('hana')",
  );
  for (const name of ["Priya Nair", "Tom Okafor"]) await answer(name, "reference");
  await answer("Sam Whitfield", "household-consent");
  await pass("background_check");
  await pass("background_check", SAM);
  await fillIn("interview_notes", "interview-notes");
  await fillIn("inspection", "home-inspection");
  await pass("home_inspection");
  await asCora("test.complete('hana', 'interview')", "test.complete('hana', 'training')");

  expect(await openTasks("hana")).toEqual(["approval"]);
  expect(await waysToOffer("hana", "cora")).toEqual([]);
  expect(await outcome(asCora("test.give_approval('hana', 'cora')"))).toBe("FORBIDDEN");
  await asCora("test.give_approval('hana', 'carl')");
  expect([await openTasks("hana"), await unfit("hana")]).toEqual([["match"], ""]);
});

test("nor can one who waives every step", async () => {
  await value("select test.add_person('hal', 'host', 'cora')");
  const waive = (ref) => asCora(`app_public.waive_task(test.task('hal', '${ref}'), 'In a hurry')`);
  for (let ref; (ref = (await openTasks("hal"))[0]) !== "approval";) await waive(ref);
  expect(await outcome(waive("approval"))).toBe("INVALID_TRANSITION");
  expect(await outcome(asCora("test.give_approval('hal', 'cora')"))).toBe("FORBIDDEN");
  expect(await outcome(asCora("test.give_approval('hal', 'carl')"))).toBe("CONFLICT");
});

test("the checks and the visit are renewed each year, while the home stays on offer", async () => {
  await value("select app_private.tend_person(test.id('hana'), test.today() + 340)");
  const due = ["background_check", "home_inspection", "inspection", "match"];
  expect([await openTasks("hana"), await unfit("hana")]).toEqual([due, ""]);

  const later = ", expires_on => test.today() + 700";
  expect(await outcome(pass("home_inspection", later))).toBe("INVALID_TRANSITION");
  await fillIn("inspection", "home-inspection");
  await pass("home_inspection", later);
  await pass("background_check", later);
  expect(await openTasks("hana")).toEqual(["background_check", "match"]);
  await pass("background_check", later + SAM);
  expect([await openTasks("hana"), await unfit("hana")]).toEqual([["match"], ""]);
});

test("a new address needs a new visit, and a second person again", async () => {
  const address = literal({ line1: "7 Made-up Lane", city: "Springfield" });
  await asCora(`app_public.report_address(${address}, test.id('hana'))`);
  expect(await unfit("hana")).not.toBe("");
  expect(await outcome(pass("home_inspection"))).toBe("INVALID_TRANSITION");

  await asCora("app_public.reopen_task(test.main_task('hana', 'inspection'))");
  await fillIn("inspection", "home-inspection");
  await pass("home_inspection");
  expect(await openTasks("hana")).toContain("approval");
});

test("only a guest who is known to be under 18 is asked about a guardian", async () => {
  const guardianSteps = () => refs("gus", "ref in ('guardian', 'consent')");
  expect(await guardianSteps()).toEqual([]);
  await asCora("test.enter_age('gus', '18 years')");
  expect(await guardianSteps()).toEqual([]);
  await asCora("test.enter_age('gus', '17 years')");
  expect(await guardianSteps()).toEqual(["consent", "guardian"]);
});
