import { seedDemo } from "../../cli/demo/seed.ts";
import { checkPage, click, seeText, usePortal } from "./support/portal.ts";
import { act, inDays } from "./support/staff.ts";

const { api, open } = usePortal();
let page, signIns;

beforeAll(async () => {
  const client = await api.database.owner.connect();
  await client.query("begin");
  ({ signIns } = await seedDemo(client));
  await client.query("delete from graphile_worker._private_jobs");
  await client.query("commit");
  client.release();
  page = await open(
    "/admin",
    signIns.find(({ role }) => role === "admin"),
  );
}, 120_000);

test("a director writes a message, sees it filled in, and is sent a test", async () => {
  await page.goto("/admin/texts/+");
  await page.getByLabel("Name", { exact: true }).fill("A quiet week");
  await page.getByLabel("Subject").first().fill("Still there?");
  await page.getByLabel("Message", { exact: true }).first().fill("Hello ");
  await page.getByRole("button", { name: "Insert" }).first().click();
  await seeText(page, /: Hello Alex \[link\]/);
  await click(page, "Send me a test");
  await seeText(page, /The test was sent to morgan/);
  await checkPage(page, "admin-message");
  await click(page, "Save");
  await page.getByLabel("Search").fill("quiet");
  await seeText(page, "1 message.");
  await seeText(page, "A quiet week");
});

test("a token is shown once, its use is seen, and it is revoked", async () => {
  await page.goto("/admin/tokens");
  await act(page, "Create a token", { Name: "Dashboard" });
  await seeText(page, "No use recorded");
  await checkPage(page, "admin-tokens");
  const headers = { authorization: `Bearer ${await page.locator("code").innerText()}` };
  await (await fetch(`${api.url}/person-data`, { headers })).arrayBuffer();
  await page.reload();
  await act(page, "Revoke Dashboard");
  await seeText(page, "Revoked");
  expect(await page.locator("main").innerText()).not.toMatch(/hh_|No use recorded/);
});

test("the action log says what was done, and shows no key", async () => {
  await api.database.owner.query(
    `insert into app_public.action_runs
       (provider_id, person_id, enrollment_id, task_id, rule, trigger, facts, depth, restricted, outcome, results)
     select provider_id, person_id, enrollment_id, id, 'a_rule', 'task_opened', '{}', 0, false, 'failed', array[
       ('notify', true, 'Sent staff_turn to admins by app, mail.'), ('waive_task', true, 'Waived the task ' || ref || '.'),
       ('assign_coordinator', false, 'NOT_FOUND: There is no coordinator.')]::app_public.action_result[]
     from app_public.tasks where joint limit 1`,
  );
  await page.goto("/admin/actions?outcome=FAILED");
  await seeText(page, "Sent “A step needs staff” to the admins (portal, email).");
  await seeText(page, /Let them skip “Meet your/);
  expect(await page.locator("tbody").innerText()).not.toMatch(/\w_\w/);
  await checkPage(page, "admin-actions");
  await page.getByLabel("Outcome").selectOption("DONE");
  await seeText(page, "No action has run that fits.");
});

test("staff offer a range of times, and a host says that none suits", async () => {
  await page.goto("/slots/new");
  await page.getByLabel("Date").fill(inDays(-3));
  await page.getByLabel("Start time").fill("09:00");
  await page.getByLabel("End time").fill("12:00");
  await page.getByLabel(/weeks/i).fill("2");
  await seeText(page, /Left out: In the past/);
  await checkPage(page, "staff-range");
  await click(page, "Offer times");
  await seeText(page, "3 times are offered.");

  const email = "val.okoye@example.org";
  const { rows } = await api.database.owner.query(
    "select t.id from app_public.tasks t join app_public.people p on p.id = t.person_id where p.email = $1 and t.joint and t.waiting_on is not null",
    [email],
  );
  const host = await open(
    `/tasks/${rows[0].id}`,
    signIns.find((each) => each.email === email),
  );
  await host.getByRole("checkbox", { checked: true }).nth(1).waitFor();
  await checkPage(host, "host-times");
  await host.getByLabel("None of these times suits").check();
  await click(host, "Save my answer");
  await seeText(host, "We have told staff that you need other times.");
});
