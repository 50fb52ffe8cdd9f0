// `npm run pictures` runs this, which takes every picture in docs/images anew. Everyone in them is made up.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { inTransaction, withClient } from "../../cli/database/connect.ts";
import { seedDemo, type SignIn } from "../../cli/demo/seed.ts";
import { packageRoot } from "../../cli/paths.ts";
import * as hour from "../browser/support/first-hour.ts";
import { click, seeHeading, seeText, usePortal } from "../browser/support/portal.ts";
import { inDays } from "../browser/support/staff.ts";

const FOLDER = join(packageRoot, "docs/images");
const WINDOW = { width: 1160, height: 800 };
/** The width of a page that has one column. */
const COLUMN = 830;
const MARGIN = 10;
const portal = usePortal();
const taken: string[] = [];
let signIns: SignIn[];

interface Crop {
  /** The picture starts above this, or else at the top of the page. */
  from?: Locator;
  /** It ends below this. */
  to: Locator;
  width?: number;
}

async function take(page: Page, name: string, { from, to, width }: Crop) {
  await to.waitFor();
  await page.waitForFunction(
    () => ![...document.querySelectorAll(".app-loading")].some((one) => one.checkVisibility()),
  );
  await page.mouse.move(0, 0);
  await page.evaluate(() => {
    (document.activeElement as HTMLElement).blur();
    scrollTo(0, 0);
  });
  const y = from ? (await from.boundingBox())!.y - MARGIN : 0;
  const end = (await to.boundingBox())!;
  const clip = {
    x: 0,
    y,
    width: width ?? page.viewportSize()!.width,
    height: end.y + end.height + MARGIN - y,
  };
  await page.screenshot({ path: join(FOLDER, `${name}.png`), fullPage: true, clip });
  taken.push(`${name}.png`);
}

const openAs = (name: string) =>
  portal.open(
    "/",
    signIns.find(({ email }) => email.startsWith(name)),
  );
const titleOf = (page: Page) => page.locator(".govuk-caption-l, h1").first();
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const menu = (page: Page, name: string) =>
  page.locator(".app-navigation").getByRole("link", { name }).click();

test("a director's first hour", async () => {
  const page = await hour.arrive(portal);
  await page.setViewportSize(WINDOW);
  const from = titleOf(page);
  await take(page, "first-steps", { from, to: page.locator("main li").nth(2), width: COLUMN });
  await hour.brand(page);
  await hour.replaceAreas(page);
  await take(page, "areas", {
    from: page.getByText("These questions offer"),
    to: page.getByLabel("Choices"),
    width: COLUMN,
  });
  await hour.addQuestion(page);
  await page.setViewportSize({ width: 1280, height: 1000 });
  const preview = page.locator(".form-preview__paper");
  await preview.getByLabel("Yes", { exact: true }).first().check();
  const question = preview.getByRole("group", { name: "Do you need a bus pass?" });
  await question.waitFor();
  await page.locator(".form-preview").evaluate((box) => box.scrollTo(0, 0));
  await take(page, "form-editor", { from: page.locator(".form-columns"), to: question });
  await page.setViewportSize(WINDOW);
  await hour.addStep(page);
  await take(page, "steps", {
    from: page.getByRole("navigation", { name: "Outline" }),
    to: button(page, "Add a reminder"),
  });
  await hour.changeRule(page);
  await click(page, `Close ${hour.AREA_RULE}`);
  await seeText(page, "How much it counts: 10");
  const rule = (hasText: string) => page.locator(".editor-list li", { hasText });
  await take(page, "match-rules", {
    from: rule("same language"),
    to: rule(hour.AREA_RULE),
    width: COLUMN,
  });
  await hour.review(page);
  await take(page, "publish", { from, to: page.locator("main section").first(), width: COLUMN });
}, 300_000);

describe("the demo", () => {
  beforeAll(async () => {
    await withClient(portal.api.database.ownerUrl, (client) =>
      inTransaction(client, async () => {
        ({ signIns } = await seedDemo(client, { withHistory: true }));
        await client.query("delete from graphile_worker._private_jobs");
      }),
    );
  }, 300_000);

  test("a guest's steps", async () => {
    const page = await openAs("jordan");
    await seeHeading(page, "Your steps");
    await take(page, "guest-dashboard", { to: page.locator(".govuk-task-list__item").first() });
  });

  test("a coordinator's day", async () => {
    const page = await openAs("casey");
    await page.setViewportSize(WINDOW);
    const from = titleOf(page);
    await seeText(page, "Does not feel safe in the home");
    await take(page, "today", { to: page.locator(".staff-alert").nth(2) });

    await menu(page, "Reviews");
    await page.locator("tbody a[href^='/reviews/']").first().click();
    await page.getByLabel("Approve").check();
    await take(page, "review", {
      from: page.locator("main h2").last(),
      to: button(page, "Send decision"),
    });

    await menu(page, "Today");
    await page.getByRole("link", { name: "Devon Price" }).first().click();
    await seeHeading(page, "Devon Price");
    await take(page, "person", { from, to: page.getByText("Do not call") });

    await menu(page, "Meetings");
    await click(page, "Offer times");
    await page.getByLabel("Date").fill(inDays(30));
    await page.getByLabel("Start time").fill("14:00");
    await page.getByLabel("End time").fill("17:00");
    await take(page, "offer-times", {
      from,
      to: page.getByLabel("Length in minutes"),
      width: COLUMN,
    });

    await menu(page, "Matches");
    await click(page, "Zion Carter and Toni Marsh");
    await seeHeading(page, "Zion Carter and Toni Marsh");
    await take(page, "match", {
      from: page.getByText("First day", { exact: true }),
      to: button(page, "Sign the agreement"),
      width: COLUMN,
    });

    await menu(page, "Reports");
    await click(page, "Nights housed");
    await page.locator(".recharts-bar-rectangle path").first().waitFor();
    await take(page, "report", {
      from,
      to: page.locator(".recharts-wrapper").first(),
      width: COLUMN,
    });
  }, 300_000);
});

test("no picture in the folder was left as it was", () => {
  expect(readdirSync(FOLDER).sort()).toEqual(taken.sort());
});
