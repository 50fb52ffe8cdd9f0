// Sweeps everything that a reader can select for any trace of a hidden person or answer.
import { appSchemas, as, column, useWorld } from "./catalog.ts";

const { after } = useWorld();

const applicant = (levels) => `
  select test.add_applicant('zelda', '${JSON.stringify(levels)}');
  select app_private.publish_form_version(test.provider(), test.program_asking('[
    {"ref": "story", "type": "long_text", "title": "Story"},
    {"ref": "surname", "type": "short_text", "title": "Surname", "identifying": true},
    {"ref": "health", "type": "short_text", "title": "Health", "restricted": true},
    {"ref": "sign", "type": "signature", "title": "Sign"}]') #> '{forms, 0}');
  select test.submit('zelda', answers => test.answers() || '{"surname": "Quill", "health": "Wheezing"}');
  select test.become('cora');
  select app_public.clone_form(test.task('zelda'), 'Zelda Quill, please sign again');
  select test.submit('zelda');
  select test.become('carl');
  select app_public.assign_review(test.review('zelda'));
  select test.become_owner()`;
const blind = applicant([{ title: "Screening", blind: true }]);

/** The relations, and the reviewer's own view of each review, in which the reader finds the pattern. */
async function traces(client, handle, pattern) {
  const sources = await column(
    client,
    `select format('select %s from %s', string_agg(quote_ident(a.attname), ', '), c.oid::regclass)
     from pg_class c join pg_attribute a on a.attrelid = c.oid and a.attnum > 0
     where c.relkind in ('r', 'v') and c.relnamespace::regnamespace::text in ${appSchemas}
       and has_column_privilege('hosthome_api', c.oid, a.attnum, 'select')
     group by c.oid`,
  );
  sources.push("select app_public.reviews_material(r) from app_public.reviews r");
  const found = [];
  for (const source of sources) {
    const query = `select 1 from (${source}) r where r::text ~* $1`;
    const rows = await as(client, handle, () => column(client, query, [pattern]));
    if (rows.error) throw rows.error;
    if (rows.length) found.push(source.split(" from ")[1]);
  }
  return found;
}

const identity = async (client) =>
  (
    await column(
      client,
      `select concat_ws('|', 'zelda|quill|wheezing', test.id('zelda'), test.task('zelda'),
         test.enrollment('zelda'), test.response('zelda'))`,
    )
  )[0];

test("nothing that a blind reviewer can read names the applicant or holds a hidden answer", () =>
  after(blind, async (client) => {
    expect(await traces(client, "carl", await identity(client))).toEqual([]);
  }));

test("no mail to a blind reviewer names the applicant", () =>
  after(blind, async (client) => {
    const mail = await column(
      client,
      `select o::text from app_private.outbox o join app_public.deliveries d on d.id = o.delivery_id
       where d.person_id = test.id('carl') and d.topic = 'review_needed'`,
    );
    expect(mail).not.toEqual([]);
    expect(mail.join()).not.toMatch(new RegExp(await identity(client), "i"));
  }));

test("the sweep notices a table that the veil does not cover", () =>
  after(`${blind}; drop policy not_veiled on app_public.events`, async (client) => {
    expect(await traces(client, "carl", await identity(client))).toEqual(["app_public.events"]);
  }));

test("nothing that another coordinator can read holds a restricted answer", () =>
  after(applicant([{ title: "Screening" }]), async (client) => {
    expect(await traces(client, "carl", "wheezing")).toEqual([]);
    expect(await traces(client, "cora", "wheezing")).toContain("app_hidden.protected_answers");
  }));
