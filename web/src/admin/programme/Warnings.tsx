import { Notification } from "../../ui/index.ts";
import { asNode } from "../editor/model.ts";
import { ListGap } from "../lists/ListGap.tsx";
import { useDraftTexts } from "./draftTexts.ts";
import { useNames } from "./parts.ts";

/** A warning that has no words here brings its own, as `message`. */
export function Warnings({ warnings }: { warnings: { code: string; details: unknown }[] }) {
  const t = useDraftTexts();
  const names = useNames();
  if (warnings.length === 0) return null;
  return (
    <Notification title={t.warnings}>
      {warnings.map(({ code, details }, index) => (
        <p key={index}>
          {code === "workflow_reads" ? (
            t.workflowReads(names.part({ kind: "WORKFLOW", key: String(asNode(details).role) }))
          ) : code === "no_questions" ? (
            t.noQuestions(names.item(details))
          ) : code === "list_gap" ? (
            <ListGap gap={details} />
          ) : (
            names.text(asNode(details).message)
          )}
        </p>
      ))}
    </Notification>
  );
}
