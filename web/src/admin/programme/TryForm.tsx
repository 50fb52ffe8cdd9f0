import { FormPreview } from "../../forms/FormPreview.tsx";
import { useProgrammeTexts } from "./texts.ts";

export function TryForm({ definition }: { definition: unknown }) {
  return (
    <div className="govuk-grid-row">
      <div className="govuk-grid-column-two-thirds">
        <p className="app-muted">{useProgrammeTexts().tryHelp}</p>
        <FormPreview definition={definition} />
      </div>
    </div>
  );
}
