import { smallProgram } from "../support/api-program.ts";
import { PASSWORD } from "../support/api.ts";
import { checkPage, click, seeHeading, seeText, signIn, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();

/** Sets a second factor up on the page that asks for it, and returns the recovery codes. */
async function setUp(page, { id }) {
  await page.getByLabel("Your password").fill(PASSWORD);
  await click(page, "Continue");
  await page.getByRole("img", { name: "QR code of the key" }).waitFor();
  await checkPage(page, "second-factor-key");
  const { rows } = await api.database.owner.query(
    `select app_private.totp(secret, app_private.totp_step(now())) as code
     from app_private.second_factors where person_id = $1`,
    [id],
  );
  await page.getByLabel("Code", { exact: true }).fill(rows[0].code);
  await click(page, "Turn on");
  await seeHeading(page, "Save your recovery codes");
  // Coming back from a password manager reloads the session, which must not take the codes away.
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await checkPage(page, "recovery-codes");
  const codes = await page.locator("main li code").allTextContents();
  expect(codes).toHaveLength(10);
  await click(page, "I have saved them");
  return codes;
}

test("an admin requires a second factor; a coordinator sets it up, signs in with it and has it reset", async () => {
  const admin = await api.createProvider(smallProgram);
  const coordinator = await api.join(admin, "COORDINATOR");
  const adminPage = await open("/account", admin);
  await click(adminPage, "Two-step sign-in");
  await setUp(adminPage, admin);
  await click(adminPage, "Require it");
  await adminPage.getByRole("dialog").getByRole("button", { name: "Require it" }).click();
  await seeText(adminPage, "All staff must use two-step sign-in.");
  await checkPage(adminPage, "second-factor");

  const page = await open("/account");
  await signIn(page, coordinator.email);
  await seeText(page, "Your programme requires two-step sign-in");
  const [recoveryCode] = await setUp(page, coordinator);
  await click(page, "Sign out");
  await signIn(page, coordinator.email);
  await page.getByLabel("Code", { exact: true }).fill("12345");
  await click(page, "Continue");
  await seeText(page, "That code is not right");
  await checkPage(page, "second-factor-code");
  await page.getByLabel("Code", { exact: true }).fill(recoveryCode);
  await click(page, "Continue");
  await page.locator(".app-navigation").waitFor();

  await adminPage.goto(`/admin/staff/${coordinator.id}`);
  await click(adminPage, "Reset two-step sign-in");
  await adminPage.getByRole("dialog").getByRole("button", { name: "Reset two-step" }).click();
  await seeText(adminPage, "Their two-step sign-in was reset");
  await page.reload();
  await seeHeading(page, "Sign in");
});
