// In Google Forms a branch takes effect at the end of its section, the last answered branching
// question wins, and with none answered the section's own "after this section" applies.
import type { Conversion } from "../conversion.ts";
import type { Condition, Field, Jump, Section } from "../definition.ts";
import type { Option, Target } from "./api.ts";
import { valueOf, type Named } from "./questions.ts";

export interface Page {
  section: Section;
  /** The page break that starts it. The first page has none. */
  start?: Named;
  items: Named[];
}

/** A way out of a page. `to` is a page's index, or the number of pages for the end of the form. */
interface Exit {
  to: number;
  if?: Condition;
  warn: (message: string) => void;
}

function chosen({ ref: field, choices }: Field, options: Option[]): Condition {
  const among = (value: string[]): Condition =>
    value.length === 1 ? { field, op: "eq", value: value[0] } : { field, op: "in", value };
  const values = options.flatMap((option) => valueOf(option) ?? []);
  if (!options.some(({ isOther }) => isOther)) return among(values);
  const rest = choices!.map(({ value }) => value).filter((value) => !values.includes(value));
  const answered = { field, op: "answered" };
  return rest.length > 0 ? { all: [answered, { not: among(rest) }] } : answered;
}

/** In the order in which they are tried. The last has no condition. */
function exitsOf(pages: Page[], from: number, conversion: Conversion): Exit[] {
  const { section, items } = pages[from];
  const warnOfSection = (message: string): void => conversion.warn(`${nameOf(section)} ${message}`);
  // The last section always ends with "Submit", whatever its questions say.
  if (from === pages.length - 1) return [{ to: pages.length, warn: warnOfSection }];

  function resolve({ goToAction, goToSectionId }: Target, warn: Exit["warn"]): number | undefined {
    const known = { NEXT_SECTION: from + 1, RESTART_FORM: 0, SUBMIT_FORM: pages.length };
    const name = goToSectionId ?? goToAction;
    if (name === undefined || name === "GO_TO_ACTION_UNSPECIFIED") return undefined;
    const to = goToSectionId
      ? pages.findIndex(({ start }) => start?.item.itemId === name)
      : (new Map(Object.entries(known)).get(name) ?? -1);
    if (to >= 0) return to;
    warn(`loses its jump to "${name}", because the form has no such section.`);
    return undefined;
  }

  const branches = items.toReversed().flatMap(({ item, name }): Exit[] => {
    const warn = (message: string): void => conversion.warnOf(name, message);
    const options = item.questionItem?.question.choiceQuestion?.options ?? [];
    const usable = options.filter((option) => option.isOther || valueOf(option));
    const byTarget = Map.groupBy(usable, (option) => resolve(option, warn));
    byTarget.delete(undefined);
    if (byTarget.size === 0) return [];
    const field = section.fields.find(({ ref }) => ref === conversion.refOf(name))!;
    if (field.choices && !field.multiple) {
      return [...byTarget].map(([to, own]) => ({ to: to!, if: chosen(field, own), warn }));
    }
    warn("loses its jumps, because it is not a single choice.");
    return [];
  });
  const to = resolve(pages[from + 1].start!.item.before ?? {}, warnOfSection) ?? from + 1;
  return [...branches, { to, warn: warnOfSection }];
}

function nameOf({ ref, title }: Section): string {
  return `Section ${JSON.stringify(ref)}${title ? ` (${title.replace(/\s+/g, " ")})` : ""}`;
}

/** Redirects each exit that would close a loop, and returns the pages that each page leads to. */
function breakLoops(pages: Page[], exits: Exit[][]): Set<number>[] {
  const next = exits.map((own, from) => new Set(own.map(({ to }) => to).filter((to) => to > from)));
  function loops(from: number, to: number): boolean {
    const reached = new Set([to]);
    for (const page of reached) for (const each of next[page] ?? []) reached.add(each);
    return to === 0 || reached.has(from);
  }

  for (const [from, own] of exits.entries()) {
    const usual = own.at(-1)!;
    for (const exit of own.toReversed().filter(({ to }) => to <= from)) {
      if (loops(from, exit.to)) {
        const back = exit.to === 0 ? "the start" : `"${pages[exit.to].section.ref}"`;
        const onward = loops(from, from + 1) ? pages.length : from + 1;
        exit.to = exit === usual ? onward : usual.to;
        const instead = pages[exit.to] ? `"${pages[exit.to].section.ref}"` : "the end";
        exit.warn(`leads to ${instead} and not back to ${back}, because a form cannot loop.`);
      }
      next[from].add(exit.to);
    }
  }
  return next;
}

/** The sections with their jumps. Ours only go forward, so a section moves after all that lead to it. */
export function connect(pages: Page[], conversion: Conversion): Section[] {
  const exits = pages.map((_, from) => exitsOf(pages, from, conversion));
  const next = breakLoops(pages, exits);

  const order: number[] = [];
  const waiting = [...pages.keys()];
  while (waiting.length > 0) {
    const free = waiting.findIndex((page) => !waiting.some((other) => next[other].has(page)));
    order.push(...waiting.splice(free, 1));
  }

  const refOf = (page: number): string => pages[page]?.section.ref ?? "$end";
  return order.map((page, position) => {
    const { section } = pages[page];
    if (position > page)
      conversion.warn(`${nameOf(section)} is moved after those that lead to it.`);
    const usual = exits[page].at(-1)!.to;
    const needed = exits[page].slice(0, exits[page].findLastIndex(({ to }) => to !== usual) + 1);
    const jumps: Jump[] = needed.map((exit) => ({ if: exit.if, to: refOf(exit.to) }));
    if (usual !== (order[position + 1] ?? pages.length)) jumps.push({ to: refOf(usual) });
    return jumps.length > 0 ? { ...section, jumps } : section;
  });
}
