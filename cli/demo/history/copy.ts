// Makes a story's rows from the rehearsal's, with ids, names, answers and dates of its own.
import { randomUUID } from "node:crypto";
import { emailOf } from "../cast.ts";
import type { Recorded, Row } from "./recorder.ts";
import { models, type Model, type Takes } from "./rehearsal.ts";
import type { Figure, Story } from "./year.ts";

const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
/** A date, or the start of a time. */
const DAY = /(?<=")\d{4}-\d\d-\d\d(?=["T])/g;

const later = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);

function rename(text: string, model: Model, { name, phone }: Figure): string {
  const [given, family] = models[model].name.split(" ");
  return text
    .replaceAll(emailOf(models[model].name), emailOf(name))
    .replaceAll(given!, name.split(" ")[0]!)
    .replaceAll(family!, name.split(" ")[1]!)
    .replaceAll(models[model].phone, phone);
}

/** Replaces only the answers that are there, since each is kept with others of its privacy. */
function answerAs(row: Row, { answers }: Figure): void {
  const given = (row.answers ?? row.shared_answers) as Row | null;
  for (const ref of Object.keys(given ?? {})) given![ref] = answers[ref] ?? given![ref];
  if (!("urgency" in row)) return;
  row.birth_date &&= answers.birth_date;
  row.urgency &&= answers.housing_urgency;
}

export function copyStory(takes: Takes, story: Story): [table: string, row: Row][] {
  const last = [...story.days.keys()].at(-1)!;
  const recorded = [...takes.get(last)!.values()].filter(({ madeAt }) => story.days.has(madeAt));
  const ids = new Map(recorded.map(({ row }) => [row.id, randomUUID()]));

  function copy({ table, row, madeAt, setAt }: Recorded): [string, Row] {
    const cells = Object.entries(row).map(([column, value]) => {
      const days = story.days.get(setAt[column]!) ?? story.days.get(madeAt)!;
      return `"${column}":${JSON.stringify(value).replace(DAY, (day) => later(day, days))}`;
    });
    let text = `{${cells.join()}}`.replace(UUID, (id) => ids.get(id) ?? id);
    for (const [model, figure] of Object.entries(story.people)) {
      text = rename(text, model as Model, figure);
    }
    const copied: Row = JSON.parse(text);
    const figure = story.people[madeAt.split(" ")[0] as Model];
    // A host's later steps are other people's forms, such as references.
    if (figure && (madeAt.endsWith("submitted") || !("answers" in row))) answerAs(copied, figure);
    if (table === "app_public.stay_exits") Object.assign(copied, story.exits.get(madeAt));
    return [table, copied];
  }
  return recorded.map(copy);
}
