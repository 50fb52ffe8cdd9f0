// Menus of the programme's forms, and of their questions, by title.
import type { Option } from "../../../ui/index.ts";
import { byLabel, excerpt } from "../../../staff/shared/values.ts";
import { useAt, useEditing } from "../../editor/context.ts";
import { asNode } from "../../editor/model.ts";
import { useWording } from "../../logic/index.ts";
import { formIn, nodesOf } from "../../logic/scope.ts";
import { PickAt, type PickProps } from "../controls.tsx";
import { sortOf, stepsBefore, type Step } from "../model/outline.ts";
import { useStepTexts } from "./texts.ts";

type Props = Omit<PickProps, "options">;

export function useForms(): Option[] {
  const t = useStepTexts();
  const { text } = useWording();
  return useEditing()
    .parts.filter(({ kind, isInUse, hasDraft }) => kind === "FORM" && (isInUse || hasDraft))
    .map(({ key, definition, version }) => {
      const title = text(asNode(definition).title) || key;
      return { value: key, label: version ? title : t.unpublished(title) };
    })
    .sort(byLabel);
}

/** A form that the person fills in before this step. */
export function SourceAt({ step, ...pick }: Props & { step: Step }) {
  const chosen = useAt(pick.path);
  const codes = stepsBefore(useAt([]), step)
    .filter(({ node }) => sortOf(node) === "form")
    .map(({ node }) => node.form);
  const t = useStepTexts();
  const options = useForms().filter(({ value }) => value === chosen || codes.includes(value));
  const isLate = chosen !== undefined && !codes.includes(chosen);
  return (
    <>
      <PickAt {...pick} hint={t.sourceHint} options={options} />
      {isLate && <p className="govuk-error-message">{t.sourceIsLate}</p>}
    </>
  );
}

interface QuestionProps extends Props {
  form: unknown;
  type: string;
  /** The repeat that the question is in. */
  within?: unknown;
}

export function QuestionAt({ form, type, within, ...pick }: QuestionProps) {
  const t = useStepTexts();
  const { text } = useWording();
  const options = nodesOf(formIn(useEditing().parts, form))
    .filter(({ node, parent }) => parent && node.type === type && !node.reportOnly)
    .filter(({ parent }) => (parent!.parent ? parent!.node.ref : undefined) === within)
    .map(({ node }) => ({ value: String(node.ref), label: excerpt(text(node.title), 90) }));
  return (
    <PickAt {...pick} hint={options.length > 0 ? pick.hint : t.noQuestion} options={options} />
  );
}
