import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded } from "../../ui/index.ts";
import { DryRun } from "./DryRun.tsx";
import { Move } from "./Move.tsx";
import { AdminWorkflowDocument } from "./programme.generated.ts";
import { useProgrammeTexts } from "./texts.ts";
import { VersionPage } from "./VersionPage.tsx";

export default function WorkflowVersion() {
  const t = useProgrammeTexts();
  const { id } = useParams<{ id: string }>();
  return (
    <Loaded page query={useQuery(AdminWorkflowDocument, { id })} pick={(data) => data.version}>
      {({ role, status, definition }) => (
        <VersionPage
          {...{ id, definition }}
          title={t.workflowOf[role]!}
          trial={[t.dryRun, <DryRun definition={definition} />]}
          move={status === "AVAILABLE" && <Move workflowId={id} />}
        />
      )}
    </Loaded>
  );
}
