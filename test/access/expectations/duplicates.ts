import { anyone, anyStaff, CLOSED, INVOKER, ownOrStaff, staff } from "../personas.ts";

export const relations = {
  "app_private.person_keys": CLOSED,
  "app_private.set_aside_rows": CLOSED,
  "app_public.merges": ownOrStaff,
};

const twin = "select test.add_person('twin', 'guest')";

export const functions = {
  "app_public.likely_duplicates": [anyStaff, "'Gia'"],
  "app_public.likely_duplicate_person": INVOKER,
  "app_public.likely_duplicate_status": INVOKER,
  "app_public.people_likely_duplicates": [anyone, "null"],
  "app_public.tell_people_apart": [staff, "test.id('gia'), test.id('gus'), 'Met both'"],
  "app_public.preview_merge": [["admin"], "test.id('twin'), test.id('gia')", twin],
  "app_public.merge_people": [
    ["admin"],
    "test.id('twin'), test.id('gia'), 'One person', '{twin@example.org}'",
    twin,
  ],
  "app_public.merged_person": INVOKER,
};
