/** The parts of a `localizedDefinition` that drawing needs. Conditions are the API's to judge. */
export interface FormDefinition {
  title: string;
  description?: string;
  startMessage?: string;
  submitMessage?: string;
  linear?: boolean;
  markdown?: boolean;
  sections: FormSection[];
}

export interface FormSection {
  ref: string;
  title?: string;
  description?: string;
  fields: FormField[];
}

export type FieldType =
  | "short_text"
  | "long_text"
  | "number"
  | "money"
  | "scale"
  | "date"
  | "time"
  | "email"
  | "phone"
  | "url"
  | "ssn"
  | "yes_no"
  | "consent"
  | "choice"
  | "address"
  | "file"
  | "signature"
  | "repeat"
  | "calculated"
  | "statement";

export interface FormField {
  ref: string;
  type: FieldType;
  title: string;
  description?: string;
  visibleIf?: unknown;
  default?: unknown;
  prefill?: { person?: string };
  min?: number | string;
  max?: number | string;
  maxLength?: number;
  integer?: boolean;
  labels?: { min?: string; mid?: string; max?: string };
  choices?: { value: string; label: string }[];
  multiple?: boolean;
  allowOther?: boolean;
  narrowBy?: unknown;
  /** The ref of the statement that heads its grid. */
  grid?: string;
  accept?: string[];
  fields?: FormField[];
  itemTitle?: string;
  /** The type of a calculated value. */
  as?: FieldType;
  display?: boolean;
}

export type Answers = Record<string, unknown>;

export interface Problem {
  path: string;
  code: string;
  message: string;
}

export interface FileInfo {
  id: string;
  name: string;
  size: number;
  url?: string;
}

/** What the API makes of some answers: a `FormResponse` or a `FormPreview`. */
export interface Evaluation {
  answers: unknown;
  visibleFields: string[];
  hiddenPaths: string[];
  requiredPaths: string[];
  readOnlyFields: string[];
  lockedSections: string[];
  quotedTexts: unknown;
  offeredChoices: unknown;
  problems: Problem[];
  progress: { ref: string; visible: boolean; complete: boolean; answered: number; total: number }[];
  revision?: number;
  files?: FileInfo[];
}

// A draft keeps an invalid value as it was sent, so any answer may have any shape.
export const asObject = (value: unknown): Answers =>
  value && typeof value === "object" && !Array.isArray(value) ? (value as Answers) : {};
export const asList = (value: unknown): unknown[] => (value == null ? [] : [value].flat());
export const asText = (value: unknown): string =>
  value == null ? "" : typeof value === "object" ? JSON.stringify(value) : String(value);

/** A ref may be any text, such as `constructor`. */
export const answerTo = (answers: unknown, ref: string): unknown =>
  Object.hasOwn(asObject(answers), ref) ? asObject(answers)[ref] : undefined;

export const cellPath = (repeat: FormField, row: number, cell: FormField): string =>
  `${repeat.ref}[${row}].${cell.ref}`;

/** A field, section or form with the texts in which the API has quoted answers. A form's path is empty. */
export const withQuotes = <Part extends object>(
  part: Part,
  path: string,
  quotedTexts: unknown,
): Part => ({
  ...part,
  ...asObject(answerTo(quotedTexts, path)),
});

/** The section and the question that a path names. There is none for a rule about the whole form. */
export function locate(
  { sections }: FormDefinition,
  path: string,
): { section: FormSection; field: FormField; row?: number } | undefined {
  for (const section of sections) {
    for (const field of section.fields) {
      if (field.ref === path) return { section, field };
      if (!field.fields || !path.startsWith(`${field.ref}[`)) continue;
      const row = parseInt(path.slice(field.ref.length + 1));
      const cell = field.fields.find((cell) => cellPath(field, row, cell) === path);
      if (cell) return { section, field: cell, row };
    }
  }
}

export const fieldId = (path: string): string => `q-${encodeURIComponent(path)}`;
