import { smallProgram } from "../support/api-program.ts";
import { checkPage, click, seeText, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();

test("a guest turns email off, and her coordinator sees it and cannot undo it", async () => {
  const coordinator = await api.join(await api.createProvider(smallProgram), "COORDINATOR");
  const guest = await api.join(coordinator, "GUEST");

  const own = await open("/", guest);
  await click(own, "Choose how we contact you");
  await own.getByLabel("What should we call you?").fill("Wren");
  await own.getByLabel("Phone number").fill("202 555 0143");
  await own.getByLabel("Send me email").uncheck();
  await seeText(own, "We will not contact you outside this site");
  await click(own, "Save details");
  await seeText(own, "Your details are saved.");
  await checkPage(own, "account-reach");
  await own.goto("/concerns");
  await own.getByLabel("What is worrying you?").fill("Someone reads my email");
  await click(own, "Send to staff");
  await seeText(own, "We have no safe way to contact you");

  const page = await open("/people", coordinator);
  await click(page, /^Wren \(/);
  await page.getByRole("heading", { level: 1, name: /^Wren \(/ }).waitFor();
  await seeText(page, "Do not email");
  await seeText(page, "Nobody can reach them outside the portal.");
  const dialog = page.getByRole("dialog");

  await click(page, "Change details");
  expect(await dialog.getByLabel("Goes by").inputValue()).toBe("Wren");
  await dialog.getByLabel("Date of birth").fill("2005-04-17");
  await dialog.getByLabel("Needs a place").selectOption("NOW");
  await dialog.getByRole("button", { name: "Change details" }).click();
  await seeText(page, "The details are saved.");
  await seeText(page, "Right away");
  await checkPage(page, "person-reach");

  await click(page, "Say what is safe");
  await dialog.getByLabel("Email").check();
  await dialog.getByRole("button", { name: "Say what is safe" }).click();
  await seeText(page, "so only they can turn it on");
  await checkPage(page, "person-reach-refused");
  await dialog.getByLabel("Email").uncheck();
  await dialog.getByLabel("Calls").check();
  await dialog.getByLabel("Reason").fill("She asked at the drop-in");
  await dialog.getByRole("button", { name: "Say what is safe" }).click();
  await seeText(page, "Safe to call");
});

test("the list of invitations marks an address that is not safe", async () => {
  const admin = await api.createProvider(smallProgram);
  const page = await open("/invitations", admin);
  await admin.mutate("invite", { email: "watched@example.org", name: "Wren Quill", role: "GUEST" });
  const { rows } = await api.database.owner.query(
    "select id from app_public.people where email = 'watched@example.org'",
  );
  await admin.mutate("setReach", { personId: rows[0].id, channels: [] });
  await page.reload();
  await page
    .getByRole("row", { name: /Wren Quill/ })
    .getByText("Do not email")
    .waitFor();
});

test("a guest and her coordinator write to each other, and each sees it arrive", async () => {
  const coordinator = await api.join(await api.createProvider(smallProgram), "COORDINATOR");
  const guest = await api.join(coordinator, "GUEST", "Gia Example");
  const page = await open("/", coordinator);
  await seeText(page, "No message is waiting for an answer.");

  const own = await open("/notifications", guest);
  await click(own, "Open your conversation");
  await seeText(own, "Nobody watches these messages day and night.");
  await own.getByLabel("Your message").fill("Can I come after school?");
  await click(own, "Send");
  await seeText(page, "Waiting since");
  await checkPage(page, "today-unanswered");

  await click(page, "Gia Example");
  await seeText(page, "Can I come after school?");
  await checkPage(page, "thread-staff");
  await page.getByLabel("Message to Gia Example").fill("Yes, any day.");
  await click(page, "Send");
  await seeText(own, "Yes, any day.");
  await checkPage(own, "thread-own");

  const { raiseConcern } = await guest.run(
    `mutation { raiseConcern(input: { text: "I have nowhere to go" }) { concern { id } } }`,
  );
  const { rows } = await api.database.owner.query(
    "select id from app_public.alerts where concern_id = $1",
    [raiseConcern.concern.id],
  );
  await page.goto(`/alerts/${rows[0].id}`);
  await page.getByLabel("Message to Gia Example").fill("I will call you now.");
  await click(page, "Send");
  await seeText(own, "I will call you now.");
  await checkPage(page, "thread-alert");
});
