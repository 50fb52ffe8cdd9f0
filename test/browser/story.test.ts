// A guest, a host and a coordinator, with nothing but the pages and the mail. See vetting.test.ts for the rest.
// It runs over HTTPS, through the proxy that deploy/ sets up.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import type { Page } from "playwright-core";
import { parse } from "yaml";
import { freePort } from "../drills/processes.ts";
import { PASSWORD, until } from "../support/api.ts";
import { unvettedProgram } from "../../bench/seed/unvetted-program.ts";
import { fillForm } from "./support/fill-form.ts";
import { checkPage, click, seeHeading, seeText } from "./support/portal.ts";
import { caddy, startProxy, useProxiedPortal } from "./support/proxy.ts";
import { act, inDays } from "./support/staff.ts";

const { api, open, linkMailedTo, proxy } = useProxiedPortal({
  sql: `create function app_public.my_address() returns text stable return current_setting('hosthome.address');
    grant execute on function app_public.my_address to hosthome_api`,
});
const program = unvettedProgram();
const GUEST = { name: "Alex Rivera", email: "alex.rivera@example.org", role: "Guest" };
const HOST = { name: "Dana Whitfield", email: "dana.whitfield@example.org", role: "Host" };
let guest: Page, host: Page, coordinator: Page;

async function acceptInvitation(email: string) {
  const page = await open(await linkMailedTo(email));
  await page.locator("input[autocomplete=new-password]").fill(PASSWORD);
  await click(page, "Create account");
  await page.locator(".app-navigation").waitFor();
  return page;
}

const menu = (page: Page, name: string) =>
  page.locator(".app-navigation").getByRole("link", { name }).click();

/** Follows the dashboard's button. */
async function nextStep(page: Page, title: RegExp) {
  await menu(page, "Home");
  const heading = page.getByRole("heading", { name: title });
  await page.locator(".app-card", { has: heading }).getByRole("link").click();
}

async function openCase({ name }: typeof GUEST) {
  await menu(coordinator, "People");
  await click(coordinator, name);
}

async function book(page: Page) {
  await nextStep(page, /meet|interview/i);
  await page.getByRole("radio").first().check();
  await click(page, "Book this time");
  await seeHeading(page, "Your booking");
}

async function meet(page: Page, person: typeof GUEST) {
  await book(page);
  await openCase(person);
  await act(coordinator, /^Mark attended/);
}

async function apply(page: Page, code: string) {
  await nextStep(page, /Application/);
  const answers = parse(readFileSync(`programs/default/examples/${code}.yaml`, "utf8"));
  await fillForm(
    page,
    program.forms.find((form) => form.code === code),
    answers,
  );
}

async function approve() {
  await menu(coordinator, "Reviews");
  await coordinator.locator("tbody a[href^='/reviews/']").first().click();
  await coordinator.getByLabel("Approve").check();
  await click(coordinator, "Send decision");
  await seeText(coordinator, "Your decision is recorded.");
}

async function passCheck() {
  await openCase(HOST);
  await coordinator
    .getByRole("button", { name: /^Record check/ })
    .last()
    .click();
  await coordinator.getByLabel("Passed").check();
  await act(coordinator, "");
}

async function train(page: Page) {
  await nextStep(page, /Training/);
  for (const number of [1, 2, 3, 4]) {
    await seeText(page, `Lesson ${number} of 4`);
    if (number === 2 && page === guest) await checkPage(page, "training");
    await click(page, "I have finished this lesson");
  }
  await seeText(page, "This step is complete.");
}

async function sign(page: Page, name: string) {
  await page.getByLabel("Type your full name to sign").fill(name);
  await click(page, "Sign the agreement");
  await seeText(page, "You have signed.");
}

test("an admin invites a coordinator, who invites a guest and a host and offers times", async () => {
  const admin = await open("/admin/staff", await api.createProvider(program));
  await act(admin, "Invite a colleague", {
    Name: "Casey Brooks",
    "Email address": "casey@example.org",
  });
  await admin.close();
  coordinator = await acceptInvitation("casey@example.org");
  await coordinator.goto("/invite");
  for (const { name, email, role } of [GUEST, HOST]) {
    await coordinator.getByLabel("Name").fill(name);
    await coordinator.getByLabel("Email address").fill(email);
    await coordinator.getByLabel(role).check();
    await click(coordinator, "Send invitation");
    await seeText(coordinator, `on its way to ${email}`);
  }
  await coordinator.goto("/slots/new");
  await coordinator.getByLabel("Date").fill(inDays(2));
  await coordinator.getByLabel("Start time").fill("10:00");
  await coordinator.getByLabel(/weeks/i).fill("6");
  await coordinator.getByLabel("Place (optional)").fill("The blue room");
  await click(coordinator, "Offer times");
  await seeText(coordinator, "6 times are offered.");
  [guest, host] = await Promise.all([GUEST, HOST].map(({ email }) => acceptInvitation(email)));
});

test("both apply, the host after an information meeting", async () => {
  await meet(host, HOST);
  await Promise.all([
    apply(guest, "guest-application").then(approve),
    apply(host, "host-application"),
  ]);
  await approve();
});

test("the host is checked, and both are interviewed and trained", async () => {
  await nextStep(host, /Background checks/);
  await seeText(host, "Our staff do this step.");
  await checkPage(host, "check");
  await passCheck();
  await meet(host, HOST);
  await passCheck();
  await meet(guest, GUEST);
  await Promise.all([train(guest), train(host)]);
});

test("the guest chooses the host, who says yes, and they meet", async () => {
  await nextStep(guest, /Choose a host/);
  await click(guest, "Save as a favorite (Dana)");
  await seeText(guest, "Remove from favorites");
  await checkPage(guest, "hosts");
  await click(guest, "Choose Dana");
  await click(guest, "Yes, ask to meet");
  await seeHeading(guest, "You asked to meet a host");

  await host.goto(await linkMailedTo(HOST.email));
  await seeHeading(host, "About Alex");
  expect(await host.content()).not.toMatch(/Rivera|alex\.rivera/);
  await checkPage(host, "match-asked");
  await click(host, "Yes, I would like to meet");
  await seeHeading(host, "You both want to meet");
  await meet(guest, GUEST);
});

test("both go on, all three sign, and the guest downloads the agreement", async () => {
  for (const page of [guest, host]) {
    await nextStep(page, /Sign the agreement/);
    await click(page, "Yes, I want to go on");
    await seeHeading(page, page === guest ? "You said yes" : "Your agreement");
  }
  await click(host, "Set the dates");
  await host.getByLabel("First day").fill(inDays(0));
  await host.getByLabel("Planned last day").fill(inDays(90));
  await click(host, "Save");
  await sign(host, HOST.name);

  await guest.reload();
  await seeText(guest, "120 Example Street");
  await checkPage(guest, "agreement");
  await sign(guest, GUEST.name);

  await menu(coordinator, "Matches");
  await click(coordinator, "Alex Rivera and Dana Whitfield");
  await act(coordinator, "Sign the agreement", { "Your full name": "Casey Brooks" });

  await seeHeading(guest, "Everyone has signed");
  const download = guest.waitForEvent("download");
  await click(guest, /^Download the agreement/);
  expect(readFileSync(await (await download).path(), "latin1")).toMatch(/^%PDF-/);
  await checkPage(guest, "agreement-signed");
});

(caddy ? describe : describe.skip)("behind the proxy", () => {
  const cookieOf = async (page: Page) => (await page.context().cookies())[0];

  test("the session is in a cookie that only HTTPS carries and no script reads", async () => {
    expect(guest.url()).toMatch(/^https:/);
    expect(await guest.context().cookies()).toMatchObject([
      { name: "__Host-hosthome", secure: true, httpOnly: true, sameSite: "Strict" },
    ]);
  });

  test("the portal's websocket is signed in by that cookie, and gets events", async () => {
    const page = await coordinator.context().newPage();
    const frames = [];
    page.on("websocket", (socket) =>
      socket.on("framereceived", ({ payload }) => frames.push(`${socket.url()} ${payload}`)),
    );
    await page.goto("/");
    await until("an event arrives", () =>
      frames.some((frame) => /^wss:.*"data":\{"myQueueChanged":\{/.test(frame)),
    );
  });

  test("a file of 25 MB goes up and comes back whole", async () => {
    const headers = { authorization: `Bearer ${(await cookieOf(host)).value}` };
    const body = Buffer.concat([Buffer.from("%PDF-1.7\n"), randomBytes(25 * 2 ** 20 - 9)]);
    const created = await proxy.send("/files?name=large.pdf", { headers, body });
    expect(created.status).toBe(201);
    const fetched = await proxy.send(JSON.parse(created.body).url, { headers });
    expect(fetched.body.equals(body)).toBe(true);
  });

  test("the gateway learns the client's address, and not one that the client claims", async () => {
    const reply = await proxy.send("/graphql", {
      localAddress: "127.0.0.2",
      headers: { "content-type": "application/json", "x-forwarded-for": "127.0.0.3" },
      body: JSON.stringify({ query: "{ myAddress }" }),
    });
    expect(JSON.parse(reply.body)).toEqual({ data: { myAddress: "127.0.0.2" } });
  });

  test("its log holds no token of a link or a session, and no file's name", async () => {
    const links = api.smtp.received.flatMap(({ text }) => text.match(/(?<=#token=)\S+/g) ?? []);
    expect(links.length).toBeGreaterThanOrEqual(4);
    const secrets = [...links, (await cookieOf(host)).value, "large.pdf"];
    expect(secrets.filter((secret) => proxy.log().includes(secret))).toEqual([]);
  });

  test("when the gateway fails, the log says so, but not who asked or for what", async () => {
    const broken = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
    await once(broken, "listening");
    const other = await startProxy(await freePort(), broken.address().port);
    try {
      // Some mail programs escape a link's "#", which makes its token part of the path.
      const reply = await other.send("/invitation%23token=MADEUP", { localAddress: "127.0.0.2" });
      expect(reply.status).toBe(502);
      await other.printed(/"status":502/);
      expect(other.log()).not.toMatch(/MADEUP|127\.0\.0\.2/);
    } finally {
      broken.close();
      await other.stop();
    }
  });
});
