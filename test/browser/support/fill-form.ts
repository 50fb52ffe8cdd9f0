import type { Page } from "playwright-core";
import { loadProgram } from "../../../cli/program.ts";
import { click, seeHeading } from "./portal.ts";

const english = (text) => text.en ?? text;

/** A field's own choices, or those of a list of the default programme. */
const choicesOf = ({ choices, list }) =>
  choices ??
  loadProgram()
    .forms.map(({ lists }) => lists?.[list])
    .find(Array.isArray);

/** Gives one answer as a person would. `path` is a field's ref, or a cell's path. */
async function answer(page: Page, field, path: string, value) {
  const question = page.locator(`[id="q-${encodeURIComponent(path)}"]`);
  const part = (label: string) => question.getByLabel(label, { exact: true });
  // Forcing skips the wait for two still frames, which over a hundred boxes adds up.
  const tick = (label: string) => part(label).check({ force: true });
  const type = async (parts: Record<string, string>) => {
    for (const [label, text] of Object.entries(parts)) await part(label).fill(text);
  };
  switch (field.type) {
    case "yes_no":
      return tick(value ? "Yes" : "No");
    case "consent":
      return tick("I agree");
    case "choice":
      for (const one of [value].flat())
        await tick(english(choicesOf(field).find((choice) => choice.value === one).label));
      return;
    case "date": {
      const [Year, Month, Day] = value.split("-");
      return type({ Year, Month, Day });
    }
    case "address":
      return type({
        "Street address": value.line1,
        "City or town": value.city,
        "State or region": value.region,
        "ZIP or postal code": value.postalCode,
      });
    case "signature":
      await type({ "Type your full name": value.name });
      return tick("I agree that typing my name is my signature");
    case "repeat":
      for (const [index, row] of value.entries()) {
        await question.getByRole("button", { name: /^Add/ }).click();
        for (const cell of field.fields.filter(({ ref }) => ref in row))
          await answer(page, cell, `${path}[${index}].${cell.ref}`, row[cell.ref]);
      }
      return;
    default:
      return question.fill(String(value));
  }
}

/** Answers what a section requires, once its page is there. */
export async function fillSection(page: Page, { title, fields }, answers: Record<string, unknown>) {
  await seeHeading(page, english(title));
  for (const field of fields.filter(({ ref, required }) => required && ref in answers))
    await answer(page, field, field.ref, answers[field.ref]);
}

/** From a form's first page: answers what is required, section by section, and submits. */
export async function fillForm(page: Page, form, answers: Record<string, unknown>) {
  await click(page, "Start");
  for (const section of form.sections) {
    await fillSection(page, section, answers);
    await click(page, "Save and continue");
  }
  await click(page, "Submit");
  await page.getByRole("button", { name: "Submit" }).waitFor({ state: "detached" });
}
