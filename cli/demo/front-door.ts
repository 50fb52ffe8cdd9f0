import type pg from "pg";
import type { Actor } from "./actor.ts";
import { bornYearsAgo } from "./steps.ts";

/** The Spanish is model-written. */
const texts = {
  introduction: {
    en: "We are a made-up programme that matches young people who need a place with volunteers who have a spare room.",
    es: "Somos un programa ficticio que pone en contacto a jóvenes que necesitan un lugar con personas voluntarias que tienen una habitación libre.",
  },
  elsewhere: {
    en: "The Harbour Shelter (made up) is open all night: [(202) 555-0177](tel:+12025550177).",
    es: "El albergue Harbour (ficticio) abre toda la noche: [(202) 555-0177](tel:+12025550177).",
  },
  privacyNotice: {
    en: "This is a demonstration, so please type nothing real. Only our made-up staff read what you send.",
    es: "Esto es una demostración, así que no escribas nada real. Solo nuestro equipo ficticio lee lo que envías.",
  },
  questions: [
    {
      question: { en: "Does it cost anything?", es: "¿Cuesta algo?" },
      answer: { en: "No. Guests pay no rent.", es: "No. Los huéspedes no pagan alquiler." },
    },
    {
      question: { en: "Can I say no to a host?", es: "¿Puedo decir que no a un hogar?" },
      answer: {
        en: "Yes, at any time, and you keep your place in the programme.",
        es: "Sí, en cualquier momento, y conservas tu lugar en el programa.",
      },
    },
  ],
};

const referral = {
  for_whom: "other",
  full_name: "Marlowe Finch",
  preferred_name: "Mar",
  birth_date: bornYearsAgo(19),
  housing_urgency: "within_month",
  phone: "(202) 555-0163",
  how_to_reach: "Call after school, and leave no message.",
  referrer_name: "Odile Brandt, counsellor at Made-up High School",
  referrer_contact: "odile.brandt@example.org",
  person_agrees: true,
};

/** Opens every way in, and has a made-up school counsellor refer someone. */
export async function openFrontDoor(owner: pg.ClientBase, admin: Actor): Promise<void> {
  const provider = await admin.call("update_provider", { guest_sign_up_open: true });
  await admin.call("update_front_door", { texts, referrals_open: true });
  await owner.query("select set_config('hosthome.token', '', true)");
  await owner.query(
    `select app_public.submit_referral(
       app_private.issue_ticket(app_private.available_form($1, 'referral'), 'referral', now() - interval '5 minutes'), $2)`,
    [provider.id, referral],
  );
}
