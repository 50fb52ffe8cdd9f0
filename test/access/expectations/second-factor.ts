import { anyAdmin, anyone, anyStaff, CLOSED } from "../personas.ts";

const staffHaveOne =
  "select test.give_second_factor(h) from unnest('{cora,carl,ada,sam}'::text[]) h";
const nobodyHasOne = "delete from app_private.second_factors";
const giaAwaitsCode =
  "update app_private.sessions set awaiting = 'code' where person_id = test.id('gia')";

export const relations = { "app_private.second_factors": CLOSED };

export const functions = {
  "app_public.second_factor": [anyone, ""],
  "app_public.people_has_second_factor": [anyone, "null"],
  "app_public.begin_second_factor": [anyStaff, "'a wrong password'", nobodyHasOne],
  "app_public.confirm_second_factor": [anyStaff, "'wrong'", nobodyHasOne],
  // It asks for no role, only for a session that awaits a code.
  "app_public.verify_second_factor": [["guest"], "'wrong'", giaAwaitsCode],
  "app_public.renew_recovery_codes": [anyStaff, "'wrong'", staffHaveOne],
  "app_public.turn_off_second_factor": [anyStaff, "'wrong'", staffHaveOne],
  "app_public.require_second_factor": [anyAdmin, "true", staffHaveOne],
  "app_public.reset_second_factor": [["admin"], "test.id('carl')"],
};
