import { loadProgram } from "../../cli/program.ts";
import { typeform } from "../fuzz/samples.ts";
import { ask, option, page as googlePage, pageBreak, radio } from "../import/google-parts.ts";
import { convert } from "../import/typeform-parts.ts";
import * as xls from "../import/xlsform/parts.ts";
import { smallWorkflow, smallForm } from "../support/api-program.ts";
import { DESKTOP } from "./support/check-page.ts";
import { everyField } from "./support/every-field.ts";
import { petsForm } from "./support/pets-form.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();
const imported = [
  convert(typeform),
  convert(googlePage([ask(1, 0), pageBreak(2), radio(3, option("Yes"), option("No"))])),
  convert({
    id: 7,
    fieldGroups: [{ id: "1", fields: [{ id: "2", type: "pets", title: "Pets" }] }],
  }),
  xls.convert(
    [
      xls.row("select_one towns", "town"),
      ...xls.repeat("rooms", {}, xls.row("integer", "beds", { constraint: ". > 0" })),
      xls.calculate("total", "sum(${beds})"),
    ],
    xls.list("towns", "a", "b"),
  ),
].map(({ definition }, index) => ({ ...definition, code: `imported-${index}` }));
const program = loadProgram();
const samples: any[] = [...program.forms, everyField, petsForm, ...imported];

const drafts = async () =>
  (await api.database.owner.query("select definition from app_private.drafts")).rows;

async function edit(code, admin) {
  const page = await open(`/admin/edit/form/${code}`, admin);
  await page.setViewportSize(DESKTOP);
  const [outline, panel, preview, dialog] = [
    ...[".form-outline", ".form-panel", ".form-preview__paper", "dialog"],
  ].map((selector) => page.locator(selector));
  return { page, outline, panel, preview, dialog };
}

test("every sample form opens with each kind of question, and looking saves nothing", async () => {
  const { page, outline, panel, preview } = await edit(
    samples[0].code,
    await api.createProvider({ ...program, forms: samples }),
  );
  const saves = [];
  page.on("request", (request) => request.postData()?.includes("SaveDraft") && saves.push(request));
  const go = (address) => page.evaluate((to) => history.pushState(null, "", to), address);

  for (const form of samples) {
    const address = `/admin/edit/form/${form.code}`;
    await go(address);
    await seeHeading(page, form.title.en ?? form.title);
    await preview.locator("h3").first().waitFor();
    const fields = form.sections.flatMap(({ fields }) => fields);
    const all = fields.flatMap((field) => [field, ...(field.fields ?? [])]);
    const kinds = new Map(all.map((field) => [`${field.type} ${field.multiple}`, field.ref]));
    for (const at of kinds.values()) {
      const search = `?${new URLSearchParams({ at })}`;
      await go(address + search);
      await outline.locator(`[aria-current][href$="${search}"]`).waitFor();
      await panel.locator("details").evaluateAll((all) => all.forEach((one) => (one.open = true)));
      await panel.getByRole("group", { name: "Who will see the answer" }).waitFor();
    }
    for (const tab of ["Settings", "Languages"]) {
      await page.getByRole("navigation", { name: "Views" }).getByText(tab).click();
      await page.locator(".form-settings").waitFor();
      if (form === petsForm) await checkPage(page, `edit-form-${tab.toLowerCase()}`);
    }
    await seeText(page, "No unpublished changes");
  }
  await go("/admin/edit/form/guest-application?at=areas");
  await preview.locator("h3").first().waitFor();
  await checkPage(page, "edit-form-long");
  expect([saves, await drafts()]).toEqual([[], []]);
}, 300_000);

test("a director adds a question in two languages, tries it, and rearranges it by keyboard", async () => {
  const fields = [{ ref: "which_pet", type: "short_text", title: "Your pet's name" }];
  const form = { code: "pets", title: "Pets", sections: [{ ref: "home", title: "Home", fields }] };
  const admin = await api.createProvider({ forms: [smallForm, form], workflows: [smallWorkflow] });
  const { page, outline, panel, preview, dialog } = await edit("pets", admin);
  const press = (name) => panel.getByRole("button", { name, exact: true }).press("Enter");
  await preview.getByLabel("Your pet's name").fill("Mochi");

  await click(page, "Add a question");
  await click(page, "Add");
  await seeText(page, "Write it in at least one language.");
  await dialog.getByLabel("English", { exact: true }).fill("Which pet?");
  await dialog.getByLabel("Español", { exact: true }).fill("¿Qué mascota?");
  await dialog.getByLabel("One choice").check();
  await dialog.getByLabel("Choices", { exact: true }).fill("Dog\tPerro\nCat\tGato\nFish");
  await checkPage(page, "edit-form-add");
  await click(page, "Add");
  await preview.getByLabel("Dog").check();

  // The preview follows, keeps its answers, and leaves the focus alone.
  const first = panel.getByRole("group", { name: "Choice 1" }).getByLabel("English");
  await first.fill("Puppy");
  await preview.getByLabel("Puppy").waitFor();
  expect(await preview.getByLabel("Puppy").isChecked()).toBe(true);
  expect(await first.evaluate((input) => input === document.activeElement)).toBe(true);
  await click(page, "Quote an answer");
  await click(page, "Insert");
  await preview.getByRole("group", { name: "Which pet? Mochi" }).waitFor();
  await click(page, "Undo");
  await page.getByLabel("Language of the preview").selectOption("es");
  await preview.getByLabel("Perro").waitFor();
  await panel.getByText("Who will see this: Staff").click();
  await panel.getByLabel("Only their coordinator and admins").check();
  await checkPage(page, "edit-form");

  // An unfinished question has its fault, and the rest of the preview stays.
  await press("Copy");
  await panel.getByText("Limits and other options").waitFor();
  await press("Change the kind");
  await dialog.getByLabel("Repeating group").check();
  await dialog.getByRole("button", { name: "Change", exact: true }).click();
  await outline.getByText("To mend").first().waitFor();
  await panel.locator(".govuk-error-message").waitFor();
  await seeText(page, "What is unfinished is left out.");
  expect(await preview.getByLabel("Your pet's name").inputValue()).toBe("Mochi");
  await checkPage(page, "edit-form-fault");
  await press("Delete");

  await click(page, "Add a section");
  await dialog.getByLabel("English").fill("Animals");
  await page.keyboard.press("Enter");
  await seeText(page, "This section has no questions yet.");
  await outline.getByRole("link", { name: "Which pet?" }).press("Enter");
  await press("Move up");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await preview.getByRole("heading", { name: "Animals" }).waitFor();

  await click(page, "Languages");
  await page.getByRole("group", { name: "Which pet? – choice" }).getByLabel("Español").fill("Pez");
  await seeText(page, "Texts not translated: 4.");
  await seeText(page, "Draft saved by");
  const choices = [
    { value: "dog", label: { en: "Puppy", es: "Perro" } },
    { value: "cat", label: { en: "Cat", es: "Gato" } },
    { value: "fish", label: { en: "Fish", es: "Pez" } },
  ];
  const title = { en: "Which pet?", es: "¿Qué mascota?" };
  const question = { ref: "which_pet_2", type: "choice", title, choices, restricted: true };
  const animals = { ref: "animals", title: { en: "Animals" }, fields: [question] };
  expect(await drafts()).toEqual([
    { definition: { ...form, sections: [...form.sections, animals] } },
  ]);
});
