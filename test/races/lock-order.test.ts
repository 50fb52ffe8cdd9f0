import { useCast } from "../support/cast.ts";

const { database, value, connect, begin, outcome } = useCast(`
  select test.cast(test.matching_program());
  select test.ready(g, 'guest') from unnest('{gia, gus}'::text[]) g;
  select test.ready('hana', 'host', '{"rooms": 9}')`);

test.each([
  ["deactivating a guest", "gia", "deactivate_person(test.id('gia'))"],
  ["withdrawing their slot", "gus", "cancel_slot(test.slot('gus'))"],
])("%s does not deadlock with a change to their match", async (_, guest, call) => {
  await database.owner.query(`
    select test.reach('${guest}', 'hana', 'accepted');
    select test.offer('${guest}', ${guest === "gia" ? 3 : 4}), test.book('${guest}', '${guest}', 'meet')`);
  const [host, staff] = [await begin(await connect(), "hana"), await begin(await connect(), "ada")];
  // A concern takes the matching lock and no other, which holds the host's side half way.
  await host.query(`select app_public.raise_concern(test.match('${guest}'), 'Made up')`);
  const waiting = outcome(staff.query(`select app_public.${call}`));
  waiting.catch(() => {}); // It is awaited below.
  while (!(await value("select cardinality(pg_blocking_pids($1)) > 0", [staff.processID])));
  await host.query(`select app_public.cancel_match(test.match('${guest}')); commit`);
  expect(await waiting).toBe("OK");
});
