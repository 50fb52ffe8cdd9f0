// The fields that run as the owner and answer anyone: given a row's id, who gets something out of them?
import { as, column, functions, useWorld } from "./catalog.ts";
import { personas, staff } from "./personas.ts";

const { after } = useWorld();

test.each([
  ["matches_on_hold", staff],
  ["people_unfit_reasons", staff],
  ["alerts_staff_actions", staff],
  ["people_erasure_obstacles", ["admin"]],
  ["people_records_after_erasure", ["admin"]],
  ["safety_records_staff_actions", ["admin"]],
])("%s tells only %j", (name, expected) => {
  const [, args, setup = ""] = functions[`app_public.${name}`];
  const call = `select x::text from app_public.${name}(${args}) x where x::text <> 'false'`;
  return after(`${setup}; select test.become_owner()`, async (client) => {
    const told = [];
    for (const [persona, handle] of Object.entries(personas)) {
      if ((await as(client, handle, () => column(client, call))).length > 0) told.push(persona);
    }
    expect(told).toEqual(expected);
  });
});
