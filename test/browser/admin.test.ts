import { row, workbook } from "../import/xlsform/parts.ts";
import { ask, page as googlePage, savedPage } from "../import/google-parts.ts";
import { smallForm, smallProgram, smallWorkflow } from "../support/api-program.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";
import { act } from "./support/staff.ts";

const { api, open } = usePortal();
let admin, guest, page;

beforeAll(async () => {
  admin = await api.createProvider(smallProgram);
  page = await open("/admin", admin);
});

async function paste(definition: object) {
  await page.getByLabel("Or paste it here").fill(JSON.stringify(definition));
  await click(page, "Check it");
}

test("an admin hands over a colleague's cases and deactivates them", async () => {
  await checkPage(page, "admin");
  guest = await api.join(
    await api.join(admin, "COORDINATOR", "Cora Madeup"),
    "GUEST",
    "Gia Madeup",
  );
  await click(page, "Staff");
  await checkPage(page, "admin-staff");
  await click(page, "Cora Madeup");
  await act(page, "Hand over cases");
  await seeText(page, "Cases handed over: 1.");
  await act(page, "Deactivate Cora Madeup");
  await seeText(page, "Deactivated");
  await checkPage(page, "admin-member");
});

test("settings and the retention period are saved", async () => {
  await page.goto("/admin/settings");
  await page.getByLabel("Time zone").selectOption("America/Denver");
  await click(page, "Save");
  await seeText(page, "The settings are saved.");
  await seeText(page, `${api.url}/sign-up/homes-1`);
  await act(page, "Change the fiscal year", { "First month": "July" });
  await page.getByText("Your fiscal year starts in July.").waitFor();
  await act(page, "Change how long", { "Erase after": "24 months without activity" });
  await checkPage(page, "admin-settings");
  expect(
    (await admin.run("{ currentPerson { provider { timeZone retentionMonths } } }")).currentPerson
      .provider,
  ).toEqual({
    timeZone: "America/Denver",
    retentionMonths: 24,
  });
});

test("a Typeform file is converted with warnings, and can be tried", async () => {
  await page.goto("/admin/programme");
  await seeText(page, "Steps for guests");
  await checkPage(page, "admin-programme");
  await click(page, "Upload or paste");
  const fields = [
    { ref: "town", type: "short_text", title: "Which town?" },
    { ref: "fee", type: "payment", title: "Fee" },
  ];
  const buffer = Buffer.from(JSON.stringify({ title: "Survey", fields }));
  await page
    .getByLabel("Choose a file")
    .setInputFiles({ name: "survey.json", mimeType: "application/json", buffer });
  await checkPage(page, "admin-upload");
  await click(page, "Check it");
  await seeHeading(page, "Some things did not carry over exactly");
  await seeText(page, "Nothing you enter is saved.");
  await checkPage(page, "admin-try");
});

test("an XLSForm workbook is uploaded as it is", async () => {
  await click(page, "Change it");
  const buffer = workbook({ survey: [row("text", "town"), row("audio", "song")] });
  await page
    .getByLabel("Choose a file")
    .setInputFiles({ name: "survey.xlsx", mimeType: "application/octet-stream", buffer });
  await click(page, "Check it");
  await seeText(page, 'Left out: "song".');
  await seeText(page, "No faults were found.");
});

test("a saved Google Forms page can be uploaded and tried", async () => {
  const buffer = Buffer.from(savedPage(googlePage([ask(1, 0)])));
  await click(page, "Change it");
  await page
    .getByLabel("Choose a file")
    .setInputFiles({ name: "Room offer.html", mimeType: "text/html", buffer });
  await click(page, "Check it");
  await click(page, "Continue");
  await page.getByLabel("About 1").waitFor();
});

test("a form with a fault cannot be published, and once mended shows what changed", async () => {
  const form = structuredClone(smallForm);
  Object.assign(form.sections[0]!.fields[1]!, { title: "Your hopes", type: "essay" });
  await click(page, "Change it");
  await paste(form);
  await seeHeading(page, "Fix these before you publish");
  expect(await page.getByRole("button", { name: "Publish" }).count()).toBe(0);
  await checkPage(page, "admin-faults");

  form.sections[0]!.fields[1]!.type = "long_text";
  await click(page, "Change it");
  await paste(form);
  await click(page, "What changed");
  await page
    .getByRole("listitem")
    .filter({ hasText: /Changed.*Your hopes.*Your story/ })
    .waitFor();
  await checkPage(page, "admin-changes");
  await act(page, "Publish");
  await seeText(page, "Version 2");
  await seeText(page, "This version is published.");
  await checkPage(page, "admin-form-version");
});

test("a form is edited as it was written, with its lists by name", async () => {
  const field = { ref: "pet", type: "choice", title: "Which pet?", list: "pets" };
  const lists = { pets: [{ value: "cat", label: "Cat" }] };
  const form = { code: "pets", title: "Pets", lists, sections: [{ ref: "s", fields: [field] }] };
  await page.goto("/admin/publish");
  await paste(form);
  await act(page, "Publish");
  await click(page, "Edit");
  await click(page, "JSON");
  const text = page.getByRole("textbox", { name: "JSON" });
  await text.filter({ hasText: "Which pet?" }).waitFor();
  expect(JSON.parse(await text.inputValue())).toEqual(form);
});

test("a workflow is dry-run and published, and people are moved to it after a preview", async () => {
  const workflow = structuredClone(smallWorkflow);
  workflow.groups[0]!.tasks.push({ ref: "vetting", kind: "check", title: "Vetting" } as never);
  const actions = [
    { ref: "greet", on: "enrollment_created", do: [{ action: "add_note", text: "Say hello" }] },
    {
      ref: "flag",
      on: "enrollment_created",
      do: [{ action: "raise_alert", title: "Ring them", severity: "urgent" }],
    },
  ];
  await page.goto("/admin/publish");
  await paste({ ...workflow, actions });
  await page
    .getByRole("listitem")
    .filter({ hasText: /Added Step: Vetting/ })
    .waitFor();
  await click(page, "Dry run");
  await click(page, "Run it");
  await seeText(page, "Add the note “Say hello”");
  await seeText(page, "Raise an urgent alert “Ring them”");
  await checkPage(page, "admin-dry-run");
  await act(page, "Publish");
  await page.getByRole("alert").getByRole("link", { name: "Move people here" }).click();
  await page.getByRole("row", { name: /Gia Madeup.*vetting/ }).waitFor();
  await checkPage(page, "admin-move");
  await act(page, "Move everyone (1)");
  const { currentEnrollment } = await guest.run("{ currentEnrollment { tasks { ref } } }");
  expect(currentEnrollment.tasks).toContainEqual({ ref: "vetting" });
});

test("a failed mail goes out on a retry", async () => {
  const email = "bounces@example.org";
  api.smtp.refusals.set(email, 550);
  await admin.run("Invite", { email, name: "Bo Madeup", role: "GUEST" });
  expect(await api.mailTo(email)).toHaveLength(0);
  api.smtp.refusals.clear();
  await page.goto("/admin/deliveries");
  await checkPage(page, "admin-deliveries");
  await click(page, "Try again Bo Madeup");
  await seeText(page, "Nothing has failed.");
  expect(await api.mailTo(email)).toHaveLength(1);
});

test("blocked mail is an alert, from which all of it is sent again", async () => {
  const email = "quota@example.org";
  api.smtp.verdicts.set(email, "550 5.4.5 Daily sending limit exceeded");
  await admin.run("Invite", { email, name: "Quin Madeup", role: "GUEST" });
  expect(await api.mailTo(email)).toHaveLength(0);
  await page.goto("/alerts");
  await click(page, "Email is not going out");
  await seeHeading(page, "Email is not going out");
  await checkPage(page, "admin-blocked-alert");
  await click(page, "See the messages");
  await seeText(page, "Daily sending limit exceeded");
  await checkPage(page, "admin-deliveries-waiting");
  api.smtp.verdicts.clear();
  await act(page, "Try all again");
  expect(await api.mailTo(email)).toHaveLength(1);
});

test("a message is reworded, unless it has a placeholder that cannot be filled", async () => {
  await page.goto("/admin/texts");
  await click(page, "Their next step is ready");
  const subject = page.getByLabel("Subject").first();
  await subject.fill("Over to you, {{nobody}}");
  await click(page, "Save");
  await seeHeading(page, "There is a problem");
  await checkPage(page, "admin-text");
  await subject.fill("Over to you, {{name}}");
  await click(page, "Save");
  await seeText(page, "The text is saved.");
  await click(page, "Back");
  await seeText(page, "Over to you, [Recipient's name]");
  await checkPage(page, "admin-texts");
});

// No workflow names this webhook, so nothing calls it.
test("a new webhook's secret is shown", async () => {
  await page.goto("/admin/webhooks");
  await act(page, "Add a webhook", { Name: "crm", Address: "https://example.org/hook" });
  await seeText(page, /^whsec_/);
  await seeText(page, "Nothing has failed.");
  await checkPage(page, "admin-webhooks");
});

test("a form's many versions are all listed, and hide no other form", async () => {
  await api.database.owner.query(
    `insert into app_public.forms (provider_id, code, version, status, published_at, definition)
     select provider_id, 'aged', n, 'disabled', now(), definition || '{"code": "aged", "title": "Aged"}'
     from app_public.forms, generate_series(1, 205) n where code = 'basics' and version = 1`,
  );
  await page.goto("/admin/programme");
  await seeText(page, /^Basics$/);
  await click(page, "Aged");
  await click(page, "Versions");
  await seeText(page, /^Version 1$/);
  expect(await page.locator("tbody tr").count()).toBe(205);
});
