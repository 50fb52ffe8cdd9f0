// An outsider's link is their only credential: what it opens, and that it opens nothing once it is over.
import { as, column, sweep, useWorld } from "./catalog.ts";
import { personas } from "./personas.ts";

const { after } = useWorld();

const link = "current_setting('test.link')";
const asked = `
  select app_private.ask_outsider(t, 'survey', 'Olga', 'olga@example.org')
  from app_public.tasks t where t.id = test.task('gus');
  select set_config('test.link', test.request_token('Olga'), true);
  select app_public.save_form_request(${link}, '{"remark": "Told in confidence"}')`;
const used = `select app_public.submit_form_request(${link})`;
const calls = [
  `open_form_request(${link})`,
  `save_form_request(${link}, '{}')`,
  `submit_form_request(${link})`,
  `decline_form_request(${link})`,
];

/** How each call ends for each persona who holds the link, without repeats. */
const outcomes = (change) =>
  after(`${asked}; ${change}; select test.become_owner()`, async (client) => {
    const [notFound] = await column(client, "select test.state('NOT_FOUND')");
    const found = new Set();
    for (const handle of Object.values(personas)) {
      for (const call of calls) {
        const { error } = await as(client, handle, () => client.query(`select app_public.${call}`));
        found.add(error?.code === notFound ? "dead" : (error?.message ?? "works"));
      }
    }
    return [...found];
  });

test("a live link works for whoever holds it", async () => {
  expect(await outcomes("")).toEqual(["works"]);
});

test.each([
  ["used", used],
  ["declined", `select app_public.decline_form_request(${link})`],
  ["expired", "select app_private.tend_requests(test.provider(), now() + '22 days')"],
  [
    "past its time, before the worker has noticed",
    "update app_public.form_requests set expires_at = now() - interval '1 second'",
  ],
  [
    "replaced",
    `select test.become('cora');
     select app_public.replace_form_request(test.request('Olga'), 'Olga', 'new@example.org')`,
  ],
])("a link that is %s is dead for everyone", async (_, change) => {
  expect(await outcomes(change)).toEqual(["dead"]);
});

test.each([
  ["a draft", "", []],
  ["an answer", used, ["coordinator", "otherCoordinator", "admin"]],
])("%s is read only by those who should", (_, change, expected) =>
  after(`${asked}; ${change}; select test.become_owner()`, async (client) => {
    const readers = [];
    for (const [persona, handle] of Object.entries(personas)) {
      const texts = Object.values(await sweep(client, handle));
      if (texts.join().includes("Told in confidence")) readers.push(persona);
    }
    expect(readers).toEqual(expected);
  }),
);
