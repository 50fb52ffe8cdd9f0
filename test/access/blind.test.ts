// Sweeps everything that a reader can select for any trace of a hidden person or answer.
import { as, column, sweep, useWorld } from "./catalog.ts";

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

/** Where the reader finds the pattern, their own view of each review included. */
async function traces(client, handle, pattern) {
  const material = "select app_public.reviews_material(r) from app_public.reviews r";
  const texts = await sweep(client, handle, [material]);
  return Object.keys(texts).filter((source) => new RegExp(pattern, "i").test(texts[source]));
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

test("nor does a blind reviewer get the applicant's photo, or learn whom they named", () =>
  after(
    `${blind};
     insert into app_public.profile_photos (provider_id, person_id, file_id, description)
     values (test.provider(), test.id('zelda'), test.upload('zelda', 'me.png', test.picture()), 'Freckles');
     select test.become_owner();
     select app_private.ask_outsider(t, 'survey', 'Aunt Freckles', 'aunt@example.org')
     from app_public.tasks t where t.id = test.task('zelda')`,
    async (client) => {
      const open = (handle) =>
        as(client, handle, () =>
          column(client, "select app_public.open_profile_photo(test.photo('zelda'))"),
        );
      expect(await traces(client, "zelda", "freckles")).toEqual(
        expect.arrayContaining(["app_public.profile_photos", "app_public.form_requests"]),
      );
      expect(await open("zelda")).toHaveLength(1);
      expect(await traces(client, "carl", "freckles")).toEqual([]);
      expect((await open("carl")).error?.message).toBe("There is no such photo.");
    },
  ));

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
