// Sweeps everything that staff can read, by any route, for an answer that is for reports only.
import { column, sweep, useWorld } from "./catalog.ts";

const { after } = useWorld();

const form = (reportOnly) => `
  select app_private.publish_form_version(test.provider(), test.program_asking('[
    {"ref": "story", "type": "long_text", "title": "Story"},
    {"ref": "health", "type": "short_text", "title": "Health", "restricted": true},
    {"ref": "origin", "type": "short_text", "title": "Origin", "reportOnly": ${reportOnly}},
    {"ref": "origin_detail", "type": "short_text", "title": "More", "reportOnly": ${reportOnly},
     "visibleIf": {"field": "origin", "op": "answered"}},
    {"ref": "sign", "type": "signature", "title": "Sign"}]') #> '{forms, 0}')`;

// Zelda submits twice, with different answers, and Yan has an imported answer and has yet to join.
const applicants = (level, first = true, second = first) => `
  select test.add_applicant('zelda', '[${JSON.stringify({ title: "Screening", ...level })}]');
  ${form(first)};
  select test.submit('zelda', answers => test.answers() || '{"health": "Wheezing", "origin": "Atlantis"}');
  select test.become('ada');
  select app_public.create_people(array[jsonb_populate_record(null::app_public.new_person,
    '{"name": "Yan", "email": "yan@example.org", "role": "guest", "answers": {"story": "S", "origin": "Lemuria"}}')]);
  select test.become_owner();
  ${form(second)};
  select test.become('cora');
  select app_public.clone_form(test.task('zelda'));
  select test.submit('zelda', answers => test.answers() || '${second ? '{"origin": "Avalon"}' : "{}"}');
  select test.become_owner()`;

const exported = (start) => `
  select p.* from jsonb_array_elements(${start}) s, app_hidden.export_page(s) p`;
const computed = [
  "select app_public.reviews_material(r) from app_public.reviews r",
  `select app_public.form_responses_readable_answers(r), app_public.form_responses_readable_visible_fields(r),
     app_public.form_responses_withheld_fields(r) from app_public.form_responses r`,
];
const forStaff = [exported("app_hidden.begin_export('responses', 'xlsx', 'intake')")];
const forAdmins = [
  `select app_public.download_person_data(p.id) - 'forms' from app_public.people p
   where p.email in ('zelda@example.org', 'yan@example.org')`,
];
const routes = {
  zelda: [],
  carl: forStaff,
  cora: forStaff,
  ada: [...forStaff, ...forAdmins],
};

async function traces(client, handle, pattern) {
  const texts = await sweep(client, handle, [...computed, ...routes[handle]]);
  return Object.keys(texts).filter((source) => pattern.test(texts[source]));
}

const answers = /atlantis|avalon|lemuria/i;
// That the follow-up question was asked would show that the first was answered.
const asked = /origin_detail/;

test.each([{}, { blind: true }])("no staff member reads the answer, at the level %j", (level) =>
  after(applicants(level), async (client) => {
    for (const handle of ["carl", "cora", "ada"]) {
      expect([handle, await traces(client, handle, answers)]).toEqual([handle, []]);
      expect([handle, await traces(client, handle, asked)]).toEqual([handle, ["app_public.forms"]]);
    }
    expect(await traces(client, "cora", /wheezing/i)).toContain(computed[1]);
    expect(await traces(client, "zelda", answers)).toContain(computed[1]);
    expect(await traces(client, "zelda", asked)).toContain(computed[1]);
  }),
);

test("a version that drops the mark uncovers no answer that was given under it", () =>
  after(applicants({}, true, false), async (client) => {
    expect(await traces(client, "ada", answers)).toEqual([]);
  }));

const asOwner = [
  exported("app_private.start_export(test.provider(), 'responses', 'xlsx', 'intake', null)"),
  "select app_private.response_document(r) from app_public.form_responses r where r.person_id = test.id('zelda')",
];
const ownerReads = async (client, query) =>
  (await column(client, `select r::text from (${query}) r`)).join();

test("nor is it in the PDF or in the command's export, which are made as the owner", () =>
  after(applicants({}, true, false), async (client) => {
    for (const query of asOwner) {
      expect(await ownerReads(client, query)).toMatch(/wheezing/i);
      expect(await ownerReads(client, query)).not.toMatch(answers);
    }
  }));

test("without the mark, each of these routes does give the answer", () =>
  after(applicants({}, false), async (client) => {
    expect(await traces(client, "ada", answers)).toEqual(
      expect.arrayContaining([...computed, ...routes.ada, expect.stringMatching(/^reporting\./)]),
    );
    for (const query of asOwner) expect(await ownerReads(client, query)).toMatch(answers);
  }));
