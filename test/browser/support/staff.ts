import type { Page } from "playwright-core";
import { click, seeText } from "./portal.ts";

export const inDays = (days: number) =>
  new Date(Date.now() + days * 86_400_000).toJSON().slice(0, 10);

/** Presses an action's button, fills in its dialog by label, confirms, and waits for the banner. */
export async function act(
  page: Page,
  button: string | RegExp,
  fields: Record<string, string> = {},
) {
  if (button) await click(page, button);
  const dialog = page.getByRole("dialog");
  for (const [label, value] of Object.entries(fields)) {
    const field = dialog.getByLabel(label);
    if (await field.evaluate((element) => element.matches("select")))
      await field.selectOption({ label: value });
    else await field.fill(value);
  }
  await dialog.locator("[type=submit]").click();
  await dialog.waitFor({ state: "detached" });
  await seeText(page, "Done");
}
