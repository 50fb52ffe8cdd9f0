import { smallForm, smallProgram, smallWorkflow } from "../support/api-program.ts";
import { everyField } from "./support/every-field.ts";
import { beginForm, responseOf } from "./support/forms.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();
let admin;
beforeAll(async () => void (admin = await api.createProvider(smallProgram)));

const begin = (inviter = admin) => beginForm({ api, open }, inviter);
const saveElsewhere = async (guest, answers) =>
  guest.run(
    "mutation ($id: UUID!, $answers: JSON!) { saveFormResponse(input: {taskId: $id, answers: $answers}) { clientMutationId } }",
    { ...(await guest.run("{ currentTask { id } }")).currentTask, answers },
  );

test("every type of field is answered, checked, submitted and downloaded", async () => {
  const workflow = JSON.parse(
    JSON.stringify(smallWorkflow).replace(smallForm.code, everyField.code),
  );
  const { guest, page, group, label } = await begin(
    await api.createProvider({ forms: [everyField], workflows: [workflow] }),
  );
  await label("Email").fill("not an address");
  await label("Month").first().fill("2");
  await click(page, "Save and continue");
  await seeHeading(page, "There is a problem");
  expect(await page.locator(".govuk-error-summary li").count()).toBe(3);
  await checkPage(page, "form-problems");
  await page.reload();
  expect(await label("Email").inputValue()).toBe("not an address");

  const texts = {
    Nickname: "Gia",
    "Your story": "One\nTwo",
    "Home by": "9:30 pm",
    Email: "Gia@Example.org",
    Phone: "213 555 0123",
    Website: "example.org",
    "Social security number": "123-45-6789",
    "Years here": "0",
    "Monthly income": "$1,200.50",
    "Street address": "1 Made-up St",
    "City or town": "Nowhere",
  };
  for (const [name, text] of Object.entries(texts)) await label(name).fill(text);
  await group("Date of birth").getByLabel("Day").fill("3");
  await seeText(page, "Saved, but an answer still needs correcting.");
  await group("Date of birth").getByLabel("Year").fill("2004");
  await click(page, "Save and continue");

  await label("3 – Spotless").check();
  await label("Something else").check();
  await label("Your own answer").pressSequentially("dogfish");
  await label("Tagalog").check();
  await label("Korean").check();
  await label("Floor").selectOption("F7");
  await group("Do you have pets?").getByLabel("Yes").check();
  await seeText(page, "This answer cannot be changed.");
  for (const [index, name] of ["Rex", "Tom"].entries()) {
    await click(page, /^Add.* Pet$/);
    await group(`Pet ${index + 1}`)
      .getByLabel("Pet's name")
      .fill(name);
  }
  await group("Pet 2").getByLabel("I agree").check();
  await label("Which medicine?").fill("Drops");
  await checkPage(page, "form-choices");
  await click(page, "Remove Pet 1");
  await click(page, "Cancel");
  await click(page, "Remove Pet 1");
  await checkPage(page, "form-remove-row");
  await click(page, "Remove");
  await click(page, "Save and continue");

  await seeText(page, "Section 3 of 3");
  await page.locator("input[type=file]").setInputFiles([
    {
      name: "Gia's léase.pdf",
      mimeType: "application/pdf",
      buffer: Buffer.from("%PDF-1.4\nmade up\n%%EOF"),
    },
    { name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("not a type that is taken") },
  ]);
  await page.getByRole("link", { name: "Gia's léase.pdf" }).waitFor();
  await seeText(page, /^notes.txt: /);
  await group("The rules").getByLabel("I agree").check();
  await label("Type your full name").fill("Gia Made-up");
  await label("typing my name is my signature").check();
  await checkPage(page, "form-files");
  await click(page, "Save and continue");

  await seeHeading(page, "Check your answers");
  await seeText(page, /^9:30\sPM$/);
  await checkPage(page, "form-check");
  await click(page, "Change Nickname");
  await page.locator("#q-short_text:focus").fill("Gigi");
  await click(page, "Save and continue");
  await click(page, "Submit");
  await seeText(page, "Thank you for applying.");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    click(page, /Download your answers/),
  ]);
  expect(await download.failure()).toBeNull();
  await checkPage(page, "form-submitted");
  expect(await page.locator("main").innerText()).toContain("***-**-6789");
  expect((await responseOf(guest)).answers).toEqual({
    short_text: "Gigi",
    long_text: "One\nTwo",
    date: "2004-02-03",
    time: "21:30",
    email: "gia@example.org",
    phone: "+12135550123",
    url: expect.stringMatching(/^https:\/\/example.org/),
    ssn: "123456789",
    number: 0,
    money: 1200.5,
    calculated: 14406,
    address: { line1: "1 Made-up St", city: "Nowhere" },
    scale: 3,
    choice: "dogfish",
    constructor: ["tagalog", "korean"],
    floor: "f7",
    yes_no: true,
    repeat: [{ pet: "Tom", ill: true, medicine: "Drops" }],
    file: [expect.any(String)],
    consent: true,
    signature: { agreed: true, name: "Gia Made-up" },
  });
});

test("a form is filled in by keyboard alone, and the focus follows each step", async () => {
  const { guest, page } = await begin();
  const { keyboard } = page;
  const focusOn = (selector) => page.locator(`${selector}:focus`).waitFor();
  async function tabTo(selector) {
    for (let presses = 0; presses < 30; presses++) {
      await keyboard.press("Tab");
      if (await page.locator(`${selector}:focus`).count()) return;
    }
    throw new Error(`Tab never reached ${selector}.`);
  }
  await focusOn("h1");
  await tabTo("[type=submit]");
  await keyboard.press("Enter");
  await focusOn(".govuk-error-summary");
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await keyboard.type("Gia");
  await tabTo("[type=radio]");
  await keyboard.press("Space");
  await page.getByLabel("How many?").waitFor();
  await tabTo("#q-count");
  await keyboard.type("2\n");
  await focusOn("h1:text('Check your answers')");
  expect(await page.title()).toBe("Check your answers – Hosthome");
  await tabTo("button:text('Submit')");
  await keyboard.press("Enter");
  await focusOn("h1:text('Apply')");
  expect(await responseOf(guest)).toMatchObject({
    status: "SUBMITTED",
    answers: { name: "Gia", has_kids: true, count: 2 },
  });
});

test("a change from another device is shown before submitting, and a request for changes at its question", async () => {
  const { guest, page, label } = await begin();
  await label("Name").fill("Gia");
  await click(page, "Save and continue");
  await seeHeading(page, "Check your answers");
  await saveElsewhere(guest, { story: "From the library" });
  await click(page, "Submit");
  await seeText(page, "From the library");
  expect((await responseOf(guest)).status).toBe("DRAFT");
  await click(page, "Submit");
  await seeText(page, "You submitted this");

  await admin.run(
    `mutation ($id: UUID!) { reviewFormResponse(input: {responseId: $id, decision: REQUEST_CHANGES, comment: "Nearly there.",
      changes: [{path: "name", comment: "Add your last name."}]}) { clientMutationId } }`,
    { id: (await responseOf(guest)).id },
  );
  await page.reload();
  await seeText(page, "Nearly there.");
  await checkPage(page, "form-changes");
  await click(page, "Name");
  await page.locator("#q-name:focus").waitFor();
  expect(await page.locator("#q-name-hint").innerText()).toContain("Add your last name.");
  const question = await page.locator("label[for=q-name]").boundingBox();
  const saveState = await page.locator(".app-save-state").boundingBox();
  expect(question.y).toBeGreaterThanOrEqual(saveState.y + saveState.height);
  await checkPage(page, "form-change-at-question");
});

test("a guest reaches the default application with under 150 KB of JavaScript, none of it for staff", async () => {
  const guest = await api.join(await api.createProvider(), "GUEST", "Gia Made-up");
  const page = await open("/", guest);
  await seeText(page, "Your next step");
  await checkPage(page, "dashboard");
  await page.locator(".app-card a.govuk-button").click();
  await seeText(page, "We are glad you are here");
  await checkPage(page, "form-start");
  await click(page, "Start");
  expect(await page.getByLabel("Full name").inputValue()).toBe("Gia Made-up");
  await checkPage(page, "form-section");
  await click(page, "All sections");
  await checkPage(page, "form-sections");

  const loaded = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  let bytes = 0;
  for (const url of new Set(loaded.filter((url) => url.endsWith(".js")))) {
    const response = await fetch(url, { headers: { "accept-encoding": "gzip" } });
    bytes += Number(response.headers.get("content-length"));
    expect(await response.text()).not.toMatch(/reviewQueue|publishForm|Caseload/);
  }
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(150_000);
});
