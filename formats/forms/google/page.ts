// The list FB_PUBLIC_LOAD_DATA_ of a form's public page. Google does not document it, so every
// position that is relied on is named here, and one of another type stops the conversion.
import { z } from "zod";
import { listOf, optional, text } from "../source.ts";
import type { ChoiceQuestion, GoogleForm, Item, Question, Rule, Target } from "./api.ts";

type Positions = Record<string, [index: number, schema: z.ZodType]>;
type Named<P extends Positions> = { [Name in keyof P]: z.output<P[Name][1]> };

/** Reads a list as an object, by the position of each part. */
function positions<P extends Positions>(parts: P): z.ZodType<Named<P>> {
  const entries = Object.entries(parts);
  return z
    .array(z.unknown(), "expected a list, as in the data of a Google Forms page")
    .transform((list) => Object.fromEntries(entries.map(([, [index]]) => [index, list[index]])))
    .pipe(z.object(Object.fromEntries(entries.map(([, part]) => part))))
    .transform(
      (read) => Object.fromEntries(entries.map(([name, [at]]) => [name, read[at]])) as Named<P>,
    );
}

const present = z.unknown().optional();
const flag = optional(z.union([z.boolean(), z.number()])).transform(Boolean);
const flags = listOf(flag);
const number = optional(z.number());
const html = optional(positions({ html: [1, text] })).catch(undefined);

// The API gives the same ids in hexadecimal, so a question has one ref whichever way it comes.
const hex = (id: number): string => id.toString(16).padStart(8, "0");
const id = z.int().transform(hex);

const actions: Record<number, string> = {
  [-1]: "RESTART_FORM",
  [-2]: "NEXT_SECTION",
  [-3]: "SUBMIT_FORM",
};
const target = number.transform((to): Target => {
  if (to === undefined) return {};
  return to in actions ? { goToAction: actions[to] } : { goToSectionId: hex(to) };
});

// A rule that takes no values may have its message in their place.
const rule = positions({
  code: [1, z.number()],
  values: [2, optional(z.union([z.array(text), z.string()]))],
  message: [3, text],
}).transform(({ code, values = [], message }): Rule => {
  if (typeof values === "string") return { code, values: [], message: values };
  return { code, values: values.map((value) => value ?? ""), message };
});

const option = positions({
  value: [0, text],
  to: [2, target],
  isOther: [4, flag],
  image: [5, present],
}).transform(({ to, ...rest }) => ({ ...rest, ...to }));

const entry = positions({
  id: [0, id],
  options: [1, listOf(option)],
  required: [2, flag],
  labels: [3, listOf(text)],
  rules: [4, listOf(rule)],
  time: [6, flags],
  date: [7, flags],
  shuffle: [8, flag],
  multiple: [11, flags],
});

const item = positions({
  id: [0, id],
  title: [1, text],
  description: [2, text],
  type: [3, z.number()],
  entries: [4, listOf(entry)],
  before: [5, target],
  shuffleRows: [7, flag],
  gridRules: [8, listOf(rule)],
  image: [9, present],
  richTitle: [11, html],
  richDescription: [12, html],
});

type Entry = z.output<typeof entry>;

function choice(type: string, { options, shuffle }: Entry): ChoiceQuestion {
  return { type, options, shuffle };
}

function scale({ options, labels: [lowLabel, highLabel] }: Entry): Question {
  const [low, high] = [options[0], options.at(-1)].map((each) => Number(each?.value));
  return low < high ? { scaleQuestion: { low, high, lowLabel, highLabel } } : {};
}

const questions: Record<number, (entry: Entry) => Question> = {
  0: () => ({ textQuestion: {} }),
  1: () => ({ textQuestion: { paragraph: true } }),
  2: (entry) => ({ choiceQuestion: choice("RADIO", entry) }),
  3: (entry) => ({ choiceQuestion: choice("DROP_DOWN", entry) }),
  4: (entry) => ({ choiceQuestion: choice("CHECKBOX", entry) }),
  5: scale,
  9: ({ date: [includeTime, includeYear] }) => ({ dateQuestion: { includeTime, includeYear } }),
  10: ({ time: [duration] }) => ({ timeQuestion: { duration } }),
  13: () => ({ fileUploadQuestion: {} }),
  18: scale, // a rating
};
const GRID = 7;
const others: Record<number, string> = {
  6: "textItem",
  8: "pageBreakItem",
  11: "imageItem",
  12: "videoItem",
};

/** The plain text, followed by the address of each link that only the formatted text has. */
function withLinks(plain: string | undefined, rich?: { html?: string }): string | undefined {
  const links = [...(rich?.html ?? "").matchAll(/<a\s[^<>]*?href="([^"]+)"/g)]
    .map(([, href]) => href.replaceAll("&amp;", "&"))
    .filter((href) => !plain?.includes(href.replace(/^\w+:(\/\/)?|\/$/g, "")));
  return [plain, ...new Set(links.map((href) => `(${href})`))].join(" ").trim() || undefined;
}

function asItem(source: z.output<typeof item>): Item {
  const { type, entries, image } = source;
  const [first] = entries;
  const base = {
    itemId: source.id,
    title: withLinks(source.title, source.richTitle),
    description: withLinks(source.description, source.richDescription),
  };
  if (type in others) return { ...base, [others[type]]: {}, before: source.before };
  if (!first) return base;
  if (type !== GRID) {
    const { id: questionId, required, rules } = first;
    const question = { questionId, required, ...questions[type]?.(first) };
    return { ...base, rules, questionItem: { question, image } };
  }
  const rows = entries.map(({ id: questionId, required, labels: [title] }) => ({
    questionId,
    required,
    rowQuestion: { title },
  }));
  const columns = choice(first.multiple[0] ? "CHECKBOX" : "RADIO", first);
  const grid = { columns, shuffleQuestions: source.shuffleRows };
  return { ...base, rules: source.gridRules, questionGroupItem: { questions: rows, grid, image } };
}

const form = positions({
  description: [0, text],
  items: [1, listOf(item).refine((items) => items.length > 0, "the form has no questions")],
  closing: [2, optional(positions({ message: [0, text] }))],
  title: [8, text],
  settings: [10, optional(positions({ shuffled: [2, flag], emails: [6, number] }))],
  quiz: [16, optional(positions({ isQuiz: [2, flag] }))],
  richDescription: [24, html],
});

export const pageForm: z.ZodType<GoogleForm> = positions({
  form: [1, form],
  documentTitle: [3, text],
}).transform(({ form, documentTitle }) => ({
  info: {
    title: form.title,
    documentTitle,
    description: withLinks(form.description, form.richDescription),
  },
  settings: {
    emailCollectionType: { 2: "VERIFIED", 3: "RESPONDER_INPUT" }[form.settings?.emails ?? 1],
    quizSettings: form.quiz,
  },
  items: form.items.map(asItem),
  confirmation: form.closing?.message,
  shuffled: form.settings?.shuffled,
}));
