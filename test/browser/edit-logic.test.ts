import { smallForm, smallWorkflow } from "../support/api-program.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();

const [about] = smallForm.sections;
const choices = ["Dog", "Cat"].map((label) => ({ value: label.toLowerCase(), label }));
const more = [
  { ref: "pets", type: "choice", title: "Which pets do you have?", choices, multiple: true },
  {
    ref: "due",
    type: "calculated",
    title: "Allowance",
    as: "money",
    calculate: { multiply: [{ field: "count" }, 50] },
  },
  { ref: "guardian", type: "short_text", title: "Who is your guardian?" },
];
const form = { ...smallForm, sections: [{ ...about, fields: [...about.fields, ...more] }] };
const actions = [
  {
    on: "form_submitted",
    task: "apply",
    if: { field: "has_kids", op: "eq", value: true },
    do: [{ action: "assign_coordinator" }],
  },
];

test("a director builds a condition from menus, reads the form's logic, and is warned before a deletion", async () => {
  const admin = await api.createProvider({
    forms: [form],
    workflows: [{ ...smallWorkflow, actions }],
  });
  const page = await open("/admin/edit/form/basics?at=guardian", admin);
  const shownIf = page.getByRole("group", { name: "Shown if" });
  const pick = (within, name, label) =>
    within.getByLabel(name, { exact: true }).selectOption({ label });

  await click(page, "Add a condition Shown if");
  await pick(shownIf, "Question", "Do you have children?");
  expect(await shownIf.getByRole("combobox").count()).toBe(3);
  expect(await shownIf.getByRole("option", { name: "Who is your guardian?" }).count()).toBe(0);
  await seeText(page, "Not finished.");
  await seeText(page, "To mend before publishing");
  await checkPage(page, "edit-logic-unfinished");

  await pick(shownIf, "Answer", "Yes");
  await click(page, "Add another condition");
  const second = shownIf.getByRole("group", { name: "Condition 2" });
  await second.locator("select:focus").waitFor();
  await pick(second, "Question", "The age from “Date of birth”");
  await pick(second, "Comparison", "is less than");
  await second.getByLabel("Answer").pressSequentially("1x");
  await seeText(page, "Enter a number");
  await second.getByLabel("Answer").fill("18");
  await click(page, "Add another condition");
  const third = shownIf.getByRole("group", { name: "Condition 3" });
  await pick(third, "Question", "Which pets do you have?");
  await pick(third, "Comparison", "includes any of");
  await third.getByLabel("Cat").check();
  await checkPage(page, "edit-logic-menus");
  await click(page, "Remove Condition 3");
  await click(page, "Done Shown if");

  await click(page, "Logic");
  await seeText(
    page,
    "Shown if “Do you have children?” is Yes and the age from “Date of birth” is less than 18.",
  );
  await seeText(page, "Worked out as “How many?” times 50.");
  await checkPage(page, "edit-logic-list");
  await click(page, "Allowance");
  await page
    .getByRole("group")
    .filter({ hasText: "times 50" })
    .getByRole("button", { name: /^Change/ })
    .click();
  await page.getByLabel("Number", { exact: true }).waitFor();
  await checkPage(page, "edit-logic-calculation");

  await seeText(page, "Draft saved");
  await page.goto("/admin/edit/form/basics?at=has_kids");
  await click(page, "Delete");
  await seeHeading(page, "Delete “Do you have children?”?");
  expect(await page.getByRole("dialog").getByRole("listitem").allInnerTexts()).toEqual([
    "“How many?”: When it is shown",
    "“Who is your guardian?”: When it is shown",
    "“Apply”: An automatic action",
  ]);
  await checkPage(page, "edit-logic-dependents");
  await click(page, "Delete anyway");
  await click(page, "Logic");
  await seeText(page, "Shown if a question that is not available is Yes.");
});

test("a long form's menu of questions can be searched", async () => {
  const fields = Array.from({ length: 130 }, (_, i) => ({
    ref: `q${i}`,
    type: "number",
    title: `Número ${i}`,
  }));
  const long = { ...smallForm, sections: [{ ...about, fields }] };
  const admin = await api.createProvider({ forms: [long], workflows: [smallWorkflow] });
  const page = await open("/admin/edit/form/basics?at=q0", admin);
  const shownIf = page.getByRole("group", { name: "Shown if" });
  await click(page, "Add a condition Shown if");
  await shownIf.getByLabel("Find a question").fill("numero 129");
  await seeText(page, "Questions found: 1");
  await shownIf.getByLabel("Question", { exact: true }).selectOption({ label: "Número 129" });
  await shownIf.getByLabel("Answer").pressSequentially("1.05");
  await seeText(page, "“Número 129” is 1.05");
});
