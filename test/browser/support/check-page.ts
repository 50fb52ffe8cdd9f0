import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Page } from "playwright-core";

export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1280, height: 800 };

const axe = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const complaints = new WeakMap<Page, string[]>();

/** Notes console errors, which include CSP violations, and requests to any other origin. */
export function watch(page: Page, origin: string) {
  const seen: string[] = [];
  complaints.set(page, seen);
  page.on("pageerror", (error) => seen.push(String(error)));
  page.on("console", (message) => {
    // Chromium also logs each request that a test cuts off, or that the API refuses.
    const isRefusal = /ERR_INTERNET_DISCONNECTED|ERR_FAILED|status of 4(00|01|13|29)/.test(
      message.text(),
    );
    if (message.type() === "error" && !isRefusal) seen.push(message.text());
  });
  page.on("request", (request) => {
    if (new URL(request.url()).origin !== origin) seen.push(`Off-origin: ${request.url()}`);
  });
}

async function violations(page: Page) {
  await page.evaluate(`window.axe || (() => { ${axe} })(); null`);
  return page.evaluate(async () => {
    const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
    const { violations } = await window.axe.run({ runOnly, resultTypes: ["violations"] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`),
    );
  });
}

const stored = (page: Page) =>
  page.evaluate(async () => [
    ...Object.keys(localStorage),
    ...Object.keys(sessionStorage),
    ...(await indexedDB.databases()).map(({ name }) => name),
    ...(await caches.keys()),
    ...(document.cookie ? [document.cookie] : []),
  ]);

/** What must hold on every page, at both widths. With SCREENSHOTS=1 it also saves screenshots/NAME-*.png. */
export async function checkPage(page: Page, name: string) {
  await page.locator("h1:visible").waitFor();
  await page.waitForFunction(
    () => ![...document.querySelectorAll(".app-loading")].some((one) => one.checkVisibility()),
  );
  const before = page.viewportSize()!;
  const faults: string[] = [];
  for (const [width, size] of Object.entries({ phone: PHONE, desktop: DESKTOP })) {
    await page.setViewportSize(size);
    // A grid hears of the new width in one frame, and is drawn again by the next.
    for (let frame = 0; frame < 3; frame++)
      await page.evaluate(() => new Promise(requestAnimationFrame));
    // Further down, axe takes whatever has scrolled under the quick exit's bar for a covered target.
    await page.evaluate(() => scrollTo(0, 0));
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: `screenshots/${name}-${width}.png`, fullPage: true });
    }
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    if (overflow > 0) faults.push(`${width}: scrolls sideways by ${overflow}px`);
    faults.push(...(await violations(page)).map((violation) => `${width}: ${violation}`));
  }
  await page.setViewportSize(before);
  faults.push(...(await stored(page)).map((key) => `In browser storage: ${key}`));
  faults.push(...complaints.get(page)!.splice(0));
  expect({ [name]: faults }).toEqual({ [name]: [] });
}
