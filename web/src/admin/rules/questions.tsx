import { useMemo } from "react";
import { useAt, useEditing } from "../editor/context.ts";
import { SelectAt, type At } from "../editor/controls.tsx";
import type { Node, Path } from "../editor/model.ts";
import { scopeOfForm, useWording, type Readable, type Scope } from "../logic/index.ts";
import { formIn } from "../logic/scope.ts";
import { useRuleTexts } from "./texts.ts";

const isReadByRules = (field: Node) => field.reportOnly !== true;

/** The questions of the form whose code is at a path, as its draft has them. */
export function useQuestions(
  formAt: Path,
  offers: (field: Node) => boolean = isReadByRules,
): Scope {
  const { parts } = useEditing();
  const code = useAt(formAt);
  return useMemo(() => scopeOfForm(formIn(parts, code), { parts, offers }), [parts, code, offers]);
}

interface QuestionProps extends At {
  scope: Scope;
  fits?(question: Readable): boolean;
  /** What it means to choose none. */
  none?: string;
}

export function QuestionAt({ scope, fits = () => true, none, ...at }: QuestionProps) {
  const t = useRuleTexts();
  const { text } = useWording();
  const chosen = useAt(at.path);
  const options = scope
    .filter((each) => each.ref === chosen || (!each.isUnlisted && fits(each)))
    .map(({ ref, title }) => ({ value: ref, label: text(title) }));
  const isGone = typeof chosen === "string" && !options.some(({ value }) => value === chosen);
  return (
    <SelectAt
      {...at}
      options={[
        { value: "", label: none ?? t.chooseQuestion },
        ...(isGone ? [{ value: chosen, label: t.goneQuestion }] : []),
        ...options,
      ]}
    />
  );
}

export function FormAt(at: At) {
  const t = useRuleTexts();
  const forms = useEditing()
    .parts.filter(({ kind }) => kind === "FORM")
    .map(({ key, title }) => ({ value: key, label: title ?? key }));
  return <SelectAt {...at} options={[{ value: "", label: t.chooseForm }, ...forms]} />;
}
