import { drawLogo } from "../../cli/demo/look.ts";
import { smallProgram } from "../support/api-program.ts";
import { PASSWORD } from "../support/api.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";

const { api, open, linkMailedTo } = usePortal();

const headerColour = (page) =>
  page.locator("header .app-header").evaluate((header) => getComputedStyle(header).backgroundColor);

test("a new director goes through the first steps, and the public meets their look", async () => {
  await api.database.owner.query(
    "select app_private.create_provider('harbor', 'Made-up Harbor', 'a@example.org', $1)",
    [smallProgram],
  );
  const page = await open(await linkMailedTo("a@example.org"));
  await seeText(page, "Welcome to Made-up Harbor.");
  await page.getByLabel("Choose a password").fill(PASSWORD);
  await click(page, "Create account");
  await seeHeading(page, "Set up your service");
  await page.getByLabel("Your full name").fill("Alex Madeup");
  await click(page, "Save your name");
  await seeText(page, "You have done 1 of 6 steps.");
  await checkPage(page, "start");

  await click(page, "Choose a logo and colour");
  await page
    .getByLabel("Logo", { exact: true })
    .setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: drawLogo() });
  await page.getByLabel("Colour", { exact: true }).fill("#ff0000");
  await seeText(page, "too hard to read");
  await checkPage(page, "look");
  await click(page, "Public page");
  await seeHeading(page, "Leave without saving?");
  await click(page, "Cancel");
  await click(page, "Use the nearest that works: #ee0000");
  await click(page, "Save");
  await page.locator("header img").waitFor();
  await click(page, "Return to setting up your service");
  await seeText(page, "You have done 2 of 6 steps.");
  await click(page, /^Send .*test/);
  await seeText(page, "You have done 3 of 6 steps.");
  const { headers } = (await api.mailTo("a@example.org")).at(-1);
  expect(headers.get("content-type").value).toBe("multipart/alternative");

  await click(page, "Put this list away");
  await seeHeading(page, "Today");
  await click(page, "People");
  await seeText(page, "There are no guests or hosts yet.");
  await click(page, "Admin");
  await seeHeading(page, "Your programme");
  await checkPage(page, "admin-groups");

  await click(page, "Settings");
  await page.getByLabel("Crisis line").fill("988");
  await click(page, "Public page");
  await click(page, "Leave without saving");
  const referral = page.getByLabel("Referral form");
  await referral.selectOption({ index: 1 });
  expect(await referral.textContent()).not.toContain("(");
  await click(page, "Save");
  await seeText(page, "A form that you chose cannot go on the public page.");
  expect(await page.locator("main").textContent()).not.toContain("prefill");

  const visitor = await open("/welcome/harbor");
  await visitor.locator("header img").waitFor();
  await checkPage(visitor, "welcome-look");
  expect(await visitor.title()).not.toContain("Harbor");
  await visitor.locator("main a[href='/']").click();
  await seeHeading(visitor, "Sign in");
  expect(await headerColour(visitor)).toBe("rgb(238, 0, 0)");
  const logo = await fetch(api.url + (await visitor.locator("header img").getAttribute("src")));
  expect(logo.headers.get("cache-control")).toBe("no-store");
  await visitor.emulateMedia({ media: "print" });
  await visitor.locator("main img").waitFor();
});
