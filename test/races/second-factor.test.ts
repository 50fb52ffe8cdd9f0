import { useCast } from "../support/cast.ts";

const { race, value } = useCast(`
  select test.cast(), test.give_second_factor('ada');
  insert into test.people
  select handle, test.id('ada'), (app_private.begin_sign_in(test.id('ada'))).token from unnest('{one,two}'::text[]) handle`);

test("of two sign-ins that give the same code at once, only one gets in", async () => {
  const verify = `select app_public.verify_second_factor('${await value("select test.code('ada')")}')`;
  await race(["one", verify], ["two", verify]);
  expect(
    await value("select count(*)::int from app_private.sessions where awaiting = 'code'"),
  ).toBe(1);
});

test("an API token made just as the provider requires a second factor is held too", async () => {
  await race(
    ["ada", "select app_public.require_second_factor(true)"],
    ["cora", "select app_public.create_api_token('Late', 'full')"],
  );
  expect(
    await value("select awaiting::text from app_private.sessions where api_token_id is not null"),
  ).toBe("setup");
});
