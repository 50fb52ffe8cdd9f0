import type { Page } from "playwright-core";
import { seedDemo } from "../../cli/demo/seed.ts";
import { loadProgram } from "../../cli/program.ts";
import { smallForm, smallWorkflow } from "../support/api-program.ts";
import { fillSection } from "./support/fill-form.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";
import { act, inDays } from "./support/staff.ts";

const { api, open } = usePortal();
let page: Page;
let signIns;

const rows = async (text: string, values: unknown[] = []) =>
  (await api.database.owner.query(text, values)).rows;
const idOf = async (name: string) =>
  (await rows("select id from app_public.people where name = $1", [name]))[0]?.id;
const visit = async (name: string, tab = "tasks", on = page) =>
  on.goto(`/people/${await idOf(name)}?tab=${tab}`);
const textFile = (name: string, text: string) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(text),
});

beforeAll(async () => {
  const client = await api.database.owner.connect();
  await client.query("begin");
  ({ signIns } = await seedDemo(client));
  // Nothing here reads the demo's mail or PDFs, and making them would slow every page.
  await client.query("delete from graphile_worker._private_jobs");
  await client.query("commit");
  client.release();
  page = await open(
    "/",
    signIns.find(({ role }) => role === "coordinator"),
  );
}, 120_000);

test("staff start at Today, which has the demo's reviews", async () => {
  await seeHeading(page, "Today");
  await click(page, "For everyone");
  await seeText(page, /Waiting since/);
  await checkPage(page, "staff-today-everyone");
});

test("the caseload pages, filters, forgives a typo, and assigns several people at once", async () => {
  // Two pages of open cases, however many the demo has.
  await rows(`insert into app_public.people (provider_id, role, language, name, email)
    select provider_id, 'guest', 'en', 'Filler ' || n, 'filler' || n || '@example.org'
    from app_public.people, generate_series(1, 26 - (select count(*) from app_public.cases where tab <> 'closed')) n
    where name = 'Eden Park'`);
  await click(page, "People");
  await seeText(page, "Eden Park");
  await checkPage(page, "staff-caseload");
  await click(page, "Next");
  await page.locator("tbody tr").nth(24).waitFor({ state: "detached" });
  await click(page, /^Staying/);
  await page.getByRole("link", { name: "Gale Petrov" }).waitFor();
  await click(page, /^Open/);
  await page.getByRole("searchbox").fill("Lindquist");
  await seeText(page, "1 person");
  await click(page, "Select all on this page");
  await act(page, "Assign a coordinator", { Coordinator: "Morgan Ellis" });
  await page.getByRole("cell", { name: "Morgan Ellis" }).waitFor();
});

test("an invitation is refused with a reason, sent, and revoked", async () => {
  await page.goto("/invite");
  await page.getByLabel("Name").fill("Made Up");
  await click(page, "Send invitation");
  await seeHeading(page, "There is a problem");
  await checkPage(page, "staff-invite");
  await page.getByLabel("Email address").fill("made.up@example.org");
  await click(page, "Send invitation");
  await seeText(page, "on its way to made.up@example.org");
  await page.goto("/invitations");
  await act(page, "Revoke invitation Made Up");
  await page.getByRole("cell", { name: /Revoked/ }).waitFor();
  await checkPage(page, "staff-invitations");
});

test("a list of choices that cannot load says so, and can be tried again", async () => {
  await page.route("/graphql", (route) =>
    /StaffColleagues|StaffWorkflows/.test(route.request().postData())
      ? route.abort()
      : route.continue(),
  );
  await page.goto("/slots/new");
  await page.getByRole("alert").nth(1).waitFor();
  await checkPage(page, "staff-offer-failed");
  await page.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).last().click();
  await page.getByRole("option", { name: "Morgan Ellis" }).waitFor({ state: "attached" });
  expect(await page.getByRole("alert").count()).toBe(1);
});

test("staff offer a time, book it for someone, and record that they came", async () => {
  await page.goto("/slots/new");
  await page.getByLabel("Date").fill(inDays(90));
  await page.getByLabel("Start time").fill("10:00");
  await page.getByLabel("Place (optional)").fill("The blue room");
  await checkPage(page, "staff-offer");
  await click(page, "Offer times");
  await seeText(page, "1 time is offered.");
  await visit("Devon Price");
  await click(page, "Book a time Coordinator interview");
  await page.getByRole("dialog").getByRole("radio").last().check();
  await act(page, "");
  await seeText(page, /Booked: .* The blue room/);
  await checkPage(page, "staff-person");
  expect(await page.title()).toBe("Guest – Hosthome");
  await click(page, "Meetings");
  await page.getByRole("link", { name: "Devon Price" }).waitFor();
  await checkPage(page, "staff-slots");
  await act(page, "Mark attended Devon Price");
  await visit("Devon Price", "history");
  await seeText(page, /^Attended/);
  await checkPage(page, "staff-timeline");
});

test("a check keeps its evidence, and a paused person's tasks cannot be completed", async () => {
  await visit("Lee Tanaka");
  await click(page, "Record check Background checks");
  await page.getByLabel("The host").check();
  await page.getByLabel("Passed").check();
  await page.getByLabel("Files").setInputFiles(textFile("result.pdf", "%PDF-1.7 made up"));
  await seeText(page, "result.pdf");
  await checkPage(page, "staff-check");
  await act(page, "", { Evidence: "Letter of 3 May" });
  await page.getByRole("link", { name: "result.pdf" }).waitFor();
  await act(page, "Pause Application");
  await page.getByRole("button", { name: "Resume Application" }).waitFor();
  expect(await page.getByRole("button", { name: /^Mark complete/ }).count()).toBe(0);
});

test("an edited note keeps its earlier wording, and a person's answers can be read", async () => {
  await visit("Alex Rivera", "notes");
  await page.getByLabel("New note").fill("Rang on Monday");
  await click(page, "Add note");
  await act(page, "Edit note", { Note: "Rang on Tuesday" });
  await page.getByText("Earlier wordings").click();
  await seeText(page, "Rang on Monday");
  await checkPage(page, "staff-notes");
  await click(page, "Forms");
  await checkPage(page, "staff-responses");
  await page.locator("tbody a").first().click();
  await seeText(page, /^Submitted \w/);
  await checkPage(page, "staff-response");
});

test("a contact is logged with a file, followed up from Today, and moved to the right person", async () => {
  await visit("Alex Rivera", "notes");
  await click(page, /^Log a contact/);
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Yes, we spoke").check();
  await checkPage(page, "staff-log-contact");
  await dialog.getByText("Follow-up and files").click();
  await dialog.getByLabel("Files").setInputFiles(textFile("letter.pdf", "%PDF-1.7 made up"));
  await dialog.getByText("letter.pdf").first().waitFor();
  await act(page, "", { Minutes: "20", Note: "Ask about the bus pass", "Follow up by": inDays(2) });
  await seeText(page, /^Last reached: .* Phone call/);
  await act(page, "Edit contact", { How: "Video call" });
  await seeText(page, /Video call · Catching up · .* · 20 min/);
  await page.getByRole("link", { name: "letter.pdf" }).waitFor();
  await checkPage(page, "staff-contacts");

  const contact = page.getByRole("listitem").filter({ hasText: "bus pass" });
  const name = "Eden Park";
  await contact.getByRole("button", { name: "Move to another person" }).click();
  await dialog.getByLabel("Search by name").fill(name);
  await dialog.getByRole("radio", { name }).check();
  await act(page, "");
  await page.goto("/");
  await contact.getByRole("link", { name }).waitFor();
  await checkPage(page, "staff-today-follow-ups");
  await act(page, /^Mark .*bus pass/, { "What was done": "It came" });
  await contact.waitFor({ state: "detached" });
});

test("a blind review reaches the queue live, hides the name, and shows what changed", async () => {
  const [apply] = smallWorkflow.groups[0].tasks;
  const tasks = [{ ...apply, review: [{ title: "Screening", blind: true }] }];
  const workflow = { ...smallWorkflow, groups: [{ ...smallWorkflow.groups[0], tasks }] };
  const form = structuredClone(smallForm);
  Object.assign(form.sections[0].fields[0], { identifying: true });
  const admin = await api.createProvider({ forms: [form], workflows: [workflow] });
  const queue = await open("/reviews", await api.join(admin, "COORDINATOR"));
  const guest = await api.join(admin, "GUEST", "Secret Name");
  const taskId = (await guest.run("{ currentTask { id } }")).currentTask.id;
  const submit = (story: string) =>
    guest.run(
      `mutation ($taskId: UUID!, $answers: JSON!) {
        saveFormResponse(input: { taskId: $taskId, answers: $answers }) { clientMutationId }
        submitFormResponse(input: { taskId: $taskId }) { clientMutationId }
      }`,
      { taskId, answers: { name: "Secret Name", story } },
    );

  await seeText(queue, "Nothing is waiting");
  await submit("A short story");
  await queue.locator("tbody a").waitFor();
  await checkPage(queue, "staff-queue");
  await queue.locator("tbody a").click();
  await click(queue, "Comment Your story");
  await queue.keyboard.type("Please say more");
  await queue.getByLabel("Request changes").check();
  await click(queue, "Send decision");
  await seeText(queue, "Nothing is waiting");

  await submit("A longer story");
  await queue.locator("tbody a").click();
  for (const text of ["A short story", "A longer story", "Please say more"])
    await seeText(queue, text);
  expect(await queue.content()).not.toContain("Secret Name");
  await checkPage(queue, "staff-review");
  await queue.getByLabel("Approve").check();
  await click(queue, "Send decision");
  await seeText(queue, "Your decision is recorded.");
  expect(await rows("select status from app_public.tasks where id = $1", [taskId])).toEqual([
    { status: "complete" },
  ]);
  await queue.close();
});

test("staff explain a pair, propose it, sign an agreement, and end a stay", async () => {
  await visit("Alex Rivera", "matching");
  await seeText(page, "Dana Whitfield");
  await checkPage(page, "staff-candidates");
  await click(page, "Explain Dana Whitfield");
  await seeText(page, "Exclusions that do not apply");
  await page.locator("option:checked", { hasText: "Alex Rivera" }).waitFor({ state: "attached" });
  await checkPage(page, "staff-propose");
  await click(page, "Propose a match");
  await seeHeading(page, "Alex Rivera and Dana Whitfield");
  await click(page, "Back");
  await seeText(page, "Proposed to the guest");
  await checkPage(page, "staff-matches");

  await click(page, "Zion Carter and Toni Marsh");
  await act(page, "Edit the agreement", {
    "First day": inDays(0),
    "Planned last day": inDays(60),
    Additions: "A key of their own",
  });
  await seeText(page, "A key of their own");
  await act(page, "Sign the agreement", { "Your full name": "Casey Brooks" });
  await seeText(page, /^Casey Brooks, /);
  await checkPage(page, "staff-match");
  expect(await page.title()).toBe("Match – Hosthome");

  await page.goto("/matches?tab=staying");
  await click(page, "Eden Park and Gale Petrov");
  await act(page, "Extend the stay", { "Planned last day": inDays(400) });
  await act(page, "End the stay", {
    Reason: "They found housing",
    "Where they went": "Their own housing",
  });
  await seeText(page, "Moved out");
  await visit("Gale Petrov", "matching");
  await act(page, "Change the home", { Places: "3" });
  await page.getByRole("definition").getByText("3", { exact: true }).waitFor();
});

test("staff record the answers to a follow-up after an exit, and stop the later ones", async () => {
  const [{ id }] = await rows(
    `update app_public.exit_follow_ups f set status = 'open' from app_public.stays s, app_public.matches m
     where s.id = f.stay_id and m.id = s.match_id and m.guest_id = $1 and f.after_days = 30 returning m.id`,
    [await idOf("Ari Mendez")],
  );
  await page.goto(`/matches/${id}`);
  await seeText(page, /Nothing was sent to the guest/);
  await checkPage(page, "staff-exit-follow-ups");
  await click(page, "Record their answers");
  await page.getByRole("dialog").locator("[type=submit]").click();
  await click(page, "Start");
  const [section] = loadProgram().forms.find(({ code }) => code === "guest-follow-up").sections;
  await click(page, /^Since your stay/);
  await fillSection(page, section, { housing: "unsheltered", wants_help: false, ask_again: true });
  await click(page, "Save and continue");
  await click(page, "Submit");
  await seeText(page, "The form is submitted.");
  await page.goto(`/matches/${id}`);
  await seeText(page, /: Answered/);
  await act(page, "Stop the follow-ups");
  await page
    .getByText(/Day 180.*/)
    .locator("..")
    .getByText("Cancelled")
    .waitFor();
  await visit("Ari Mendez");
  await seeText(page, /Lives outside or in a car after their stay/);
});

test("an import names its bad rows and saves nothing until it is confirmed", async () => {
  await page.goto("/transfer");
  const check = async (email: string) => {
    await page
      .getByLabel("CSV or Excel file")
      .setInputFiles(textFile("people.csv", `name,email,role\nNew Person,${email},host\n`));
    await click(page, "Check the file");
    await seeHeading(page, "What would happen");
  };
  await check("not an address");
  await seeText(page, "Nothing can be imported");
  await checkPage(page, "staff-import");
  await check("new.person@example.org");
  expect(await idOf("New Person")).toBeUndefined();
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await seeText(page, "The import is saved.");
  expect(await idOf("New Person")).toBeDefined();
});

test("an export downloads, and shows in the access log", async () => {
  await page.goto("/transfer?tab=export");
  await checkPage(page, "staff-export");
  const download = page.waitForEvent("download");
  await click(page, "CSV All people");
  expect((await download).suggestedFilename()).toMatch(/\.csv$/);
  await page.goto("/access-log");
  await seeText(page, "Export started");
  await checkPage(page, "staff-access-log");
});

test("only an admin is offered erasure and the programme, and the pages are in Spanish too", async () => {
  await visit("Drew Palmer");
  await seeHeading(page, "Drew Palmer");
  expect(await page.getByRole("button", { name: /^Erase/ }).count()).toBe(0);
  const admin = await open(
    "/people",
    signIns.find(({ role }) => role === "admin"),
  );
  await admin.goto("/admin/programme");
  await click(admin, "Match rules");
  await seeHeading(admin, "Match rules");
  await checkPage(admin, "admin-match-rules");
  await click(admin, "People");
  await click(admin, "Español");
  await seeHeading(admin, "Personas");
  await visit("Drew Palmer", "tasks", admin);
  await checkPage(admin, "staff-person-es");
  await click(admin, "Borrar Drew Palmer");
  await admin.getByLabel("Escribe").fill("drew.palmer@example.org");
  await admin.keyboard.press("Enter");
  await seeText(admin, "Se borró a la persona.");
  expect(await idOf("Drew Palmer")).toBeUndefined();
});

test("an admin learns that the backups, and then the worker, have stopped", async () => {
  // This file's worker must run on unheard.
  await rows(`
    create or replace function app_private.note_worker() returns void language sql as '';
    update app_private.server_state set backup_plan = 'scheduled', last_backup_at = now() - interval '3 days',
      worker_seen_at = now() - interval '1 day';
    update app_public.people set language = 'en' where role = 'admin';
    select app_private.tend_backups(id) from app_public.providers`);
  const admin = await open(
    "/",
    signIns.find(({ role }) => role === "admin"),
  );
  await seeText(admin, "No emails or texts are going out");
  await seeText(admin, /Backups have stopped as well. The last one was made/);
  await checkPage(admin, "staff-today-worker-stopped");
  await click(admin, "Backups have stopped");
  await seeText(admin, /hosthome doctor/);
  await checkPage(admin, "staff-alert-backups");
});
