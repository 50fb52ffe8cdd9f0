// The default programme as it ships. Steps that story.test.ts clicks through are taken by the API here.
import type { Page } from "playwright-core";
import { drawBedroom } from "../../cli/demo/photos.ts";
import { loadExampleAnswers, loadProgram } from "../../cli/program.ts";
import { tokenIn } from "../support/mail.ts";
import { currentTask, matchUpTo, readMatch, submit } from "../support/stories.ts";
import { fillForm, fillSection } from "./support/fill-form.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";
import { act, inDays } from "./support/staff.ts";

const { api, open, linkMailedTo } = usePortal();
const program = loadProgram();
const formOf = (code: string) => program.forms.find((form) => form.code === code)!;
let admin, coordinator, host, guest;
let staff: Page, outsider: Page;

beforeAll(async () => {
  admin = await api.createProvider(program);
  coordinator = await api.join(admin, "COORDINATOR", "Casey Brooks");
  host = await api.join(coordinator, "HOST", "Dana Whitfield");
  guest = await api.join(coordinator, "GUEST", "Alex Rivera");
  [staff, outsider] = await Promise.all([open("/", coordinator), open("/")]);
});

async function taskOf({ id }, ref: string) {
  const query = "query ($id: UUID!) { person(id: $id) { tasks { nodes { id ref } } } }";
  const { person } = await coordinator.run(query, { id });
  return { taskId: person.tasks.nodes.find((task) => task.ref === ref).id };
}

async function complete(person, ...refs: string[]) {
  for (const ref of refs) await coordinator.run("CompleteTask", await taskOf(person, ref));
}

async function apply(person, code: string, changes = {}) {
  const { id } = await submit(person, { ...loadExampleAnswers(code), ...changes });
  await coordinator.run("ReviewFormResponse", { responseId: id, decision: "APPROVE" });
}

const offeredHomes = async () =>
  (await coordinator.run("{ homes { nodes { isOffered } } }")).homes.nodes.filter(
    ({ isOffered }) => isOffered,
  ).length;

/** An outsider follows the link in their mail, and sends the example's answers. Gives what they saw. */
async function answerByLink(email: string, code: string) {
  await outsider.goto(await linkMailedTo(email));
  await fillSection(outsider, formOf(code).sections[0], loadExampleAnswers(code));
  await checkPage(outsider, `vetting-${code}`);
  const seen = await outsider.locator("body").innerText();
  await click(outsider, "Save and continue");
  await click(outsider, "Submit");
  await seeHeading(outsider, "Thank you. Your answers were sent");
  return seen;
}

async function passCheck(title: string, whose?: string) {
  await click(staff, `Record check ${title}`);
  if (whose) await staff.getByRole("radio", { name: whose }).check();
  await staff.getByLabel("Passed").check();
  await act(staff, "");
}

describe("a household of two adults", () => {
  test("has two references, and sees who answered but not what", async () => {
    await complete(host, "information_meeting");
    await apply(host, "host-application");
    await answerByLink("priya.nair@example.org", "reference");
    await outsider.reload();
    await seeHeading(outsider, "This link no longer works");

    const page = await open("/", host);
    await seeText(page, "Checks and training");
    await checkPage(page, "vetting-host-home");
    await page.goto(`/tasks/${(await taskOf(host, "references")).taskId}`);
    await seeText(page, /Priya Nair.*Answered/);
    await seeText(page, /Tom Okafor.*Waiting for their answer/);
    await checkPage(page, "vetting-host-references");
    expect(await page.content()).not.toContain("coached");
    await page.close();

    const token = tokenIn((await api.mailTo("tom.okafor@example.org")).at(-1)!);
    const answers = { ...loadExampleAnswers("reference"), relationship: "We share a fence." };
    await api.anonymous.mutate("saveFormRequest", { token, answers });
    await api.anonymous.mutate("submitFormRequest", { token });
  });

  test("has a check for each adult, once the other has agreed", async () => {
    await staff.goto(`/people/${host.id}?tab=tasks`);
    await passCheck("Background checks", "The host");
    await answerByLink("sam.whitfield@example.org", "household-consent");
    await staff.reload();
    await passCheck("Background checks", "Sam Whitfield");
  });

  test("is inspected with a phone, and the check rests on that form", async () => {
    const [home, finding] = formOf("home-inspection").sections;
    const answers = loadExampleAnswers("home-inspection");
    await click(staff, "Fill in Home visit");
    await click(staff, "Start");
    await click(staff, /^The home/);
    await fillSection(staff, home, answers);
    const buffer = drawBedroom("f3e6d0", "2f6f73");
    await staff
      .locator("input[type=file]")
      .setInputFiles({ name: "room.png", mimeType: "image/png", buffer });
    await staff.getByRole("button", { name: "Remove room.png" }).waitFor();
    await checkPage(staff, "vetting-inspection");
    await click(staff, "Save and continue");
    await fillSection(staff, finding, answers);
    await click(staff, "Save and continue");
    await click(staff, "Submit");
    await seeText(staff, "The form is submitted.");
    await passCheck("Home safety check");
  });

  test("is offered once a second person has read the whole file and approved it", async () => {
    const notes = await taskOf(host, "interview_notes");
    const answers = loadExampleAnswers("interview-notes");
    await coordinator.run("SaveFormResponse", { ...notes, answers });
    await coordinator.run("SubmitFormResponse", notes);
    await complete(host, "interview", "training");
    await staff.goto(`/approvals/${host.id}`);
    await seeText(staff, "You recorded part of this file");
    expect(await staff.getByRole("button", { name: "Approve" }).count()).toBe(0);
    expect(await offeredHomes()).toBe(0);

    const page = await open("/", admin);
    await seeHeading(page, "Approvals");
    await page.locator(`a[href="/approvals/${host.id}"]`).first().click();
    const file = ["120 Example Street", "They coached my son's team.", "We share a fence."];
    for (const text of [...file, "They spoke openly", "room.png"]) await seeText(page, text);
    await checkPage(page, "vetting-approval");
    await act(page, "Approve");
    await page.close();
    expect(await offeredHomes()).toBe(1);
  });
});

test("a 16-year-old reaches a stay once a guardian, who learns nothing of the host, consents", async () => {
  const guardian = loadExampleAnswers("guardian").guardian_email;
  await apply(guest, "guest-application", { birth_date: inDays(-16.5 * 365) });
  const page = await open(`/tasks/${(await currentTask(guest)).id}`, guest);
  await fillForm(page, formOf("guardian"), loadExampleAnswers("guardian"));
  await complete(guest, "interview", "training");
  await expect(matchUpTo("CHOSEN", coordinator, guest, host)).rejects.toThrow("TASK_LOCKED");
  expect(await api.mailTo(guardian)).toEqual([]);

  await page.goto("/");
  await seeHeading(page, /Your guardian's consent/);
  await checkPage(page, "vetting-minor-home");
  await click(page, "View request");
  await click(page, /^Send the email/);
  await seeText(page, `We will write to ${guardian}`);
  await checkPage(page, "vetting-minor-asks");
  await page.getByRole("dialog").getByRole("button", { name: "Send the email" }).click();
  await seeText(page, "Waiting for their answer");
  const seen = await answerByLink(guardian, "guardian-consent");

  const matchId = await matchUpTo("STAYING", coordinator, guest, host);
  expect(await readMatch(guest, matchId, "status onHold")).toEqual({
    status: "STAYING",
    onHold: false,
  });
  await page.goto("/");
  await seeText(page, /^Your stay/);
  const mails = (await api.mailTo(guardian)).map(({ text }) => text);
  expect([seen, ...mails].join()).not.toMatch(/Whitfield|Example Street/);
});
