import { anyone, participants, signedIn } from "../personas.ts";

export const functions = {
  "app_public.create_sign_in_link": [["coordinator", "admin"], "test.id('gia'), 'At the desk'"],
  "app_public.use_sign_in_link": [
    [...participants, "anonymous"],
    "'a wrong token', 'someone', 'a long password'",
  ],
  "app_public.people_username": [anyone, "null"],
  "app_public.request_email_change": [signedIn, "'new@example.org', 'a wrong password'"],
  "app_public.confirm_email_change": [signedIn, "'a wrong token'"],
};
