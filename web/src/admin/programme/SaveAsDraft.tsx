import { useLocation } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { ProgramPartsDocument, SaveDraftDocument } from "../editor/editor.generated.ts";
import { useDraftTexts } from "./draftTexts.ts";
import { idOf, partIdOf } from "./parts.ts";

interface SaveAsDraftProps {
  definition: unknown;
  label: string;
  help?: string;
}

/** Makes a whole definition its part's draft, and goes on to the review. */
export function SaveAsDraft({ definition, label, help }: SaveAsDraftProps) {
  const t = useDraftTexts();
  const [, navigate] = useLocation();
  const { data } = useQuery(ProgramPartsDocument);
  const id = partIdOf(definition);
  const part = data?.programParts.find((each) => idOf(each) === idOf(id));
  return (
    <Action
      variant="secondary"
      busy={!data}
      caution={!!part?.hasDraft && t.replacesDraft}
      words={{ label, help, done: t.savedDraft }}
      operation={SaveDraftDocument}
      variables={() => ({ ...id, definition, revision: part?.revision })}
      onDone={() => navigate("/admin/drafts")}
    />
  );
}
