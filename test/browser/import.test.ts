import { smallForm, smallWorkflow } from "../support/api-program.ts";
import { xlsxOf } from "../import/workbook-parts.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();
const pets = {
  ref: "pets",
  type: "repeat",
  title: { en: "Your animals", es: "Tus animales" },
  fields: [{ ref: "pet_name", type: "short_text", title: { en: "Name", es: "Nombre" } }],
};

test("staff see how each column is understood, and change that before saving", async () => {
  const form = { ...smallForm, sections: [{ ref: "s", title: "S", fields: [pets] }] };
  const admin = await api.createProvider({ forms: [form], workflows: [smallWorkflow] });
  const page = await open("/transfer", admin);
  const buffer = await xlsxOf({
    Hosts: {
      rows: [
        ["Name", "Email"],
        ["Flo Yu", "flo@example.org"],
      ],
    },
    Guests: {
      rows: [
        ["Name", "", "Reach at", "Dog"],
        ["Al", "Ng", "al@example.org", "Rex"],
      ],
    },
  });
  const column = (letter) => page.getByLabel(`What column ${letter} holds`);
  await page
    .getByLabel("CSV or Excel file")
    .setInputFiles({ name: "a.xlsx", mimeType: "application/zip", buffer });
  await click(page, "Check the file");
  await seeText(page, "Flo Yu");
  expect(await column("B").inputValue()).toBe("email");

  // A sheet whose addresses cannot be found is refused, and still shows its columns.
  await page.getByLabel("Sheet").selectOption("Guests");
  await click(page, "Check the file");
  await column("C").selectOption({ label: "Email address" });
  await click(page, "Check the file");
  await seeText(page, "The column B is left out");

  // What was checked is no longer what would be saved.
  const save = page.getByRole("button", { name: "Import", exact: true });
  await column("B").selectOption({ label: "Last name" });
  await save.waitFor({ state: "detached" });
  await column("D").selectOption({ label: "Answer: Your animals 1, Name" });
  await click(page, "Check the file");
  await seeHeading(page, "What would happen");
  await checkPage(page, "staff-import-columns");

  await click(page, "Español");
  await seeText(page, "Cómo se entienden las columnas");
  await checkPage(page, "staff-import-columns-es");
  await page.getByRole("button", { name: "Importar", exact: true }).click();
  await seeText(page, "Se guardó la importación.");
  const { rows } = await api.database.owner.query(
    "select name, answers from app_public.people join app_private.imported_answers on person_id = id",
  );
  expect(rows).toEqual([{ name: "Al Ng", answers: { pets: [{ pet_name: "Rex" }] } }]);
});
