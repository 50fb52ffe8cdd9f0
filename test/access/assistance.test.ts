import { as, column, sweep, useWorld } from "./catalog.ts";
import { personas } from "./personas.ts";

const { after } = useWorld();

const task = "test.task('gus')";
const typed = `select test.become('gus'), app_public.save_form_response(${task}, '{"story": "Typed-alone"}')`;
const allowed = `${typed}; select app_public.allow_assistance(true)`;
// A row that is made up around a known id must open no more than the real one.
const forged = `jsonb_populate_record(null::app_public.tasks, jsonb_build_object('id', ${task}))`;
const fields = [
  `select app_public.tasks_assisted_draft(${forged})`,
  `select app_public.tasks_lines_to_sign(${forged})`,
  `select 'Can-assist' where app_public.tasks_can_assist(${forged})`,
  `select 'Can-assist' where app_hidden.is_assisted_draft(test.response('gus'))`,
];

const readers = (change, pattern) =>
  after(`${change}; select test.become_owner()`, async (client) => {
    const found = [];
    for (const [persona, handle] of Object.entries(personas)) {
      const texts = await sweep(client, handle, fields);
      if (pattern.test(Object.values(texts).join())) found.push(persona);
    }
    return found;
  });

test("a draft is read by staff only while its person allows it, and only by those entrusted", async () => {
  const signs = /Typed-alone|Can-assist|"path": "sign"/;
  expect(await readers(allowed, signs)).toEqual(["otherGuest", "coordinator", "admin"]);
  expect(await readers(`${allowed}; select app_public.allow_assistance(false)`, signs)).toEqual([
    "otherGuest",
  ]);
});

test("a signing grant reads its one document, and no more than a stranger besides", () =>
  after(
    `${allowed}; select test.hand_over('cora', ${task}); select test.become_owner();
     insert into test.people values ('holder', gen_random_uuid(), current_setting('test.grant'))`,
    async (client) => {
      expect(await sweep(client, "holder", fields)).toEqual(await sweep(client, "nobody", fields));
      const read = (token) =>
        as(client, "nobody", () =>
          column(client, `select app_public.document_to_sign(${token})::text`),
        );
      expect((await read("current_setting('test.grant')"))[0]).toContain("Typed-alone");
      for (const token of ["'an old grant'", "test.token('gus')", "null"])
        expect((await read(token)).error.code).toBe("HH003");
    },
  ));
