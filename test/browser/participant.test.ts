import { nameOf } from "../support/stories.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";
import { call, program, ready, taskOf } from "./support/short-program.ts";

const { api, open } = usePortal();
let admin, guest, host, page, matchId;

beforeAll(async () => {
  admin = await api.createProvider(program);
  [guest, host] = await Promise.all([
    ready(api, admin, "GUEST", "Gia"),
    ready(api, admin, "HOST", "Hana"),
  ]);
});

test("a host sets their places, is told why a number is refused, and can pause", async () => {
  const page = await open("/", host);
  await click(page, "Change your dates or take a break");
  await page.getByLabel("How many guests").fill("0");
  await click(page, "Save");
  await seeText(page, "must be from 1 to 20");
  await page.getByLabel("How many guests").fill("2");
  await click(page, "Save");
  await seeText(page, "Places taken: 0 of 2.");
  await click(page, "Pause hosting");
  await seeText(page, "Paused");
  await checkPage(page, "my-home");
  await click(page, "Start hosting again");
  await seeText(page, "Offered to guests");
  await page.close();
});

test("a guest who turns down a proposal is back at the list of hosts", async () => {
  await call(admin, "proposeMatch", { guestId: guest.id, hostId: host.id });
  page = await open(`/tasks/${(await taskOf(guest)).id}`, guest);
  await seeHeading(page, "We suggest a host for you");
  await click(page, "No, thank you");
  await checkPage(page, "match-decline");
  await click(page, "Yes, stop it");
  await click(page, "Go to your home page");
  await click(page, "See matching");
  await page.getByLabel("Show only my favorites").check();
  await seeText(page, "None of your favorites");
  await page.getByLabel("Show only my favorites").uncheck();
  await click(page, "Choose Hana");
  await click(page, "Yes, ask to meet");
  await seeHeading(page, "You asked to meet a host");
  ({ matchId } = await taskOf(guest));
});

test("a meeting is told in its slot's zone, and can be moved and cancelled", async () => {
  await call(host, "acceptMatch", { matchId });
  const slots = {
    startsAt: "2040-01-09T09:00",
    timeZone: "America/Denver",
    minutes: 45,
    weeks: 2,
    place: "Room 2",
  };
  await call(admin, "offerSlots", slots);
  await click(page, "Meet");
  await seeText(page, "Times are in Mountain Standard Time.");
  await page.getByLabel(/January 9, 2040, 9:00\s–\s9:45\sAM MST/).check();
  await checkPage(page, "meeting");
  await click(page, "Book this time");
  await click(page, "Change the time");
  await page.getByLabel(/January 16/).check();
  await click(page, "Book this time");
  await page.getByRole("definition").getByText("January 16").waitFor();
  await checkPage(page, "meeting-booked");
  await click(page, "Cancel the booking");
  await click(page, "Yes, cancel it");
  await page.getByLabel(/January 16/).waitFor();
});

test("a name typed before the agreement changed does not sign the new one", async () => {
  await call(admin, "completeTask", { taskId: (await taskOf(guest)).id });
  for (const side of [guest, host]) await call(side, "confirmMatch", { matchId });
  const dates = { matchId, startsOn: "2020-01-01", plannedEndOn: "2040-06-01" };
  await call(host, "editAgreement", dates);
  await page.goto(`/matches/${matchId}`);
  await page.getByLabel("Type your full name").fill("Gia Madeup");
  await call(host, "editAgreement", { ...dates, additions: "No visitors" });
  await click(page, "Sign the agreement");
  await seeText(page, "No visitors");
  expect(await page.getByText("Not signed yet").count()).toBe(3);
  expect(await page.getByLabel("Type your full name").inputValue()).toBe("");
});

test("in a stay a guest raises a concern, and after it returns to matching, in Spanish", async () => {
  for (const signer of [guest, host, admin])
    await call(signer, "signAgreement", { matchId, name: await nameOf(signer), revision: 3 });
  await call(admin, "startStay", { matchId });
  // Earlier matches must not push the stay off the dashboard.
  await api.database.owner.query(
    `insert into app_public.matches (provider_id, guest_id, host_id, status, created_at)
     select provider_id, guest_id, host_id, status, created_at
     from app_public.matches, generate_series(1, 25) where status = 'cancelled'`,
  );
  await page.goto("/");
  await click(page, /^Your stay/);
  await click(page, "Raise a concern about this");
  await page.getByLabel("What is worrying you?").fill("The lock is broken");
  await click(page, "Send to staff");
  await seeText(page, "Staff have been told");
  await page.goBack();
  await seeHeading(page, "Your stay is on hold");
  await checkPage(page, "stay");
  expect((await admin.run("{ concerns { nodes { text } } }")).concerns.nodes).toEqual([
    { text: "The lock is broken" },
  ]);

  const [{ id: concernId }] = (await admin.run("{ concerns { nodes { id } } }")).concerns.nodes;
  await call(admin, "resolveConcern", { concernId, resolution: "The lock was replaced" });
  await call(admin, "endStay", { matchId, reason: "OTHER", destination: "UNKNOWN" });
  await click(page, "Español");
  await seeHeading(page, "Esta estancia terminó");
  await checkPage(page, "stay-ended-es");
  await click(page, "Buscar otro hogar");
  await click(page, "Ver las opciones");
  await seeHeading(page, "Hana");
});

test("staff can propose any guest and any host, however many pages of them there are", async () => {
  const names = (side) => Array.from({ length: 205 }, (_, n) => `${side} ${n}`);
  // Each guest applies. The hosts need only be listed, so they get just a home.
  await api.database.owner.query(`do $$ declare
    v_provider_id uuid := (select provider_id from app_public.people where id = '${admin.id}');
    v_name text;
    v_id uuid;
  begin
    foreach v_name in array '{${names("Guest")}}'::text[] loop
      v_id := (app_private.add_person(v_provider_id, gen_random_uuid() || '@example.org', v_name, 'guest')).id;
      perform app_private.activate_person(v_id);
      perform set_config('hosthome.token', (app_private.start_session(v_id)).token, true);
      perform app_public.submit_form_response((app_public.current_task()).id);
    end loop;
    insert into app_public.homes (provider_id, person_id, capacity)
    select v_provider_id, host.id, 1 from unnest('{${names("Host")}}'::text[]) n,
      app_private.add_person(v_provider_id, gen_random_uuid() || '@example.org', n, 'host') host;
    delete from graphile_worker._private_jobs where locked_at is null;
  end $$`);
  await page.close();
  const staff = await open("/matches/new", admin);
  await staff.getByLabel("Guest").selectOption({ label: "Guest 204" });
  await staff.getByLabel("Host").selectOption({ label: "Hana Madeup" });
  const options = async (side) =>
    (await staff.getByLabel(side).locator("option").allTextContents()).sort();
  expect(await options("Guest")).toEqual(["Choose one", "Gia Madeup", ...names("Guest").sort()]);
  expect(await options("Host")).toEqual([
    "Choose one",
    "Hana Madeup",
    ...names("Host")
      .map((name) => `${name} (not offered now)`)
      .sort(),
  ]);
  await click(staff, "Propose a match");
  await seeHeading(staff, "Guest 204 and Hana Madeup");
});
