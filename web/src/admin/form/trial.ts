// A draft as it can be previewed. Only a faultless form can be, so what is unfinished is left out.
import { asList, asNode, getAt, isNode, setAt, type Node, type Path } from "../editor/model.ts";
import { entriesOf, entryAt } from "./entries.ts";

const NEEDED = ["ref", "type", "title", "fields", "choices", "list", "calculate", "as"];

/** Without what plays no part in drawing it or would lock a section, and perhaps with nothing hidden. */
export function forTrial(definition: unknown, showsAll: boolean): unknown {
  let form = setAt(definition, ["title"], asNode(definition).title ?? "…");
  for (const key of ["alerts", "screenOut", "linear"]) form = setAt(form, [key], undefined);
  for (const { path } of showsAll ? entriesOf(form) : []) {
    for (const key of ["visibleIf", "jumps"]) form = setAt(form, [...path, key], undefined);
  }
  return form;
}

/** The least that can go to be rid of a fault: a setting, a choice, a rule, a list or a question. */
function culprit(definition: unknown, place: string): Path {
  const entry = entryAt(definition, place);
  const steps = (place.match(/[^.[\]]+/g) ?? []).map((step) => (/^\d+$/.test(step) ? +step : step));
  if (!entry) return steps.slice(0, { lists: 3, rules: 2 }[steps[0] as string] ?? 1);
  const [key = "ref", index] = steps.slice(entry.path.length);
  if (key === "choices" && index !== undefined) return [...entry.path, key, index];
  const isSetting = !NEEDED.includes(String(key)) && Object.hasOwn(entry.node, key);
  return isSetting ? [...entry.path, key] : entry.path;
}

export function withoutFaults(definition: unknown, faults: { path?: string | null }[]): unknown {
  const paths = faults.map(({ path }) => culprit(definition, path ?? ""));
  const unique = new Map(paths.map((path) => [path.join(" "), path]));
  // The last goes first, so that the places of the others hold.
  return [...unique]
    .sort(([a], [b]) => b.localeCompare(a, "en", { numeric: true }))
    .filter(([, path]) => path.length > 0 && getAt(definition, path) !== undefined)
    .reduce((form, [, path]) => setAt(form, path, undefined), definition);
}

/** The trial answers to the questions that the form still has. */
export function answersFor(definition: unknown, answers: Node): Node {
  const pick = (fields: readonly unknown[], given: Node): Node =>
    Object.fromEntries(
      fields.map(asNode).flatMap(({ ref, type, fields }) => {
        const value = getAt(given, [String(ref)]);
        if (value === undefined || type === "statement") return [];
        if (type !== "repeat") return [[ref, value]];
        const rows = asList(value).filter(isNode);
        return [[ref, rows.map((row) => pick(asList(fields), row))]];
      }),
    );
  const sections = asList(asNode(definition).sections);
  return pick(
    sections.flatMap((section) => asList(asNode(section).fields)),
    answers,
  );
}
