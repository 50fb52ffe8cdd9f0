import { answerTo, type FormDefinition } from "../../forms/definition.ts";

export interface Profile {
  answers: unknown;
  form?: { localizedDefinition: unknown } | null;
}

/** What heads a shared profile, whatever its form: the first short answer, and the last long one. */
export function headline({ answers, form }: Profile): { name?: string; introduction?: string } {
  const { sections = [] } = (form?.localizedDefinition ?? {}) as Partial<FormDefinition>;
  const texts = (type: string) =>
    sections
      .flatMap(({ fields }) => fields)
      .filter((field) => field.type === type)
      .map(({ ref }) => answerTo(answers, ref))
      .filter((value) => typeof value === "string");
  return { name: texts("short_text")[0], introduction: texts("long_text").at(-1) };
}
