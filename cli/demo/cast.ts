// Everyone here is made up.
import { matchWith } from "./matching.ts";
import { failRenewal, feelUnsafe, raiseConcern } from "./safeguarding.ts";
import { hostPicksTimes } from "./scheduling.ts";
import * as step from "./steps.ts";
import { writeToCoordinator } from "./threads.ts";

export interface Part {
  role: "guest" | "host";
  name: string;
  stage: string;
  /** Without steps, the person has not accepted their invitation. */
  steps?: step.Step[];
  language?: string;
  answers?: step.Answers;
}

export const emailOf = (name: string): string =>
  `${name.toLowerCase().replace(" ", ".")}@example.org`;

export const adminName = "Morgan Ellis";
export const coordinatorName = "Casey Brooks";

const guest = (name: string, stage: string, ...steps: step.Step[]): Part => ({
  role: "guest",
  name,
  stage,
  steps,
});
const host = (name: string, stage: string, ...steps: step.Step[]): Part => ({
  role: "host",
  name,
  stage,
  steps,
});

const aged = (years: number, part: Part): Part => ({
  ...part,
  answers: { birth_date: step.bornYearsAgo(years) },
});
const livingWith = (name: string, part: Part): Part => ({
  ...part,
  answers: {
    has_other_adults: true,
    household_adults: [
      {
        adult_name: name,
        adult_relationship: "Spouse",
        adult_email: emailOf(name),
        adult_agrees: true,
      },
    ],
  },
});

export const cast: Part[] = [
  { role: "guest", name: "Noor Haddad", stage: "invited" },
  guest("Jordan Lee", "just joined"),
  {
    ...guest("Luz Herrera", "half way through the application, in Spanish", step.beginForm),
    language: "es",
  },
  guest("Taylor Kim", "application awaits review", step.submitForm),
  guest("Riley Novak", "asked for changes", step.beAskedForChanges),
  guest(
    "Devon Price",
    "at the interview, and waits for an answer",
    step.reach("interview"),
    writeToCoordinator,
  ),
  guest("Quinn Adeyemi", "in training", step.reach("training")),
  guest("Alex Rivera", "choosing a host", step.reach("match")),
  aged(17, guest("Emery Stone", "is 17, and has yet to name a guardian", step.reach("guardian"))),
  aged(
    16,
    guest(
      "Nico Vance",
      "is 16, and waits for a guardian's consent",
      step.reach("consent"),
      step.askGuardian,
    ),
  ),
  guest("Sky Lindqvist", "withdrew", step.beginForm, step.withdraw),
  host("Pat Moreno", "at the information meeting"),
  host("Robin Osei", "application awaits review", step.reach("apply"), step.submitForm),
  host("Hollis Grant", "waits for a second reference", step.reach("references"), step.hearFromOne),
  livingWith(
    "Jun Tanaka",
    host(
      "Lee Tanaka",
      "at the background checks, with a second adult",
      step.reach("background_check"),
    ),
  ),
  host("Chris Dubois", "paused at the interview", step.reach("interview"), step.bePaused),
  host("Jamie Walsh", "at the home inspection", step.reach("inspection")),
  host("Kit Sandoval", "in training", step.reach("training")),
  livingWith(
    "Noel Abara",
    host("Frankie Abara", "waits for the admin's approval", step.reach("approval")),
  ),
  host("Dana Whitfield", "waiting for a guest", step.reach("match")),
  host("Drew Palmer", "declined", step.reach("apply"), step.beDeclined),
  host("Andrew Palmer", "goes by Drew, and may be the host who was declined", ({ person }) =>
    person.call("update_profile", { preferred_name: "Drew" }),
  ),
  host("Ira Goldberg", "asked by Mika", step.reach("match")),
  guest("Mika Sato", "chose Ira, and waits for an answer", matchWith("Ira Goldberg", "chosen")),
  host("Val Okoye", "to meet Remy", step.reach("match")),
  guest(
    "Remy Laurent",
    "to meet Val",
    matchWith("Val Okoye", "accepted"),
    hostPicksTimes("Val Okoye"),
  ),
  host("Toni Marsh", "to sign with Zion", step.reach("match")),
  guest("Zion Carter", "to sign with Toni", matchWith("Toni Marsh", "confirmed")),
  host("Gale Petrov", "hosted Ari, and now hosts Eden", step.reach("match")),
  guest("Ari Mendez", "moved out of Gale's home", matchWith("Gale Petrov", "ended")),
  guest("Eden Park", "staying with Gale", matchWith("Gale Petrov", "staying")),
  host("Lane Fischer", "hosts Rowan", step.reach("match")),
  guest(
    "Rowan Diaz",
    "does not feel safe with Lane",
    matchWith("Lane Fischer", "staying"),
    feelUnsafe,
  ),
  host("Blair Conway", "failed a renewal", step.reach("match")),
  guest(
    "Indigo Bell",
    "whose match with Blair is on hold",
    matchWith("Blair Conway", "accepted"),
    failRenewal("Blair Conway"),
  ),
  guest(
    "Sasha Wynn",
    "raised a concern",
    raiseConcern("I cannot stay at my friend's after Friday."),
  ),
];
