// Release 0.1.0 let unsafe things happen in silence. After the upgrade they are alerts, and nobody is stranded.
import { migrate } from "../../cli/database/migrate.ts";
import { packageRoot } from "../../cli/paths.ts";
import { useTestDatabase } from "../support/database.ts";
import releases from "./releases.json" with { type: "json" };
import { seedAsOf } from "./upgrade.ts";

const db = useTestDatabase({ empty: true });
const rows = async (text) => (await db.owner.query({ text, rowMode: "array" })).rows;

const id = (name) => `(select id from app_public.people where name = '${name}')`;
const as = (name) => `select app_private.act_as(${id(name)})`;
const match = (guest) => `(select id from app_public.matches where guest_id = ${id(guest)})`;
const task = (name, ref) =>
  `(select id from app_public.tasks where person_id = ${id(name)} and ref = '${ref}')`;

test("what was unsafe under 0.1.0 raises alerts, once", async () => {
  await seedAsOf(packageRoot, releases[0].commit, db.ownerUrl);
  const checkIn = task("Eden Park", "$check-in");
  await db.owner.query(`
    select app_private.start_due_check_ins(now() + interval '15 days');
    ${as("Eden Park")};
    select app_public.save_form_response(${checkIn}, '{"going": 1, "feels_safe": false, "wants_call": false}');
    select app_public.submit_form_response(${checkIn});
    ${as("Ari Mendez")};
    select app_public.raise_concern(${match("Ari Mendez")}, 'First');
    ${as("Casey Brooks")};
    select app_public.resolve_concern(id, 'Talked it over') from app_public.concerns where text = 'First';
    select app_public.record_check(${task("Toni Marsh", "background_check")}, 'failed');
    select app_public.record_check(${task("Toni Marsh", "background_check")}, 'passed');
    ${as("Val Okoye")};
    select app_public.raise_concern(${match("Remy Laurent")}, 'Second')`);
  const statuses = () => rows("select id, status from app_public.matches order by id");
  const before = await statuses();

  await migrate(db.ownerUrl);
  const demo = "(select id from app_public.providers where slug = 'demo')";
  for (let round = 0; round < 2; round++) await rows(`select app_private.tend_alerts(${demo})`);

  expect(
    await rows(`select p.name, a.kind::text, (
        select count(*)::int from app_public.notifications n where n.link_url = '/alerts/' || a.id)
      from app_public.alerts a join app_public.people p on p.id = a.person_id
      where a.provider_id = ${demo} order by 1`),
  ).toEqual([
    ["Eden Park", "answer", 2],
    ["Toni Marsh", "host_unfit", 2],
    ["Val Okoye", "concern", 2],
  ]);
  expect(
    await rows(
      `select text, resolution from app_public.safety_records where provider_id = ${demo}`,
    ),
  ).toEqual([["First", "Talked it over"]]);
  expect(await statuses()).toEqual(before);
  await db.owner.query(
    `${as("Casey Brooks")}; select app_public.decline_enrollment(app_private.main_enrollment_id(${id("Gale Petrov")}))`,
  );
  expect(
    await rows(`select status::text from app_public.matches where id = ${match("Eden Park")}`),
  ).toEqual([["staying"]]);
});
