import { loadProgram } from "../../cli/program.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";
import { act } from "./support/staff.ts";

const { api, open } = usePortal();
let admin, page;

beforeAll(async () => {
  admin = await api.createProvider(loadProgram());
  page = await open("/admin", admin);
});

const partOf = async (role) =>
  (await admin.run("{ programParts { key hasDraft definition } }")).programParts.find(
    ({ key }) => key === role,
  );
const outline = () => page.getByRole("navigation", { name: "Outline" });
const pick = (label, option) =>
  page.getByLabel(label, { exact: true }).selectOption({ label: option });

test("the default workflows read without a key, and opening them changes nothing", async () => {
  for (const role of ["guest", "host"]) {
    await page.goto(`/admin/edit/workflow/${role}`);
    await outline().waitFor();
    const expectPlain = async () =>
      expect(await page.locator("main").textContent()).not.toMatch(
        /[a-z]_[a-z]|\$|\{\{|no longer available|undefined|Choose…/,
      );
    for (const link of await outline().getByRole("link").all()) {
      await link.click();
      await seeHeading(page, await link.textContent());
      await expectPlain();
    }
    await click(page, "Actions");
    await seeText(page, "if the kind of step is");
    await expectPlain();
    expect(await page.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
    expect((await partOf(role)).hasDraft).toBe(false);
  }
});

test("deleting a step first says what needs it, and that it keeps people safe", async () => {
  await page.goto("/admin/edit/workflow/host?at=background_check");
  await seeHeading(page, "Background checks");
  await checkPage(page, "edit-workflow-check");
  await outline().getByRole("link", { name: "Home visit" }).click();
  await click(page, "Delete Home visit");
  await seeText(page, "“Home visit” helps keep people safe.");
  await seeText(page, "It is the evidence for “Home safety check”.");
  await checkPage(page, "edit-workflow-delete");
  await click(page, "Delete it anyway");
  await outline().getByText("Needs mending").waitFor();
  await click(page, "Undo");
  await outline().getByText("Needs mending").waitFor({ state: "detached" });
});

test("a director adds a step, a reminder and an action, and tries the draft", async () => {
  await page.goto("/admin/edit/workflow/guest");
  await outline().waitFor();
  await checkPage(page, "edit-workflow");
  await click(page, "Add a step to Getting started");
  await page.getByRole("radio", { name: "Meeting", exact: true }).check();
  await page.getByRole("dialog").getByLabel("Name of the step").fill("Welcome call");
  await checkPage(page, "edit-workflow-add");
  await click(page, "Add the step");
  await click(page, "Move down Welcome call");
  await click(page, "Add a reminder");
  await page.keyboard.type("2");
  await checkPage(page, "edit-workflow-step");

  await click(page, "Actions");
  await seeText(page, "When “Welcome call” has waited for the person for 2 days");
  await click(page, "Add an action");
  await pick("Which step", "Welcome call");
  await seeText(page, "Choose one from the list.");
  await click(page, "Write a new message");
  const english = page.getByRole("dialog").getByRole("group", { name: "English" });
  await english.getByLabel("Subject").fill("Thank you");
  await english.getByLabel("Message").fill("It was good to talk, {{name}}.");
  await act(page, "");
  await seeText(page, "send the person “Thank you”");
  await pick("Up to which step", "Welcome call");
  await click(page, "Run it");
  await seeText(page, "To the person: Thank you");
  await checkPage(page, "edit-workflow-actions");

  const { groups, actions } = (await partOf("guest")).definition;
  expect(groups[1].tasks[0]).toEqual({
    ref: "welcome_call",
    kind: "meeting",
    title: { en: "Welcome call" },
  });
  expect(actions.slice(-2)).toMatchObject([
    { on: "inactivity", task: "welcome_call", after: "2 days" },
    { on: "task_completed", task: "welcome_call" },
  ]);
});
