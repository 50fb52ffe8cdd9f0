import { anyone, CLOSED, INVOKER, ownOrStaff, signedIn, staff } from "../personas.ts";

const photo = "test.photo('gia')";
const added = "select test.lay_out_cards(); select test.add_photo('gia')";

export const relations = {
  "app_public.profile_photos": ownOrStaff,
  "app_private.offered_house_rules": CLOSED,
};

export const functions = {
  "app_public.agreements_house_rules": INVOKER,
  "app_public.profile_photos_url": INVOKER,
  "app_public.add_profile_photo": [
    ["guest"],
    "test.file('gia', 'new.png'), 'A room', test.id('gia')",
    "select test.give_password('gia'), test.lay_out_cards(); select test.upload('gia', 'new.png', test.picture())",
  ],
  "app_public.remove_profile_photo": [
    ["guest"],
    photo,
    `select test.give_password('gia'); ${added}`,
  ],
  "app_public.review_profile_photo": [staff, `${photo}, true`, added],
  "app_public.open_profile_photo": [["guest", ...staff], photo, added],
  "app_public.matches_counterpart_card": [
    staff,
    "jsonb_populate_record(null::app_public.matches, jsonb_build_object('id', test.match('gail')))",
  ],
  // These give nothing to those who may not know, as test/sql/matching/ shows.
  "app_public.home_cards": [signedIn, "array[test.home('hank')]"],
  "app_public.people_card": [anyone, "null"],
  "app_public.people_can_add_photo": [anyone, "null"],
  "app_public.waiting_photos": [anyone, ""],
};
