// What a made-up director does in docs/guides/first-hour.md. Its test and its pictures both take these steps.
import type { Page } from "playwright-core";
import { drawLogo } from "../../../cli/demo/look.ts";
import { createProvider } from "../../../cli/provider.ts";
import { PASSWORD } from "../../support/api.ts";
import { DESKTOP } from "./check-page.ts";
import { click, seeHeading, seeText } from "./portal.ts";

export const DIRECTOR = "robin.vega@example.org";
export const AREA_RULE = "The home is in an area that you chose.";

const group = (page: Page, name: string) => page.getByRole("group", { name, exact: true });
const saved = (page: Page) => seeText(page, "Draft saved by");

async function edit(page: Page, part: string) {
  await click(page, "Admin");
  await click(page, "Forms and workflows");
  await click(page, `Edit ${part}`);
}

/** Gives the page of a new provider's director, who has followed their invitation. */
export async function arrive({ api, open, linkMailedTo }): Promise<Page> {
  await createProvider(api.database.owner, {
    slug: "riverside",
    name: "Riverside Homes (made up)",
    adminEmail: DIRECTOR,
    country: "US",
    language: "en",
    timeZone: "America/Los_Angeles",
  });
  const page = await open(await linkMailedTo(DIRECTOR));
  await page.setViewportSize(DESKTOP);
  await page.getByLabel("Choose a password").fill(PASSWORD);
  await click(page, "Create account");
  await seeHeading(page, "Set up your service");
  await page.getByLabel("Your full name").fill("Robin Vega");
  await click(page, "Save your name");
  await seeText(page, "You have done 1 of");
  return page;
}

export async function brand(page: Page) {
  await click(page, "Choose a logo and colour");
  await page
    .getByLabel("Logo", { exact: true })
    .setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: drawLogo() });
  await page.getByLabel("Colour", { exact: true }).fill("#5b2a6e");
  await seeText(page, "White words are easy to read");
  await page.locator(".service-preview canvas").waitFor();
  await click(page, "Save");
  await page.locator("header img").waitFor();
}

export async function replaceAreas(page: Page) {
  await click(page, "Return to setting up your service");
  await click(page, "Edit the areas");
  await page
    .getByLabel("Choices")
    .fill("Old Town | Casco antiguo\nThe Harbor | El puerto\nHillside | La ladera");
  await click(page, "Save to all these forms");
  await seeText(page, "The list is saved as a draft.");
}

export async function addQuestion(page: Page) {
  await edit(page, "Guest application");
  await page.locator(".form-outline").getByRole("link", { name: "Education" }).click();
  await page.locator(".form-outline").getByRole("link", { name: "Are you in school" }).click();
  await click(page, "Add a question");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("English", { exact: true }).fill("Do you need a bus pass?");
  await dialog.getByLabel("Español", { exact: true }).fill("¿Necesitas un pase de autobús?");
  await dialog.getByLabel("Yes or no").check();
  await click(page, "Add");
  await click(page, "Add a condition Shown if");
  const menu = (name: string) => group(page, "Shown if").getByLabel(name, { exact: true });
  await menu("Question").selectOption({ label: "Are you in school or training?" });
  await menu("Answer").selectOption({ label: "Yes" });
  await click(page, "Done Shown if");
  await saved(page);
}

export async function addStep(page: Page) {
  await edit(page, "Steps for guests");
  await click(page, "Add a step to Getting started");
  await page.getByRole("radio", { name: "Meeting", exact: true }).check();
  await page.getByRole("dialog").getByLabel("Name of the step").fill("Welcome call");
  await click(page, "Add the step");
  await seeHeading(page, "Welcome call");
  await group(page, "Name of the step").getByLabel("Español").fill("Llamada de bienvenida");
  await click(page, "Add a reminder");
  await page.getByLabel("Number", { exact: true }).fill("1");
  await saved(page);
}

/** By default the area counts 3, and a shared language 5. */
export async function changeRule(page: Page) {
  await edit(page, "Match rules");
  await click(page, `Change ${AREA_RULE}`);
  await page.getByLabel("How much it counts").fill("10");
  await saved(page);
}

export async function review(page: Page) {
  await click(page, "Review and publish");
  await page.getByRole("button", { name: "Publish", exact: true }).waitFor();
}
