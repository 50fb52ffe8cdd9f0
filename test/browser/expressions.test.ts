import { smallWorkflow } from "../support/api-program.ts";
import { DESKTOP, PHONE } from "./support/check-page.ts";
import { beginForm, responseOf } from "./support/forms.ts";
import { petsForm } from "./support/pets-form.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";
import { call, program, ready, taskOf } from "./support/short-program.ts";

const MARKS = "<b>*x*</b>";
const { api, open } = usePortal();
let admin, guest, page, group, label;

const goTo = async (section) => {
  await click(page, "All sections");
  await click(page, section);
  await seeHeading(page, section);
};
const saved = () => seeText(page, "All answers saved.");
const shows = (output, text) => output.filter({ hasText: new RegExp(`: ${text}$`) }).waitFor();

// One guest fills in the form, a section or two in each test.
beforeAll(async () => {
  const [first] = smallWorkflow.groups;
  const groups = [
    { ...first, description: { en: "Tell us who you are.", es: "Dinos quién eres." } },
  ];
  admin = await api.createProvider({
    forms: [petsForm],
    workflows: [{ ...smallWorkflow, groups }],
  });
  ({ guest, page, group, label } = await beginForm({ api, open }, admin));
});

test("someone under 18 is asked for a guardian, in the form's own words", async () => {
  const year = new Date().getFullYear();
  const guardian = page.getByLabel("Who is your guardian, Gia?");
  await label("First name").fill("Gia");
  await label("Month").fill("6");
  await label("Day").fill("15");
  await label("Year").fill(String(year - 16));
  await guardian.waitFor();
  expect(await page.locator("label strong").innerText()).toBe("your guardian");
  expect(await group("Date of birth").getByRole("listitem").count()).toBe(2);
  expect(await page.getByRole("link", { name: "our rules" }).getAttribute("href")).toBe(
    "https://example.org/rules",
  );

  await click(page, "Save and continue");
  await click(page, "Who is your guardian, Gia? – We need an adult to talk to.");
  await checkPage(page, "expressions-guardian");
  await label("Year").fill(String(year - 20));
  await guardian.waitFor({ state: "detached" });
});

test("a list is narrowed by another answer, and a choice that no longer fits can be taken back", async () => {
  const cities = () => group("City").locator("label").allInnerTexts();
  await seeText(page, "There is nothing to choose from.");
  await label("Orange").check();
  await label("Tustin").check();
  expect(await cities()).toEqual(["Irvine", "Tustin"]);

  await label("Kern").check();
  await label("Delano").waitFor();
  expect(await cities()).toEqual(["Tustin (no longer fits your other answers)", "Delano"]);
  await click(page, "Save and continue");
  await seeHeading(page, "There is a problem");
  await checkPage(page, "expressions-narrowed");
  await label("Delano").check();
  expect(await cities()).toEqual(["Delano"]);
  await click(page, "Save and continue");
  await seeHeading(page, "Pets");
});

test("each row quotes its own answer, which stays text", async () => {
  for (const [index, name] of ["Rex", "Mochi", MARKS].entries()) {
    await click(page, /^Add.* Pet$/);
    await group(`Pet ${index + 1}`)
      .getByLabel("Called")
      .fill(name);
    await group(`Pet ${index + 1}`)
      .getByLabel(`How old is ${name}?`)
      .fill("3");
  }
  expect(await page.locator("form :is(b, em)").count()).toBe(0);
});

test("a row has its own grid and its own narrowed list", async () => {
  const likes = (row) => group(`Pet ${row}`).getByRole("group", { name: "Likes" });
  await group("Pet 2").getByRole("group", { name: "Goes out" }).getByLabel("Daily").check();
  await likes(2).getByLabel("The park").check();
  expect(await likes(1).locator("label").allInnerTexts()).toEqual(["The sofa"]);
});

test("a total follows the rows, which start with their defaults, and says when it is out of date", async () => {
  const total = page.getByRole("status", { name: "All pets a year" });
  await shows(total, "360");
  expect(await total.getAttribute("aria-live")).toBe("polite");
  await group("Pet 2").getByLabel("Food a month").fill("$100.0501");
  await shows(group("Pet 2").getByRole("status"), "1,200.60");
  await shows(total, "1,440.60");
  expect(await page.locator("main").innerText()).not.toContain("Letters");

  await page.context().setOffline(true);
  await click(page, "Remove Pet 1");
  await click(page, "Remove");
  await seeText(page, "This will be brought up to date");
  await page.context().setOffline(false);
  await shows(total, "1,320.60");
  await shows(group("Pet 1").getByRole("status"), "1,200.60");
  await group("Pet 1").getByLabel("How old is Mochi?").waitFor();
  await checkPage(page, "expressions-total");
});

test("a grid is a table where one fits, and else one question under another", async () => {
  await goTo("Habits");
  expect(await page.getByRole("table").count()).toBe(0);
  const stacked = (row) => group("How often do you do these?").getByRole("group", { name: row });
  expect(await stacked("Shop").getByLabel("Weekly").isChecked()).toBe(true);
  await stacked("Clean").getByLabel("Daily").check();
  await stacked("Iron").getByLabel("Never").check();

  await page.setViewportSize(DESKTOP);
  const table = page.getByRole("table", { name: "How often do you do these?" });
  expect(await table.getByLabel("Iron: Never").isChecked()).toBe(true);
  expect(await table.getByRole("columnheader").allInnerTexts()).toEqual([
    "Never",
    "Monthly",
    "Weekly",
    "Daily",
  ]);
  await click(page, "Clear answer Iron");
  await label("At work: Fri").check();
  await label("At work: Mon").check();
  await click(page, "Save and continue");
  await seeHeading(page, "There is a problem");
  await checkPage(page, "expressions-grid");

  await click(page, /^Cook – /);
  await page.keyboard.press("ArrowLeft");
  await table.getByText("This answer cannot be changed.").waitFor();
  expect(await table.getByLabel("Shop: Never").isDisabled()).toBe(true);
  await saved();
  const { answers } = await responseOf(guest);
  expect(answers).toMatchObject({ cook: "daily", clean: "daily", shop: "weekly" });
  expect(answers.work.sort()).toEqual(["fri", "mon"]);
  expect(answers).not.toHaveProperty("iron");
});

test("a grid too wide for its column is stacked, and a link to one of its rows still finds it", async () => {
  await page.setViewportSize({ width: 800, height: 800 });
  await click(page, "All sections");
  await click(page, "Check your answers");
  await click(page, "Change At school");
  await group("At school").locator("input:focus").waitFor();
  expect(await page.getByRole("table").count()).toBe(1);
  await page.setViewportSize(PHONE);
});

test("a heading that quotes an answer neither takes the focus nor enters the browser's history", async () => {
  await goTo("About …");
  await label("A friend's name").fill("Sam");
  await seeHeading(page, "About Sam");
  await page.keyboard.type("ira");
  await seeHeading(page, "About Samira");
  expect(await page.title()).toBe("About … – Hosthome");
});

test("the check, the submission and staff's pages read as the form was asked", async () => {
  async function expectAnswers(page, name) {
    await seeText(page, "How old is Mochi?");
    const text = await page.locator(".app-answers").first().innerText();
    for (const line of [
      `Pet 2: How old is ${MARKS}?`,
      "1,320.60",
      "How often do you do these?",
      "About Samira",
    ])
      expect(text).toContain(line);
    expect(text).not.toContain("Letters");
    expect(await page.locator(".app-answers :is(b, em)").count()).toBe(0);
    expect(await page.getByRole("button", { name: /a year/ }).count()).toBe(0);
    await checkPage(page, name);
  }
  await click(page, "Save and continue");
  await expectAnswers(page, "expressions-check");
  await click(page, "Submit");
  await page.locator("p", { hasText: "Thank you, Gia." }).locator("em").waitFor();
  await expectAnswers(page, "expressions-submitted");

  const staff = await open(`/responses/${(await responseOf(guest)).id}`, admin);
  await expectAnswers(staff, "expressions-response");
  await staff.goto("/reviews");
  await staff.locator("tbody a").click();
  await staff.getByRole("button", { name: "Comment How old is Mochi?" }).waitFor();
  await expectAnswers(staff, "expressions-review");
  await staff.close();
});

test("in Spanish, Home describes a group and a question quotes an answer", async () => {
  const other = await api.join(admin, "GUEST");
  const taskId = (await taskOf(other)).id;
  await call(other, "saveFormResponse", { taskId, answers: { pets: [{ pet: "Mochi" }] } });
  const page = await open("/", other);
  await seeText(page, "Tell us who you are.");
  await click(page, "Español");
  await seeText(page, "Dinos quién eres.");
  await checkPage(page, "expressions-home");
  await page.goto(`/tasks/${taskId}/2`);
  await page.getByLabel("¿Qué edad tiene Mochi?").waitFor();
  await seeText(page, "Sin calcular");
  await page.close();
});

test("a preview quotes, calculates and lets a default be cleared", async () => {
  const { forms } = await admin.run("{ forms { nodes { id } } }");
  const page = await open(`/admin/forms/${forms.nodes[0].id}`, admin);
  await click(page, "Pets");
  await click(page, "Add Pet");
  await page.getByLabel("Called").fill("Mochi");
  await page.getByLabel("How old is Mochi?").waitFor();
  await shows(page.getByRole("status", { name: "All pets a year" }), "120");
  await click(page, "Save and continue");
  await click(page, "Clear answer Shop");
  await page.getByRole("group", { name: "Cook" }).getByLabel("Never").check();
  await checkPage(page, "expressions-preview");
  await click(page, "All sections");
  await click(page, "Check your answers");
  await page
    .locator(".govuk-summary-list__row", { hasText: "Shop" })
    .getByText("Not answered")
    .waitFor();
});

test("a shared profile has its Markdown and calculated values, and quotes nothing", async () => {
  const [profile] = program.forms;
  const fields = [
    ...profile.sections[0].fields,
    { ref: "surname", type: "short_text", title: "Surname", default: "Unshared" },
    {
      ref: "quiet",
      type: "time",
      title: "*Quiet* at {{surname}}'s",
      default: "22:00",
      shareable: true,
    },
    {
      ref: "letters",
      type: "calculated",
      title: "Letters",
      as: "number",
      calculate: { length: { field: "nickname" } },
      shareable: true,
    },
  ];
  const form = { ...profile, quotes: true, markdown: true, sections: [{ ref: "main", fields }] };
  const admin = await api.createProvider({ ...program, forms: [form] });
  await ready(api, admin, "HOST", "Hana");
  const guest = await ready(api, admin, "GUEST", "Gia");
  const page = await open(`/tasks/${(await taskOf(guest)).id}`, guest);
  expect(await page.locator(".card__items").innerText()).toMatch(
    /Quiet at …'s:\s+10:00\sPM\s+Letters:\s+4/,
  );
  expect(await page.content()).not.toContain("Unshared");
  await checkPage(page, "expressions-profile");
});
