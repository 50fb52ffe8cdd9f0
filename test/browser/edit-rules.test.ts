import { unvettedProgram } from "../../bench/seed/unvetted-program.ts";
import { onboard } from "../support/stories.ts";
import { checkPage, click, seeText, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();
let admin, page;

const part = async (key: string) =>
  (await admin.run("{ programParts { key definition hasDraft } }")).programParts.find(
    (each) => each.key === key,
  );
const saved = () => page.getByText("Draft saved by").waitFor();
const group = (name: string) => page.getByRole("group", { name, exact: true });

beforeAll(async () => {
  admin = await api.createProvider(unvettedProgram());
  const coordinator = await api.join(admin, "COORDINATOR", "Cora Madeup");
  await onboard(api, coordinator, "GUEST", "Gia Madeup", { areas: ["north", "east"] });
  await onboard(api, coordinator, "HOST", "Hana Madeup", { area: "north" });
  page = await open("/admin/edit/match-rules", admin);
});

test("a rule is built from menus, and says whom it would leave with no host", async () => {
  await seeText(page, "Under these rules, every guest would have at least one host.");
  await checkPage(page, "edit-rules");
  await click(page, "Add a rule");
  await page.getByLabel("Both share an answer, such as an area").check();
  await page.getByLabel("The guest's question").selectOption("areas");
  await page.getByLabel("The host's question").selectOption("area");
  await page.getByText("Guests whom this rule alone leaves with no host: 1.").waitFor();

  await page.getByLabel("The guest and the host each give a certain answer").check();
  await group("For the guest,").getByLabel("Question", { exact: true }).waitFor();
  await group("The rule in your own words").getByLabel("English").fill("Too far");
  await page.getByText("Its pairs are counted once").waitFor();
  await checkPage(page, "edit-rule");
  await click(page, "Delete Too far");
  await seeText(page, "No unpublished changes");

  for (const tab of ["Host's card", "Guest's card", "Settings"]) {
    await click(page, tab);
    await checkPage(page, `edit-rules-${tab.split("'")[0].toLowerCase()}`);
  }
  expect((await part("matching")).hasDraft).toBe(false);
});

test("the agreement and the schedule are parts of the same draft", async () => {
  await click(page, "The agreement");
  await group("Terms").getByLabel("English").fill("We are kind.\n\nWe knock first.");
  await page.locator(".app-card").getByText("We knock first.").waitFor();
  await saved();
  await checkPage(page, "edit-agreement");
  await page.goto("/admin/edit/check-ins");
  await page.getByLabel("Days after they leave").fill("14, 60");
  await saved();
  await checkPage(page, "edit-check-ins");
  expect((await part("matching")).definition).toMatchObject({
    agreement: { terms: { en: "We are kind.\n\nWe knock first." } },
    followUps: { afterDays: [14, 60] },
  });
});

test("the areas are replaced once, and a renamed one keeps its answers", async () => {
  await page.goto("/admin/lists");
  await checkPage(page, "lists");
  await click(page, "Which areas would work for you?");
  await page.getByLabel("Choices").fill("Uptown | Zona alta\nHarbour\tPuerto");
  await seeText(page, "Guests who picked one of these: 1. Hosts: 1.");
  await page.getByText("Did a choice only change its name?").click();
  await page.getByLabel("“North” is now called").selectOption("Uptown");
  await seeText(page, "Guests who picked one of these: 1. Hosts: 0.");
  await checkPage(page, "list");
  await click(page, "Save to all these forms");
  await page.getByText("The list is saved as a draft.").waitFor();
  expect((await part("guest-application")).definition.lists.areas).toEqual([
    { value: "north", label: { en: "Uptown", es: "Zona alta" } },
    { value: "harbour", label: { en: "Harbour", es: "Puerto" } },
  ]);
});
