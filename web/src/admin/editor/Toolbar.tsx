import { useLocation } from "wouter";
import { useFormat } from "../../i18n/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { Warning } from "../../staff/shared/StaffPage.tsx";
import { Button, ButtonGroup, ErrorText, Notification } from "../../ui/index.ts";
import { useDraftState, useEditing } from "./context.ts";
import { DiscardDraftDocument } from "./editor.generated.ts";
import { useEditorTexts } from "./texts.ts";

function Conflict({ name }: { name: unknown }) {
  const t = useEditorTexts();
  const { draft } = useEditing();
  return (
    <div role="alert">
      <Notification title={t.conflict}>
        <p>
          {typeof name === "string" && t.conflictBy(name)} {t.conflictHelp}
        </p>
        <ButtonGroup>
          <Button onClick={() => draft.reload()}>{t.takeTheirs}</Button>
          <Button variant="warning" onClick={() => draft.reload(true)}>
            {t.keepMine}
          </Button>
        </ButtonGroup>
      </Notification>
    </div>
  );
}

/** Undo, whether the draft is saved, and the ways to end it. */
export function Toolbar() {
  const t = useEditorTexts();
  const format = useFormat();
  const [, navigate] = useLocation();
  const { draft } = useEditing();
  const { part, error, past, future } = useDraftState((state) => state);
  const { kind, key, revision, editorName, editedAt } = part;
  const saved = editedAt ? t.saved(editorName ?? "–", format.dateTime(editedAt)) : t.unchanged;

  async function publish() {
    if (await draft.save()) navigate("/admin/drafts");
  }

  return (
    <>
      <div className="editor-toolbar">
        <Button variant="link" pending={past.length === 0} onClick={() => draft.undo()}>
          {t.undo}
        </Button>
        <Button variant="link" pending={future.length === 0} onClick={() => draft.redo()}>
          {t.redo}
        </Button>
        <span className="editor-toolbar__state">
          <span role="status" className="editor-toolbar__failure">
            {error && t.notSaved}{" "}
            {error && error.code !== "CONFLICT" && <ErrorText error={error} />}
          </span>
          {!error && (draft.isSaved ? saved : t.saving)}
        </span>
        <Action
          offered={part.hasDraft}
          warning
          words={{
            label: t.discard,
            help: kind === "MATCH_RULES" ? t.discardMatchingHelp : t.discardHelp,
            done: t.discarded,
          }}
          operation={DiscardDraftDocument}
          variables={() => ({ kind, key, revision })}
          onDone={() => (part.version ? draft.reload() : navigate("/admin/programme"))}
        />
        <Button onClick={publish}>{t.publish}</Button>
      </div>
      {error?.code === "CONFLICT" && <Conflict name={error.details.editorName} />}
      {part.isBehind && <Warning>{t.behind}</Warning>}
    </>
  );
}
