import { loadProgram } from "../../cli/program.ts";
import * as story from "../support/stories.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";
import { act, inDays } from "./support/staff.ts";

const { api, open } = usePortal();
let admin, coordinator;

beforeEach(async () => {
  admin = await api.createProvider();
  coordinator = await api.join(admin, "COORDINATOR", "Cory Madeup");
});

const onboard = (role, name, ...more) => story.onboard(api, coordinator, role, name, ...more);
const button = (page, name) => page.getByRole("button", { name });
const menu = (page, name) => page.locator(".app-navigation").getByRole("link", { name });

async function stay() {
  const [host, guest] = [await onboard("HOST", "Hal Host"), await onboard("GUEST", "Wren Quill")];
  return { host, guest, matchId: await story.matchUpTo("STAYING", coordinator, guest, host) };
}

/** Opens a dialog, finds words in it, and leaves without confirming. */
async function warns(page, name, words, choose?) {
  await click(page, name);
  await choose?.();
  await page.getByRole("dialog").getByText(words).waitFor();
  await click(page, "Cancel");
}

test("an unsafe check-in reaches Today without a reload, and is followed until it is resolved", async () => {
  const { host, guest } = await stay();
  const unsafe = "Does not feel safe in the home";
  await story.askForCheckIns(api);
  await api.settle(); // Mail that she could not get would raise an alert of its own.
  await guest.mutate("setReach", { personId: guest.id, channels: [] });
  const page = await open("/", coordinator);
  const colleague = await open("/", await api.join(admin, "COORDINATOR"));
  for (const one of [page, colleague]) await seeText(one, "No alert on this list is open.");

  await story.submit(guest, { going: 1, feels_safe: false, wants_call: true });
  await seeText(page, unsafe);
  await menu(page, /^Alerts 2 open, 1 urgent/).waitFor();
  expect(await page.locator(".staff-alert .govuk-tag").allTextContents()).toEqual([
    "Urgent",
    "Important",
  ]);
  await checkPage(page, "staff-today");
  await seeText(colleague, "1 urgent alert is on a colleague's list.");
  await click(colleague, "See everyone's");
  await seeText(colleague, unsafe);
  await click(page, `Acknowledge ${unsafe}: Wren Quill`);
  await seeText(colleague, /Owner: Cory Madeup · Acknowledged/);
  await colleague.close();

  for (const list of ["/people", "/matches?tab=staying"]) {
    await page.goto(list);
    await page.locator("tbody").getByRole("link", { name: unsafe }).first().waitFor();
    expect(await page.locator("tbody .govuk-tag--green").count()).toBe(0);
    await checkPage(page, `staff-alerted-${list.match(/\w+/)[0]}`);
  }
  await click(page, "Wren Quill and Hal Host");
  await seeHeading(page, "Hal Host cannot take a guest now");
  await seeText(page, "On hold");
  await checkPage(page, "staff-match-on-hold");

  await click(page, unsafe);
  await seeText(page, "Do not tell Hal Host about this");
  await page.locator("p", { hasText: guest.email }).locator(".govuk-tag--red").waitFor();
  await page.getByRole("link", { name: "Read the answers" }).waitFor();
  await checkPage(page, "staff-alert");
  await warns(page, "End the stay", /Both sides are told at once/, () =>
    page.getByLabel("Reason").selectOption("SAFETY"),
  );
  await click(page, "Resolve");
  await seeText(page, "Hal Host can take guests again");
  await seeText(page, "which all staff can read");
  await checkPage(page, "staff-resolve");
  await act(page, "", { "What was done": "Rang Wren. The door lock is mended." });
  await menu(page, /^Alerts 1 open$/).click();
  await click(page, "Resolved");
  await seeText(page, unsafe);

  await page.goto(`/people/${host.id}?tab=safety`);
  await seeText(page, "The door lock is mended.");
  expect(await page.getByText("cannot take a guest now").count()).toBe(0);
  await warns(page, "Deactivate Hal Host", /A guest is living with this host/);
  await click(page, "Tasks");
  await warns(page, "Decline Application", /while the guest still lives there/);
  await page.close();
});

test("only an admin sets aside a waiver or a safety pause, and gives a reason", async () => {
  const host = await onboard("HOST", "Hal Host", {}, "CheckTask");
  const page = await open(`/people/${host.id}`, coordinator);
  await warns(page, /^Record check/, /Only an admin can overturn it/, () =>
    page.getByLabel("Failed").check(),
  );
  await click(page, /^Waive\s+Background/);
  await seeText(page, "until an admin accepts the waiver");
  await act(page, "", { Reason: "Done by another agency" });
  await seeText(page, "Only an admin can set this aside.");
  expect(await button(page, /^Grant an exception/).count()).toBe(0);

  const adminPage = await open(`/people/${host.id}`, admin);
  await button(adminPage, /^Grant an exception/)
    .nth(1)
    .waitFor();
  await checkPage(adminPage, "staff-unfit");
  await button(adminPage, /^Grant an exception/)
    .first()
    .click();
  await checkPage(adminPage, "staff-exception");
  await act(adminPage, "", { "Why this is safe": "I have read their report" });
  await click(adminPage, "Safety record");
  await seeText(adminPage, "I have read their report");
  expect(await adminPage.getByText("A check was waived").count()).toBe(0);

  const other = await onboard("HOST", "Ola Other");
  await page.goto(`/people/${other.id}?tab=matching`);
  await act(page, "Pause for safety Ola Other", { "What is known": "A neighbour rang" });
  await seeText(page, "An admin can lift the pause");
  await page.getByRole("definition").getByText("Paused for safety").waitFor();
  await click(page, "Change the home");
  await page.getByLabel("Places").waitFor();
  expect(await page.getByRole("radio").count()).toBe(0);
  await act(page, "", { Places: "3" });

  await menu(adminPage, "Today").click();
  await click(adminPage, "A home was paused for safety");
  await seeText(adminPage, "A neighbour rang");
  await act(adminPage, "Lift the safety pause Ola Other", { "Why this is safe": "Wrong house" });
  await adminPage.getByRole("definition").getByText("Wrong house").waitFor();
  for (const one of [page, adminPage]) await one.close();
});

test("a check that fails its renewal no longer reads as complete", async () => {
  const host = await onboard("HOST", "Hal Host");
  const page = await open(`/people/${host.id}`, coordinator);
  await button(page, /^Record check/)
    .first()
    .click();
  await page.getByLabel("Failed").check();
  await page.getByRole("dialog").locator("textarea").fill("A made-up report");
  await act(page, "");
  await page.locator(".staff-line .govuk-tag--red", { hasText: "Failed" }).waitFor();
  await warns(page, "Decline Application", /not yet a stay is cancelled/);
  await page.close();
});

test("erasure says what stops it, and lets an admin edit what will remain", async () => {
  const { host, guest, matchId } = await stay();
  await guest.mutate("raiseConcern", { matchId, text: "He shouts at Wren outside Elm School" });
  const page = await open(`/people/${guest.id}`, admin);
  await act(page, "Place a legal hold Wren Quill", { Reason: "Case 12" });
  await click(page, "Erase Wren Quill");
  for (const obstacle of ["A legal hold covers", "A concern is open", "They are in a stay"])
    await seeText(page, obstacle);
  expect(await page.getByLabel("to confirm").count()).toBe(0);
  await checkPage(page, "staff-erase-blocked");
  await click(page, "Cancel");
  await act(page, "Release the legal hold Wren Quill", { Reason: "Case closed" });

  await click(page, "A concern was raised");
  await warns(page, "End the stay", /wait until they are somewhere safe/);
  await act(page, "End the stay", { Reason: "The guest's choice", "Where they went": "A shelter" });
  await act(page, "Resolve", { "What was done": "Wren has moved" });
  for (const [person, words] of [
    [guest, "If you need somewhere to sleep"],
    [host, "You have no match at the moment"],
  ]) {
    const own = await open("/", person);
    await seeText(own, words);
    await own.close();
  }
  await page.goto(`/people/${guest.id}`);
  await click(page, "Erase Wren Quill");
  await seeText(page, "He shouts at [guest] outside Elm School");
  await checkPage(page, "staff-erase");

  // With the confirmation already typed, saving an entry must not erase.
  await page.getByLabel("to confirm").fill(guest.email);
  await click(page, /^Edit A guest's concern/);
  await page.getByLabel("What happened").fill("He shouts at [guest] in public");
  await page.getByRole("button", { name: "Edit", exact: true }).click();
  await page.getByLabel("What happened").waitFor({ state: "detached" });
  await page.getByRole("dialog").getByText("He shouts at [guest] in public").waitFor();
  await act(page, "");
  await seeText(page, "The person is erased.");
  await page.goto(`/people/${host.id}?tab=safety`);
  await seeText(page, "He shouts at [guest] in public");
  expect(await page.locator("main").textContent()).not.toMatch(/Wren|Elm/);
  await page.close();
});

test("a concern about no match has its page, and the caseload hides a closed case but finds it", async () => {
  const guest = await api.join(coordinator, "GUEST", "Gia Madeup");
  const gone = await api.join(coordinator, "GUEST", "Lou Left");
  await coordinator.mutate("deactivatePerson", { personId: gone.id });
  await guest.mutate("raiseConcern", { text: "Someone followed me here" });
  const page = await open("/?tab=STAYING", coordinator);
  await click(page, "A concern was raised");
  await seeHeading(page, "Who it is about");
  await seeText(page, "Someone followed me here");
  expect(await page.getByRole("link", { name: "See the match" }).count()).toBe(0);

  await menu(page, "People").click();
  await page.getByRole("link", { name: "Open 1" }).waitFor();
  expect(await page.locator("tbody tr").allTextContents()).toEqual([
    expect.stringContaining("Gia Madeup"),
  ]);
  await page.getByRole("searchbox").fill("Lou");
  await page.getByRole("link", { name: "Lou Left" }).waitFor();
  await page.close();
});

test("staff record an incident, report and follow it up, and move the guest out", async () => {
  await api.database.owner.query(
    "select app_private.publish_form_version(provider_id, $2) from app_public.people where id = $1",
    [admin.id, loadProgram().forms.find(({ code }) => code === "incident-report")],
  );
  await admin.mutate("setIncidentForm", { code: "incident-report" });
  const { guest } = await stay();
  const page = await open(`/people/${guest.id}`, coordinator);
  await click(page, "Record an incident");
  await page.getByRole("radio", { name: /Hal Host/ }).check();
  await page.getByRole("radio", { name: "Yes" }).check();
  await checkPage(page, "staff-record-incident");
  await act(page, "", { "What happened": "Wren was locked out" });

  await click(page, "Write the report");
  await click(page, "Start");
  await click(page, /^The report/);
  await page.getByLabel("What happened, and who was there?").fill("The door was bolted");
  await page.getByRole("radio", { name: "No" }).check();
  await page.getByLabel("What has been done so far?").fill("I rang them both");
  await seeText(page, "The guest and the host cannot.");
  await checkPage(page, "staff-fill-in");
  await click(page, "Save and continue");
  await click(page, "Submit");
  await seeText(page, "The form is submitted.");
  await seeText(page, "The door was bolted");

  await act(page, "Add a follow-up", {
    "What is to be done?": "Fetch the bags",
    "Due date": inDays(7),
  });
  await checkPage(page, "staff-incident");
  await click(page, "Move the guest out now");
  await checkPage(page, "staff-move-out");
  await act(page, "", { Reason: "Safety", "Where will the guest sleep": "A shelter" });
  await page.goto("/");
  await seeHeading(page, "Guests who may have no bed");
  await seeText(page, "Fetch the bags");
  await checkPage(page, "staff-today-incident");
  await act(page, "Mark as done Fetch the bags", { "What was done": "Fetched" });
  await page.getByRole("heading", { name: "Follow-ups" }).waitFor({ state: "detached" });
  await page.close();
});

test("Today lists a meeting on its day, and as overdue once it has gone unrecorded", async () => {
  const guest = await onboard("GUEST", "Gia Madeup", {}, "MeetingTask");
  const { owner } = api.database;
  // A zone in which it is about noon, so that the day cannot change under the test.
  const offset = new Date().getUTCHours() - 12;
  await admin.mutate("updateProvider", { timeZone: `Etc/GMT${offset < 0 ? "" : "+"}${offset}` });
  const { rows } = await owner.query(
    `insert into app_public.slots (provider_id, staff_id, starts_at, ends_at, time_zone, capacity, place)
    select provider_id, id, now() + interval '9 days', now() + interval '9 days 1 hour', 'UTC', 1, 'The blue room'
    from app_public.people where id = $1 returning id`,
    [coordinator.id],
  );
  const slotId = rows[0].id;
  await coordinator.mutate("bookSlot", { slotId, taskId: (await story.currentTask(guest)).id });
  const bringForward = (days) =>
    owner.query(
      "update app_public.slots set starts_at = starts_at - $2::interval, ends_at = ends_at - $2::interval where id = $1",
      [slotId, `${days} days`],
    );

  await bringForward(9);
  const page = await open("/", coordinator);
  await seeText(page, "The blue room");
  await button(page, "Mark attended Gia Madeup").waitFor();
  await checkPage(page, "staff-today-meeting");
  await bringForward(2);
  await page.reload();
  await seeText(page, "No meeting is left today.");
  await seeText(page, /The meeting of .* is not recorded/);
  await checkPage(page, "staff-today-overdue");
  await page.close();
});

test("a host reports who has moved in and out and a new address, and staff confirm a departure", async () => {
  const host = await onboard("HOST", "Hal Host");
  const page = await open("/", host);
  const dialog = page.getByRole("dialog");
  await page.getByRole("link", { name: "Report a change of household or address" }).click();
  await click(page, "Someone has moved in");
  await dialog.getByLabel("Full name").fill("Di Madeup");
  await dialog.getByLabel("No", { exact: true }).check();
  await dialog.getByLabel("Their own email address").fill("di@example.org");
  await checkPage(page, "household-add");
  await button(dialog, "Someone has moved in").click();
  await click(page, "Has moved out Di Madeup");
  await button(dialog, "Has moved out").click();
  await seeText(page, "They count until staff confirm it.");
  await click(page, "Report a new address");
  await dialog.getByLabel("Street address").fill("2 New Road");
  await dialog.getByLabel("City").fill("Springfield");
  await button(dialog, "Report a new address").click();
  await seeText(page, "2 New Road, Springfield");
  await checkPage(page, "household");

  const staff = await open(`/people/${host.id}?tab=household`, coordinator);
  await seeText(staff, "A host says that someone has moved out");
  await seeHeading(staff, "Di Madeup");
  await checkPage(staff, "household-staff");
  await click(staff, "Confirm they moved out Di Madeup");
  await staff.getByLabel("How do you know?").fill("Saw the new lease");
  await button(staff.getByRole("dialog"), "Confirm they moved out").click();
  await staff
    .getByRole("heading", { name: "Di Madeup", exact: true })
    .waitFor({ state: "detached" });
});
