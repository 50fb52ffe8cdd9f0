import { until } from "../support/api.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";
import { program, taskOf } from "./support/short-program.ts";

const { api, open } = usePortal();
const OUTSIDE = "https://www.google.com/";
let admin;

beforeAll(async () => void (admin = await api.createProvider(program)));

/** A new guest's phone. The outside site is answered in the browser; with 204 the page stays, as on a slow network. */
async function phone(status = 200) {
  const guest = await api.join(admin, "GUEST", "Gia Madeup");
  const page = await open("/", guest);
  await page
    .context()
    .route(`${OUTSIDE}**`, (route) =>
      route.fulfill({ status, contentType: "text/html", body: status === 200 ? "Outside" : "" }),
    );
  const { value } = (await page.context().cookies()).find(({ name }) => name === "hosthome")!;
  const isSignedIn = async () =>
    !!(await api.withToken(value).run("{ currentPerson { id } }")).currentPerson;
  expect(await isSignedIn()).toBe(true);
  return { guest, page, isSignedIn };
}

test("the quick exit leaves in every tab and signs out, and Back does not return", async () => {
  const { page, isSignedIn } = await phone();
  await click(page, "Account");
  const other = await page.context().newPage();
  await other.goto("/");
  await seeHeading(other, "Hello, Gia Madeup");
  await click(page, "Quick exit");
  for (const tab of [page, other]) await tab.waitForURL(OUTSIDE);
  await until("the sign-in has ended", async () => !(await isSignedIn()));

  const left = page.waitForRequest(OUTSIDE);
  await page.evaluate(() => history.back());
  expect(await (await left).headerValue("referer")).toBeNull();
  await seeText(page, "Outside");
});

test("the page is empty before the other site answers, from a dialog too", async () => {
  const { page } = await phone(204);
  await click(page, "Account");
  await click(page, "Withdraw");
  await checkPage(page, "exit-dialog");
  const after = await page
    .getByRole("dialog")
    .getByRole("button", { name: "Quick exit" })
    .evaluate((button) => {
      const { fetch } = window;
      const kept = [];
      window.fetch = (url, options) => (kept.push(options.keepalive), fetch(url, options));
      button.click();
      return { kept, text: document.body.innerText, title: document.title };
    });
  expect(after).toEqual({ kept: [true], text: "", title: "…" });
});

test("a page that comes back from the browser's cache leaves again", async () => {
  const { page } = await phone(204);
  await Promise.all([page.waitForResponse(OUTSIDE), click(page, "Quick exit")]);
  // Chromium under test keeps no pages, so this is the event that it would send.
  await Promise.all([
    page.waitForRequest(OUTSIDE),
    page.evaluate(() => dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true }))),
  ]);
  expect(await page.locator("body").innerText()).toBe("");
});

test("unsaved answers do not stop it, and a lost sign-out is made good on the next visit", async () => {
  const { guest, page, isSignedIn } = await phone();
  await page.goto(`/tasks/${(await taskOf(guest)).id}`);
  await click(page, "Start");
  const field = page.getByLabel("Nickname");
  await field.waitFor();
  await page.evaluate(() => void (window.fetch = () => Promise.reject(new TypeError("Lost"))));
  await field.fill("Gia");
  const dialogs = [];
  page.on("dialog", (dialog) => (dialogs.push(dialog.type()), dialog.accept()));
  await click(page, "Quick exit");
  await page.waitForURL(OUTSIDE);
  expect(dialogs).toEqual([]);
  expect(await isSignedIn()).toBe(true);

  await page.goto("/");
  await seeHeading(page, "Sign in");
  expect(await isSignedIn()).toBe(false);
  expect(await page.context().cookies()).toEqual([]);
});

test("Shift three times leaves, but not while it makes capitals", async () => {
  const { page } = await phone();
  for (const keys of ["Shift+A", "Shift+B", "Shift+C", "Shift", "Shift", "a", "Shift", "Shift"])
    await page.keyboard.press(keys);
  expect(await page.locator("body").innerText()).toContain("Gia Madeup");
  await page.keyboard.press("Shift");
  await page.waitForURL(OUTSIDE);
});

test("it is there before sign-in", async () => {
  const page = await open("/");
  await page.getByRole("button", { name: "Quick exit" }).waitFor();
  await checkPage(page, "exit-signed-out");
});
