import { useCast } from "../support/cast.ts";

const { race, value } = useCast(`
  select test.cast(test.program_asking('[{"ref": "scan", "type": "file", "title": "Scan"}]'));
  select test.upload('gus', 'kept.pdf'), test.upload('gus', 'gone.pdf');
  select test.become('gia'), app_public.begin_upload('a'), app_public.begin_upload('b'), app_public.begin_upload('rest');
  select test.become_owner();
  update app_public.files set size = app_private.storage_quota('guest') - 5 where name = 'rest'`);

const append = (name) => [
  "gia",
  `select app_public.append_upload(test.file('gia', '${name}'), 'abc')`,
];
const remove = (name) => ["gus", `select app_public.delete_file(test.file('gus', '${name}'))`];
const attach = (name) => [
  "gus",
  `select app_public.save_form_response(test.task('gus'), jsonb_build_object('scan', test.file('gus', '${name}')))`,
];

test("two uploads at once cannot pass the quota together", async () => {
  expect(await race(append("a"), append("b"))).toEqual(["OK", "LIMIT_EXCEEDED"]);
});

test("a file being deleted cannot be attached", async () => {
  expect(await race(remove("gone.pdf"), attach("gone.pdf"))).toEqual(["OK", "NOT_FOUND"]);
});

test("a file being attached cannot be deleted", async () => {
  expect(await race(attach("kept.pdf"), remove("kept.pdf"))).toEqual(["OK", "CONFLICT"]);
  expect(await value("select app_private.is_attached(test.file('gus', 'kept.pdf'))")).toBe(true);
});
