import { Warning } from "../../../staff/shared/StaffPage.tsx";
import { ConfirmDialog } from "../../../ui/index.ts";
import { useAt, useEditing } from "../../editor/context.ts";
import { useEditorTexts } from "../../editor/texts.ts";
import type { Placed } from "../../logic/scope.ts";
import { useSentences } from "../actions/sentences.ts";
import { dependentsOf } from "../model/dependents.ts";
import { stepsUnder } from "../model/edits.ts";
import { isMatching, safeguardOf } from "../model/outline.ts";
import { useWorkflowTexts } from "../texts.ts";

function Lines({ heading, lines }: { heading: string; lines: string[] }) {
  return (
    lines.length > 0 && (
      <>
        <h3 className="govuk-heading-s govuk-!-margin-bottom-1">{heading}</h3>
        <ul className="govuk-list govuk-list--bullet app-text">
          {lines.map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ul>
      </>
    )
  );
}

interface Props {
  item: Placed;
  onConfirm(): void;
  onCancel(): void;
}

/** Says what is lost with a step or a stage, and what would be left without it. */
export function ConfirmDelete({ item, ...dialog }: Props) {
  const t = useWorkflowTexts();
  const workflow = useAt([]);
  const say = useSentences(workflow);
  const going = stepsUnder(workflow, item).map(({ node }) => node);
  const refs = going.map(({ ref }) => ref);
  const { own, rules, steps } = dependentsOf(workflow, refs, useEditing().parts);
  const cautions = going.flatMap((step) => {
    const safeguard = safeguardOf(workflow, step);
    return safeguard ? [`${t.isSafeguard(say.title(step))} ${t.without[safeguard]}`] : [];
  });
  const { remove } = useEditorTexts();
  return (
    <ConfirmDialog
      warning
      title={t.deleteTitle(say.title(item.node))}
      confirm={cautions.length + rules.length + steps.length > 0 ? t.deleteAnyway : remove}
      {...dialog}
    >
      {cautions.map((caution, index) => (
        <Warning key={index}>{caution}</Warning>
      ))}
      {going.some(isMatching) && <Warning>{t.withoutMatching}</Warning>}
      <Lines
        heading={t.goesToo}
        lines={[
          ...(item.parent ? [] : going.map(say.title)),
          ...own.map(({ node }) => say.rule(node)),
        ]}
      />
      <Lines
        heading={t.needsIt}
        lines={[
          ...steps.map(({ node, why }) => t.why[why](say.title(node))),
          ...rules.map(({ node }) => say.rule(node)),
        ]}
      />
      <p>{t.deleteHelp}</p>
    </ConfirmDialog>
  );
}
