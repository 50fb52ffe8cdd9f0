import { smallProgram } from "../support/api-program.ts";
import { PASSWORD } from "../support/api.ts";
import { checkPage, click, seeHeading, seeText, signIn, usePortal } from "./support/portal.ts";

const { api, open, linkMailedTo } = usePortal();
let admin;
beforeAll(async () => void (admin = await api.createProvider(smallProgram)));

test("a link to a task asks for a sign-in, and then leads to the task", async () => {
  const guest = await api.join(admin, "GUEST");
  const { currentTask } = await guest.run("{ currentTask { id } }");
  const page = await open(`/tasks/${currentTask.id}`);
  await signIn(page, guest.email, "not the password");
  await seeText(page, "The email address or password is not right");
  await checkPage(page, "sign-in");
  await signIn(page, guest.email);
  await seeHeading(page, "Apply");
  expect(await page.context().cookies()).toMatchObject([{ httpOnly: true }]);
  await page.goto("/tasks/cut-short");
  await seeHeading(page, "Page not found");
  await checkPage(page, "not-found");
  await click(page, "Sign out");
  await seeHeading(page, "Sign in");
  expect(await page.context().cookies()).toEqual([]);
});

test("an invitation works once, and the language chosen on the way in is kept", async () => {
  await admin.run("Invite", { email: "ines@example.org", name: "Inés", role: "GUEST" });
  const link = await linkMailedTo("ines@example.org");
  const page = await open(link);
  await page.getByLabel("Choose a password").fill("short");
  await click(page, "Create account");
  await seeHeading(page, "There is a problem");
  await page.getByLabel("Choose a password").fill("1234567890");
  await click(page, "Create account");
  await page.locator(".govuk-error-message", { hasText: "too common" }).waitFor();
  await checkPage(page, "accept-invitation");
  await click(page, "Español");
  await page.locator(".govuk-error-message", { hasText: "muy común" }).waitFor();
  await page.getByLabel("Elige una contraseña").fill(PASSWORD);
  await click(page, "Crear cuenta");
  await seeHeading(page, "Hola, Inés");
  expect(page.url()).toBe(`${api.url}/`);
  await page.reload();
  await seeText(page, "Tu siguiente paso");
  expect(await page.locator("html").getAttribute("lang")).toBe("es");
  expect(await page.title()).not.toContain("Inés");

  const again = await open(link);
  await again.getByLabel("Choose a password").fill(PASSWORD);
  await click(again, "Create account");
  await seeHeading(again, "This link no longer works");
  await checkPage(again, "link-spent");
});

test("a host signs up on the provider's page and follows the mail", async () => {
  const { provider } = (await admin.run("{ currentPerson { provider { slug } } }")).currentPerson;
  const page = await open("/sign-up/nowhere");
  await seeHeading(page, "Sign-up is not open");
  await page.goto(`/sign-up/${provider.slug}`);
  await seeText(page, "Made-up Homes");
  await checkPage(page, "sign-up");
  await page.getByLabel("Full name").fill("Hal");
  await page.getByLabel("Email address").fill("hal@example.org");
  await click(page, "Sign up");
  await seeHeading(page, "Check your email");
  await page.goto(await linkMailedTo("hal@example.org"));
  await page.getByLabel("Choose a password").fill(PASSWORD);
  await click(page, "Create account");
  await seeHeading(page, "Nothing to do yet");
  await checkPage(page, "dashboard-empty");
});

test("a forgotten password is reset by mail, and can then be changed", async () => {
  const { email } = await api.join(admin, "GUEST");
  const page = await open("/");
  await click(page, "I forgot my password");
  await seeHeading(page, "Reset your password");
  await page.getByLabel("Email address").fill(email);
  await checkPage(page, "reset-password");
  await click(page, "Send link");
  await seeHeading(page, "Check your email");
  await page.goto(await linkMailedTo(email));
  await page.getByLabel("Choose a password").fill("the second password");
  await click(page, "Save password");
  await seeText(page, "Your next step");

  await click(page, "Account");
  await click(page, "Change your password");
  await page.getByLabel("Current password").fill(PASSWORD);
  await page.getByLabel("New password").fill("Password2026!");
  await click(page, "Change password");
  await page.locator(".govuk-error-message", { hasText: "too common" }).waitFor();
  await page.getByLabel("New password").fill("the third password");
  await click(page, "Change password");
  await seeText(page, "Your current password is not right");
  await checkPage(page, "change-password");
  await page.getByLabel("Current password").fill("the second password");
  await click(page, "Change password");
  await seeText(page, "Your password is changed");
  await open("/", { email, password: "the third password" });
});

test("a person edits their details, takes their data, withdraws and signs out everywhere", async () => {
  const guest = await api.join(admin, "GUEST");
  const page = await open("/account", guest);
  await seeText(page, "Call me");
  expect(await page.getByLabel("Send me text messages").count()).toBe(0);
  // This worker has no service for texts. The rest goes as if it had.
  await api.database.owner.query("select app_private.set_can_text(true)");
  await page.reload();
  await page.getByLabel("Phone number").fill("(213) 555-0123");
  await page.getByLabel("Send me text messages").check();
  await click(page, "Save details");
  await seeText(page, "Your details are saved.");
  await checkPage(page, "account");
  expect(await guest.run("{ currentPerson { phone smsOptIn } }")).toEqual({
    currentPerson: { phone: "+12135550123", smsOptIn: true },
  });

  await click(page, "Text me a code");
  await page.getByLabel("Code").fill("wrong");
  await click(page, "Confirm number");
  await seeText(page, "That code is not right");
  await checkPage(page, "account-phone-code");
  const unsent = await api.database.owner.query(
    "select right(body, 6) as code from app_private.outbox where subject = 'Your code'",
  );
  await page.getByLabel("Code").fill(unsent.rows[0].code);
  await click(page, "Confirm number");
  await page.getByLabel("By text message").check();
  await click(page, "Save choice");
  await seeText(page, "Your choice is saved.");
  await checkPage(page, "account-notices");

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    click(page, /Download my data/),
  ]);
  expect([await download.failure(), download.suggestedFilename()]).toEqual([
    null,
    expect.stringMatching(/\.zip$/),
  ]);

  await click(page, "Withdraw");
  await checkPage(page, "withdraw");
  await page.getByRole("dialog").getByRole("button", { name: "Withdraw" }).click();
  await seeHeading(page, "You have left the programme");

  await click(page, "Account");
  await click(page, "Sign out everywhere");
  await seeHeading(page, "Sign in");
  expect(await guest.run("{ currentPerson { id } }")).toEqual({ currentPerson: null });
});

test("the dashboard follows a review live, and its message can be marked read", async () => {
  const guest = await api.join(admin, "GUEST");
  const page = await open("/", guest);
  await seeText(page, "Your next step");
  const { id } = (await guest.run("{ currentTask { id } }")).currentTask;
  const { submitFormResponse } = await guest.run(
    `mutation ($id: UUID!) { saveFormResponse(input: {taskId: $id, answers: {name: "Gia"}}) { clientMutationId }
      submitFormResponse(input: {taskId: $id}) { response { id } } }`,
    { id },
  );
  await seeText(page, "It is our turn");
  await checkPage(page, "dashboard-waiting");
  await admin.run(
    "mutation ($id: UUID!) { reviewFormResponse(input: {responseId: $id, decision: APPROVE}) { clientMutationId } }",
    submitFormResponse.response,
  );
  await seeHeading(page, / Interview$/);

  await api.settle(); // The receipt comes once the PDF is made.
  await click(page, /^Messages/);
  await seeText(page, /^New$/);
  await checkPage(page, "messages");
  await click(page, "Mark all as read");
  await page.locator(".app-count").waitFor({ state: "detached" });
  expect(await guest.run("{ unreadNotificationCount }")).toEqual({ unreadNotificationCount: 0 });
});

test("a page that cannot load says so, and can be tried again", async () => {
  const page = await open("/notifications", await api.join(admin, "GUEST"));
  await page.route("/graphql", (route) => route.abort());
  await click(page, "Account");
  await seeText(page, "We could not reach the service");
  await checkPage(page, "load-failed");
  await page.unrouteAll();
  await click(page, "Try again");
  await seeHeading(page, "Your details");
});

test("pages are never cached and forbid inline script; assets are compressed and kept", async () => {
  const get = (path, accept = "*/*", method = "GET") =>
    fetch(api.url + path, { method, headers: { accept, "accept-encoding": "br" } });
  const page = await get("/people/anyone", "text/html");
  expect(page.headers.get("cache-control")).toBe("no-store");
  expect(page.headers.get("content-security-policy")).toMatch(
    /default-src 'none'; script-src 'self';/,
  );
  const asset = await get((await page.text()).match(/\/assets\/[^"]+\.js/)![0]);
  expect(Object.fromEntries(asset.headers)).toMatchObject({
    "cache-control": expect.stringContaining("immutable"),
    "content-encoding": "br",
    "content-type": expect.stringContaining("javascript"),
  });
  const misses = [
    get("/assets/gone.js", "text/html"),
    get("/people"),
    get("/graphiql", "text/html"),
    get("/", "text/html", "POST"),
  ];
  expect((await Promise.all(misses)).map(({ status }) => status)).toEqual([404, 404, 404, 404]);
});

test("someone added with a name alone gets a username, and later an address", async () => {
  const desk = await open("/add-person", admin);
  await desk.getByLabel("Name").fill("Rue Vale");
  await checkPage(desk, "staff-add-person");
  await click(desk, "Add this person");
  await click(desk, "Make a sign-in link");
  await desk.getByRole("dialog").getByRole("button", { name: "Make a sign-in link" }).click();
  await desk.getByRole("img", { name: "QR code" }).waitFor();
  const link = (await desk.locator("code").textContent())!;
  await checkPage(desk, "staff-sign-in-link");
  await desk.goto(link);
  await seeHeading(desk, "This link is not for staff");

  const page = await open(link);
  await page.getByLabel("Choose a username").fill("rue vale");
  await page.getByLabel("Choose a password").fill(PASSWORD);
  await click(page, "Save and sign in");
  await page.locator(".govuk-error-message", { hasText: "without spaces" }).waitFor();
  await checkPage(page, "set-up");
  await page.getByLabel("Choose a username").fill("rue");
  await click(page, "Save and sign in");
  await click(page, "Sign out");
  await seeHeading(page, "Sign in");

  await page.goto("/account/email");
  await signIn(page, "Rue");
  await page.getByLabel("New email address").fill("rue@example.org");
  await page.getByLabel("Your password").fill(PASSWORD);
  await checkPage(page, "change-email");
  await click(page, "Send link");
  await seeText(page, "We sent a link");
  await page.goto(await linkMailedTo("rue@example.org"));
  await click(page, "Use the new address");
  await seeText(page, "Your email address is now rue@example.org");
});
