import { classes } from "../ui/index.ts";
import type { Draft } from "./draft.ts";
import { useFormTexts } from "./texts.ts";

/** Always in view. Only a failure is announced, or a screen reader would talk over every word typed. */
export function SaveState({ draft }: { draft: Draft }) {
  const t = useFormTexts();
  const failure = draft.interruption ? t.offline : draft.refusals.size > 0 ? t.refused : undefined;
  const isInvalid = draft.evaluation.problems.some(({ code }) => code !== "REQUIRED");
  const saved = isInvalid ? t.savedInvalid : t.saved;
  if (draft.isUnkept && !failure)
    return (
      <p role="status" className="app-muted">
        {t.unkept}
      </p>
    );
  return (
    <p className={classes("app-save-state", failure && "app-save-state--failed")}>
      <span role="status">{failure}</span>
      {!failure && (draft.isSaving ? t.saving : draft.hasSaved ? saved : t.autosave)}
    </p>
  );
}
