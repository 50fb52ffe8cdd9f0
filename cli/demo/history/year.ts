// Who came when, and how far they got. Everyone here is made up, and is the same on every start.
import type { Row } from "./recorder.ts";
import { stayers, stops, type Model } from "./rehearsal.ts";

export interface Figure {
  name: string;
  phone: string;
  answers: Row;
}

export interface Story {
  /** The day of each step that happened, counted from today. The story stops after the last. */
  days: Map<string, number>;
  people: Partial<Record<Model, Figure>>;
  /** For each step that ends a stay. */
  exits: Map<string, { reason: string; destination: string }>;
}

/** The day on which each host joined, their number of stays, and whether they then left. */
const homes: [joined: number, stays: number, hasLeft?: true][] = [
  [-398, 2, true],
  [-392, 3, true],
  [-380, 1, true],
  [-362, 2, true],
  [-325, 3],
  [-318, 2],
  [-305, 3],
  [-280, 3],
  [-255, 2],
  [-228, 2],
  [-196, 2],
  [-170, 2],
  [-135, 2],
  [-104, 1],
];
const guestsLeftAt = [
  "joined",
  "interview",
  "submitted",
  "training",
  "joined",
  "match",
  "interview",
];
const hostsLeftAt = ["joined", "references", "background_check", "inspection", "joined"];
const GUESTS_WHO_LEFT = 26;

const given =
  `Amara Bodhi Calla Dario Elio Farah Gideon Hana Idris Juno Kenji Lucia Mateo Nadia Omar Paloma Rafa Selah
  Tomas Uma Vera Wren Ximena Yusuf Zadie Anton Bea Cyrus Delia`.split(/\s+/);
const family =
  `Acosta Bright Castell Dunmore Eze Fontaine Galvan Holloway Ibarra Jessup Kovac Lindo Mbeki Nakamura
  Orozco Pruitt Quill Rahman Soto Thorne Ueda Villar Winslow`.split(/\s+/);
const stable = [
  "own_housing",
  "own_housing",
  "family_or_friends",
  "supportive_housing",
  "school_or_work",
];
const unstable = [
  { reason: "guest_choice", destination: "shelter" },
  { reason: "lost_contact", destination: "unknown" },
  { reason: "host_choice", destination: "shelter" },
  { reason: "other", destination: "institution" },
];

export function planYear(): Story[] {
  // Park and Miller's generator, since Math.random takes no seed.
  let seed = 2024;
  const between = (least: number, most: number): number =>
    least + ((seed = (seed * 48271) % 2147483647) % (most - least + 1));
  const oneOf = <T>(...items: T[]): T => items[between(0, items.length - 1)]!;

  let count = 0;
  function figure(model: Model): Figure {
    const n = count++;
    const born =
      Date.now() - (model === "host" ? between(32, 70) * 365 : between(7100, 8700)) * 86_400_000;
    const area = oneOf("north", "south", "east", "west", "central", "central");
    const own =
      model === "host"
        ? { area, private_bathroom: oneOf(true, false), near_transit: oneOf(true, true, false) }
        : {
            areas: [area],
            housing_urgency: oneOf("within_month", "within_month", "later"),
            work_status: oneOf("part_time", "part_time", "full_time", "looking", "not_working"),
            school_status: oneOf("enrolled", "enrolled", "interested", "not_enrolled"),
            stay_length: oneOf(
              "up_to_3_months",
              "up_to_6_months",
              "up_to_6_months",
              "over_6_months",
            ),
            wants_health_support: oneOf("interested", "not_now"),
          };
    return {
      name: `${given[n % given.length]} ${family[n % family.length]}`,
      phone: `+17205550${100 + n}`,
      answers: {
        ...own,
        birth_date: new Date(born).toISOString().slice(0, 10),
        time_together: between(1, 5),
        languages: oneOf(["english"], ["english"], ["english", "spanish"], ["english", "tagalog"]),
        gender: oneOf("woman", "woman", "man", "man", "nonbinary"),
        race_ethnicity: [oneOf("black", "black", "latino", "latino", "white", "white", "asian")],
      },
    };
  }

  /** The days of someone's steps up to a stop, from the day that they joined. */
  function onboarding(model: Model, joined: number, last = "match"): [string, number][] {
    const path = ["joined", "submitted", ...stops[model === "host" ? "host" : "guest"]];
    let day = joined;
    return path
      .slice(0, path.indexOf(last) + 1)
      .map((stop, n) => [`${model} ${stop}`, n === 0 ? day : (day += between(1, 7))]);
  }

  function dropOut(model: Model, joined: number, stop: string): Story {
    const steps = onboarding(model, joined, stop);
    steps.push([`${model} left at ${stop}`, steps.at(-1)![1] + between(2, 12)]);
    return { days: new Map(steps), people: { [model]: figure(model) }, exits: new Map() };
  }

  function home([joined, stays, hasLeft]: (typeof homes)[number]): Story {
    const story: Story = {
      days: new Map(onboarding("host", joined)),
      people: { host: figure("host") },
      exits: new Map(),
    };
    let free = story.days.get("host match")!;
    for (const [n, model] of stayers.slice(0, stays).entries()) {
      const steps: [string, number][] = story.people[model]
        ? [["first returned", free + between(0, 10)]]
        : onboarding(model, free - between(0, 14));
      const matched = Math.max(free, steps.at(-1)![1]) + between(1, 8);
      const started = matched + between(3, 10);
      if (started >= 0) break;
      story.people[model] ??= figure(model);
      steps.push([`stay ${n} matched`, matched], [`stay ${n} started`, started]);
      for (const [name, day] of steps) story.days.set(name, day);
      // The third stay of a home must still fall within the year.
      free = started + between(25, stays === 3 ? 85 : 165);
      if (free >= 0) break;
      story.days.set(`stay ${n} ended`, free);
      // A recent exit with nowhere to go would be work on Today.
      const isUnstable = free < -35 && between(1, 3) === 1;
      const toHousing = {
        reason: oneOf("completed", "found_housing"),
        destination: oneOf(...stable),
      };
      story.exits.set(`stay ${n} ended`, isUnstable ? oneOf(...unstable) : toHousing);
      if (hasLeft && n === stays - 1) {
        story.days.set(`host left after ${n}`, Math.min(free + between(5, 30), -1));
      }
    }
    return story;
  }

  return [
    ...homes.map(home),
    ...hostsLeftAt.map((stop, n) => dropOut("host", -350 + n * 70, stop)),
    ...Array.from({ length: GUESTS_WHO_LEFT }, (_, n) =>
      dropOut("first", -395 + n * 14 - between(0, 6), guestsLeftAt[n % guestsLeftAt.length]!),
    ),
  ];
}
