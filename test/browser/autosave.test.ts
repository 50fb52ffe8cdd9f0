import { smallProgram } from "../support/api-program.ts";
import { until } from "../support/api.ts";
import { beginForm, responseOf } from "./support/forms.ts";
import { checkPage, click, seeHeading, seeText, signIn, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();
let admin;
beforeAll(async () => void (admin = await api.createProvider(smallProgram)));

const begin = (inviter = admin) => beginForm({ api, open }, inviter);

test("a slow reply changes nothing that is being typed", async () => {
  const { guest, page, label } = await begin();
  const held = Promise.withResolvers();
  await page.route("/graphql", held.resolve, { times: 1 });
  await label("Name").fill("Gia ");
  const route = await held.promise;
  await page.keyboard.type("Maria ");
  await route.continue();
  await seeText(page, "All answers saved.");
  expect(await label("Name").inputValue()).toBe("Gia Maria ");
  expect((await responseOf(guest)).answers).toEqual({ name: "Gia Maria" });
});

test("what is typed offline is saved when the connection is back, even from another page", async () => {
  const { guest, page, label } = await begin();
  await click(page, "Home");
  await seeText(page, "Your next step");
  await page.goBack();
  await label("Name").waitFor();
  await page.context().setOffline(true);
  await label("Name").fill("Gia");
  await seeText(page, "Not saved yet");
  await click(page, "Save and continue");
  await seeText(page, "We could not reach the service");
  await label("Your story").fill("Typed on the bus");
  await checkPage(page, "form-offline");

  const warning = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await warning).dismiss();
  await click(page, "Home");
  expect((await responseOf(guest)).answers).toEqual({});
  await page.context().setOffline(false);
  await until("both are saved", async () => (await responseOf(guest)).answers.story);
  expect((await responseOf(guest)).answers).toEqual({ name: "Gia", story: "Typed on the bus" });
});

test("an ended sign-in hides the form, and signing in again saves what was typed", async () => {
  const { guest, page, label } = await begin();
  await page.context().clearCookies();
  await label("Your story").fill("Written after a long break");
  await seeText(page, "You were signed out.");
  expect(await label("Your story").isVisible()).toBe(false);
  await checkPage(page, "signed-out");
  await signIn(page, guest.email);
  await seeText(page, "All answers saved.");
  expect(await label("Your story").inputValue()).toBe("Written after a long break");
  expect((await responseOf(guest)).answers).toEqual({ story: "Written after a long break" });
});

test("someone else who signs in there gets nothing of the last person's form", async () => {
  const { page, label } = await begin();
  await page.context().clearCookies();
  const form = page.url();
  await label("Your story").fill("Private words");
  await seeText(page, "You were signed out.");
  await signIn(page, (await api.join(admin, "GUEST")).email);
  await seeText(page, "Your next step");
  await page.goto(form);
  await seeHeading(page, "Page not found");
});

test("an answer that the API refuses stays on screen and holds back no other", async () => {
  const { guest, page, label } = await begin();
  await page.context().setOffline(true);
  await label("Your story").fill("x".repeat(20_001));
  await label("Name").fill("Gia");
  await page.context().setOffline(false);
  await seeText(page, "An answer could not be saved.");
  await click(page, "Save and continue");
  await seeHeading(page, "There is a problem");
  expect(await label("Your story").inputValue()).toHaveLength(20_001);
  expect((await responseOf(guest)).answers).toEqual({ name: "Gia" });
});
