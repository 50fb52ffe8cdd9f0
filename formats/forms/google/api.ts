// A form as the Google Forms API returns it. The public page is read into the same shape.
import { z } from "zod";
import { listOf, optional, text as anyText } from "../source.ts";

/** As `optional`, and the key may be left out of the type too. */
function maybe<T extends z.ZodType>(schema: T): z.ZodOptional<z.ZodType<z.output<T> | undefined>> {
  return optional(schema).optional();
}

const text = maybe(anyText);
const flag = maybe(z.boolean());
const whole = maybe(z.int());
const present = z.unknown().optional();

const option = z.object({
  value: text,
  isOther: flag,
  image: present,
  goToAction: text,
  goToSectionId: text,
});
const choiceQuestion = z.object({ type: text, options: listOf(option), shuffle: flag });

const question = z.object({
  questionId: text,
  required: flag,
  grading: present,
  textQuestion: maybe(z.object({ paragraph: flag })),
  choiceQuestion: maybe(choiceQuestion),
  scaleQuestion: maybe(z.object({ low: whole, high: z.int(), lowLabel: text, highLabel: text })),
  ratingQuestion: maybe(z.object({ ratingScaleLevel: z.int() })),
  dateQuestion: maybe(z.object({ includeTime: flag, includeYear: flag })),
  timeQuestion: maybe(z.object({ duration: flag })),
  fileUploadQuestion: maybe(
    z.object({ types: maybe(z.array(z.string())), maxFiles: whole, maxFileSize: text }),
  ),
  rowQuestion: maybe(z.object({ title: text })),
});

const item = z.object({
  itemId: text,
  title: text,
  description: text,
  questionItem: maybe(z.object({ question, image: present })),
  questionGroupItem: maybe(
    z.object({
      questions: listOf(question),
      grid: z.object({ columns: choiceQuestion, shuffleQuestions: flag }),
      image: present,
    }),
  ),
  pageBreakItem: present,
  textItem: present,
  imageItem: present,
  videoItem: present,
});

export const apiForm = z.object({
  info: z.object({ title: text, documentTitle: text, description: text }),
  settings: maybe(
    z.object({ emailCollectionType: text, quizSettings: maybe(z.object({ isQuiz: flag })) }),
  ),
  items: z.array(item, "the form has no questions").min(1, "the form has no questions"),
});

export type Option = z.output<typeof option>;
export type ChoiceQuestion = z.output<typeof choiceQuestion>;
export type Question = z.output<typeof question>;
export type Target = Pick<Option, "goToAction" | "goToSectionId">;

/** A "response validation", by Google's number for it. */
export interface Rule {
  code: number;
  values: string[];
  message?: string;
}

/** With what only the public page tells. */
export interface Item extends z.output<typeof item> {
  rules?: Rule[];
  /** On a page break: where the section before it leads. */
  before?: Target;
}

export interface GoogleForm extends z.output<typeof apiForm> {
  items: Item[];
  confirmation?: string;
  shuffled?: boolean;
}
