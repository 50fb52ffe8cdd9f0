import { nameOf } from "../support/stories.ts";
import { findNumbers } from "../../web/src/help/numbers.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";
import { call, program, ready, taskOf } from "./support/short-program.ts";

const { api, open } = usePortal();
let admin, guest, host, page, hostPage, matchId;

const helpLinks = (page) =>
  page
    .getByRole("complementary", { name: "If you need help" })
    .getByRole("link")
    .evaluateAll((links) => links.map((link) => link.getAttribute("href")));
const concerns = async () =>
  (await admin.run("{ concerns { nodes { id text resolvedAt match { id } } } }")).concerns.nodes;
const words = (page) => page.locator("main").innerText();

async function raise(page, text) {
  await page.getByLabel("What is worrying you?").fill(text);
  await click(page, "Send to staff");
  await page.locator(".govuk-inset-text", { hasText: text }).waitFor();
  return (await concerns()).find((one) => one.text === text);
}

async function ask(guest) {
  await call(admin, "proposeMatch", { guestId: guest.id, hostId: host.id });
  const { matchId } = await taskOf(guest);
  await call(guest, "acceptMatch", { matchId });
  return matchId;
}

beforeAll(async () => {
  admin = await api.createProvider(program);
  [guest, host] = await Promise.all([
    ready(api, admin, "GUEST", "Gia"),
    ready(api, admin, "HOST", "Hana"),
  ]);
});

test.each([
  ["988", ["tel:988"]],
  ["Call or text 988 (24 hours)", ["tel:988"]],
  ["988 24/7, ages 12-24", ["tel:988"]],
  ["Text HOME to 741741", ["sms:741741?body=HOME"]],
  ["Envía AYUDA al 741741", ["sms:741741?body=AYUDA"]],
  ["Call (213) 555-0142 or text 66008", ["tel:2135550142", "sms:66008"]],
  ["+1 (213) 555-0142", ["tel:+12135550142"]],
  ["1-800-RUNAWAY", ["tel:18007862929"]],
  ["Samaritans: 116 123", ["tel:116123"]],
])("the crisis line %s links to %j and keeps its words", (line, links) => {
  const parts = findNumbers(line);
  expect(parts.flatMap(({ href }) => href ?? [])).toEqual(links);
  expect(parts.map(({ text }) => text).join("")).toBe(line);
});

test("an admin is told that the numbers are unset, and what a tap on the crisis line does", async () => {
  const page = await open("/admin/settings", admin);
  await seeText(page, "are shown no crisis line");
  await seeText(page, "have no number for your organization");
  expect(await page.getByRole("button", { name: "Quick exit" }).count()).toBe(0);
  await page.getByLabel("Phone for guests and hosts").fill("(213) 555-0100");
  await page.getByLabel("Crisis line").fill("Call 988, or text HOME to 741741");
  await seeText(page, "A tap calls 988. A tap starts a text message to 741741.");
  await checkPage(page, "settings-unset");
  await click(page, "Save");
  await page.getByRole("region", { name: "Important" }).waitFor({ state: "detached" });
  await page.close();
});

test("help is on every page of a guest, also one that is missing or fails", async () => {
  await call(admin, "updateProfile", { phone: "213 555 0111" });
  await call(admin, "assignCoordinator", { personIds: [guest.id], coordinatorId: admin.id });
  await api.database.owner.query(
    `insert into app_public.personal_details (provider_id, person_id, preferred_name)
     select provider_id, id, 'Gigi' from app_public.people where id = $1`,
    [guest.id],
  );
  const links = [
    ...["tel:911", "tel:988", "sms:741741?body=HOME", "tel:+12135550100"],
    ...["tel:+12135550111", `mailto:${admin.email}`, "/concerns", "/account"],
  ];
  const page = await open("/", guest);
  await seeHeading(page, "Hello, Gigi");
  await checkPage(page, "help-home");
  await click(page, "Get help");
  expect(await page.locator(":focus").innerText()).toBe("If you need help");
  for (const path of ["/account", "/notifications", "/nowhere", "/matches/cut-short"]) {
    await page.goto(path);
    await page.locator(".app-navigation").waitFor();
    expect(await helpLinks(page)).toEqual(links);
  }
  await page.context().setOffline(true);
  await click(page, "Raise a concern");
  await seeHeading(page, "There is a problem");
  expect(await helpLinks(page)).toEqual(links);
  await page.close();
});

test("someone who has left, and never had a match, raises a concern from Home", async () => {
  const former = await api.join(admin, "GUEST");
  const { currentEnrollment } = await former.run("{ currentEnrollment { id } }");
  await call(former, "withdrawEnrollment", { enrollmentId: currentEnrollment.id });
  const page = await open("/", former);
  await seeHeading(page, "You have left the programme");
  await click(page, "Is something wrong? Raise a concern");
  await seeText(page, "This is not an emergency service");
  await click(page, "Send to staff");
  await seeText(page, "Write what is worrying you");
  expect(await raise(page, "I have nowhere tonight")).toMatchObject({ match: null });
  await checkPage(page, "concern-sent");
  await page.close();
});

test("a host's Home tells of each guest who waits for an answer, and by when", async () => {
  const { currentPerson } = await host.run("{ currentPerson { home { id } } }");
  await call(host, "updateHome", { homeId: currentPerson.home.id, capacity: 2 });
  matchId = await ask(guest);
  const second = await ask(await ready(api, admin, "GUEST", "Gus"));
  hostPage = await open("/", host);
  const cards = hostPage.locator(".app-card", { hasText: /guest is waiting.*answer by .*\d:\d\d/ });
  await cards.first().waitFor();
  const links = await cards.getByRole("link").evaluateAll((all) => all.map((a) => a.pathname));
  expect(links.sort()).toEqual([matchId, second].map((id) => `/matches/${id}`).sort());
  await checkPage(hostPage, "home-guests-waiting");

  // With two matches, neither is assumed.
  await click(hostPage, "Raise a concern");
  await hostPage.getByLabel("What is worrying you?").fill("Which one?");
  await click(hostPage, "Send to staff");
  await seeText(hostPage, "Choose what it is about");
  await hostPage.getByLabel("My match: Gus").waitFor();
  await call(host, "cancelMatch", { matchId: second });
});

test("Home gives both sides the time and place of a booked meeting", async () => {
  await call(host, "acceptMatch", { matchId });
  const slots = { startsAt: "2040-01-09T09:00", minutes: 45, weeks: 2, place: "Room 2" };
  await call(admin, "offerSlots", slots);
  page = await open(`/tasks/${(await taskOf(guest)).id}`, guest);
  await page.getByLabel(/January 9/).check();
  await click(page, "Book this time");
  await seeText(page, "Change the time");
  for (const one of [page, hostPage]) {
    await click(one, "Home");
    await one.locator(".app-card", { hasText: /January 9, 2040\s9:00.*Room 2/ }).waitFor();
  }
  await checkPage(page, "home-booked");
});

test("a concern about something else holds nothing, and one about the match puts it on hold", async () => {
  const meeting = `/tasks/${(await taskOf(guest)).id}`;
  await click(page, "Raise a concern");
  await page.getByLabel("Something else").check();
  expect(await raise(page, "I lost my bus pass")).toMatchObject({ match: null });
  await click(page, "Home");
  await seeText(page, "Room 2");
  await click(page, "Raise a concern");
  expect(await raise(page, "They keep texting me")).toMatchObject({ match: { id: matchId } });
  await checkPage(page, "concern-match");

  for (const [name, one] of Object.entries({ guest: page, host: hostPage })) {
    await one.goto("/");
    await seeHeading(one, "This match is on hold");
    expect(await words(one)).not.toMatch(/Your next step|Room 2|texting/);
    await checkPage(one, `home-hold-${name}`);
  }
  await page.goto(meeting);
  await seeHeading(page, "This match is on hold");
  await checkPage(page, "meeting-hold");
  expect(await words(page)).not.toMatch(/Change the time|Book this time/);
  await page.goto(`/matches/${matchId}`);
  await seeHeading(page, "This match is on hold");
  await checkPage(page, "match-hold");
  await click(page, "Leave this match");
  await checkPage(page, "match-hold-leave");
  await click(page, "Yes, stop it");
  await seeHeading(page, "This match is not going ahead");
});

test("in a stay the host gets only what the guest shares, and only the guest sees a hold", async () => {
  const [guest, host] = await Promise.all([
    ready(api, admin, "GUEST", "Gwen"),
    ready(api, admin, "HOST", "Hugo"),
  ]);
  await call(admin, "proposeMatch", { guestId: guest.id, hostId: host.id });
  const { matchId } = await taskOf(guest);
  for (const side of [guest, host]) await call(side, "acceptMatch", { matchId });
  await call(admin, "completeTask", { taskId: (await taskOf(guest)).id });
  for (const side of [guest, host]) await call(side, "confirmMatch", { matchId });
  await call(host, "editAgreement", {
    matchId,
    startsOn: "2020-01-01",
    plannedEndOn: "2040-06-01",
  });
  for (const signer of [guest, host, admin])
    await call(signer, "signAgreement", { matchId, name: await nameOf(signer), revision: 2 });
  await call(admin, "startStay", { matchId });
  await call(guest, "updateProfile", { phone: "213 555 0142" });
  await call(guest, "setReach", { channels: ["TEXT"], shares: ["PHONE"] });
  const hostPage = await open(`/matches/${matchId}`, host);
  await seeText(hostPage, "Text only, do not call");
  const contacts = hostPage.locator("main").locator("[href^=sms], [href^=tel], [href^=mailto]");
  expect(await contacts.getAttribute("href")).toBe("sms:+12135550142");

  await call(guest, "raiseConcern", { matchId, text: "The lock is broken" });
  const page = await open(`/matches/${matchId}`, guest);
  await seeHeading(page, "Your stay is on hold");
  await seeText(page, "If you want to leave, tell them or raise a concern.");
  await checkPage(page, "stay-hold-guest");
  await hostPage.reload();
  await seeHeading(hostPage, "Your guest's stay");
  await checkPage(hostPage, "stay-hold-host");
  expect(await words(hostPage)).not.toMatch(/\bhold\b|lock/);
});
