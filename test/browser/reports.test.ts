import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { extractText } from "unpdf";
import { seedDemo } from "../../cli/demo/seed.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();
let page: Page;
const scripts: Promise<string>[] = [];

const hasCharts = async () => (await Promise.all(scripts)).some((s) => s.includes("recharts"));
const drawn = () => page.locator(".recharts-bar-rectangle path").first().waitFor();

beforeAll(async () => {
  const client = await api.database.owner.connect();
  await client.query("begin");
  const { signIns } = await seedDemo(client, { withHistory: true });
  await client.query("delete from graphile_worker._private_jobs");
  await client.query("commit");
  client.release();
  page = await open(
    "/",
    signIns.find(({ role }) => role === "coordinator"),
  );
  page.on("response", (response) => {
    if (response.url().endsWith(".js")) scripts.push(response.text().catch(() => ""));
  });
}, 120_000);

test("a director finds a report, picks a period and downloads what is on screen", async () => {
  await page.reload();
  await seeHeading(page, "Today");
  expect(await hasCharts()).toBe(false);
  await click(page, "Reports");
  await checkPage(page, "reports");
  await click(page, "Nights housed");
  await drawn();
  expect(await hasCharts()).toBe(true);
  await checkPage(page, "report-nights");

  await page.getByLabel("Period").selectOption("last_quarter");
  await page.getByLabel("Period").selectOption({ label: "Other dates" });
  await page.reload();
  await drawn();
  const nights = await page.locator("td:nth-child(2)").allInnerTexts();
  expect(nights).toHaveLength(3);
  const download = page.waitForEvent("download");
  await click(page, "Download as CSV");
  const lines = readFileSync(await (await download).path(), "utf8")
    .trim()
    .split(/\r?\n/);
  expect(lines.slice(1).map((line) => line.split(",")[2])).toEqual(nights);

  await page.getByLabel("To", { exact: true }).fill("2001-01-01");
  await page.getByRole("alert").waitFor();
  expect(await page.locator("table, .report-chart").count()).toBe(0);
});

test("a bookmark of a tab opens its report, and chart and table say what is withheld", async () => {
  // Which groups are small depends on the day. Before any period closed, all are withheld.
  await page.goto("/reports?tab=equity&form=guest-application&field=gender&until=2001-01-01");
  await page.locator(".report-chart").getByText("Withheld").first().waitFor();
  await page.getByRole("cell", { name: "Withheld" }).first().waitFor();
  expect(await page.getByLabel("Question").innerText()).not.toContain("*");
  await checkPage(page, "report-equity");
});

test("staff count an answer and split it, but cannot split one that is for reports only", async () => {
  await page.goto("/reports?report=answers");
  await page.getByLabel("Form", { exact: true }).selectOption("guest-application");
  await page.getByLabel("Question", { exact: true }).selectOption("has_pets");
  await page.getByLabel("Who to count").selectOption("submitted");
  await page.getByLabel("Split by an answer in").selectOption("guest-application");
  await page.getByLabel("Question to split by").selectOption({ index: 1 });
  await page.locator("thead th").nth(3).waitFor({ state: "attached" });
  await checkPage(page, "report-answers");

  await page.getByLabel("Question", { exact: true }).selectOption("gender");
  await page.getByLabel("Who to count").selectOption("housed");
  await seeText(page, "Staff cannot read this answer.");
  expect(await page.getByLabel("Split by an answer in").count()).toBe(0);
  await page.locator("tbody tr, [role=alert]").first().waitFor();
  await checkPage(page, "report-answers-closed");
});

test("every report draws the demo's figures", async () => {
  await page.goto("/reports");
  await seeHeading(page, "How many did we house?");
  const links = page.locator(".report-index a");
  for (const href of await links.evaluateAll((all) => all.map((a) => a.getAttribute("href")))) {
    if (/equity|answers/.test(href)) continue;
    await page.goto(href);
    await page.locator("tbody tr, .report-headlines").first().waitFor();
  }
});

test("the board's summary fits two pages and names nobody", async () => {
  await click(page, "Reports");
  await click(page, "Summary for the board");
  await seeText(page, "What is counted");
  await drawn();
  await checkPage(page, "report-summary");
  const { rows: people } = await api.database.owner.query("select name from app_public.people");
  for (const format of ["Letter", "A4"]) {
    const margin = { top: "0.4in", right: "0.4in", bottom: "0.4in", left: "0.4in" };
    const pdf = new Uint8Array(await page.pdf({ format, margin }));
    const { totalPages, text } = await extractText(pdf, { mergePages: true });
    expect(totalPages).toBeLessThanOrEqual(2);
    expect(text).toContain("Nights housed");
    expect(people.filter(({ name }) => text.includes(name))).toEqual([]);
  }
});
