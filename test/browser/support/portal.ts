import type { Browser, Page } from "playwright-core";
import { portalFolder } from "../../../cli/paths.ts";
import { PASSWORD, useApi, type ApiOptions } from "../../support/api.ts";
import { PHONE, watch } from "./check-page.ts";
import { launchChromium } from "./chromium.ts";

export { checkPage } from "./check-page.ts";

export const click = (page: Page, name: string | RegExp) =>
  page
    .getByRole("button", { name, exact: true })
    .or(page.getByRole("link", { name, exact: true }))
    .click();

export const seeHeading = (page: Page, name: string | RegExp) =>
  page.getByRole("heading", { name, exact: true }).first().waitFor();

export const seeText = (page: Page, text: string | RegExp) =>
  page.getByText(text).filter({ visible: true }).first().waitFor();

/** Fills in the sign-in form that is on the page. */
export async function signIn(page: Page, email: string, password = PASSWORD) {
  await page.locator("input[autocomplete=username]").fill(email);
  await page.locator("input[autocomplete=current-password]").first().fill(password);
  await page.keyboard.press("Enter");
}

/** The API of `useApi` with the portal on, and a browser. */
export function usePortal(options: ApiOptions = {}) {
  let browser: Browser;
  afterAll(() => browser?.close());
  const api = useApi({ ...options, gateway: { portalFolder, ...options.gateway } });
  beforeAll(async () => void (browser = await launchChromium()));

  /** A phone of its own at `path`, or at a mail's link. With `person`, it signs in there. */
  async function open(path: string, person?: { email: string; password?: string }) {
    const baseURL = options.gateway?.publicUrl ?? api.url;
    const context = await browser.newContext({
      baseURL,
      // The proxy's authority is made for the test, and is put in no trust store.
      ignoreHTTPSErrors: true,
      viewport: PHONE,
      locale: "en-US",
    });
    context.setDefaultTimeout(20_000);
    const page = await context.newPage();
    watch(page, baseURL);
    await page.goto(path);
    if (person) {
      await signIn(page, person.email, person.password);
      await page.locator(".app-navigation").waitFor();
    }
    return page;
  }

  /** The link in the latest mail to an address. */
  const linkMailedTo = async (email: string) =>
    (await api.mailTo(email)).at(-1)!.text.match(/https?:\/\/\S+/)![0];

  return { api, open, linkMailedTo };
}
