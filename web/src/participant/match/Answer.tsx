import { useState } from "react";
import { useLocation } from "wouter";
import { useViewer } from "../../session/session.ts";
import { Button, ButtonGroup, ButtonLink, ErrorSummary, useCommonTexts } from "../../ui/index.ts";
import { ReasonDialog } from "../ReasonDialog.tsx";
import { useAction } from "../useAction.ts";
import {
  AcceptOwnMatchDocument,
  CancelOwnMatchDocument,
  ConfirmOwnMatchDocument,
  RestartOwnMatchingDocument,
  type OwnMatchFragment,
} from "./match.generated.ts";
import { useMatchTexts } from "./texts.ts";

interface BackOutProps {
  match: OwnMatchFragment;
  label: string;
  variant: "link" | "secondary";
}

export function BackOut({ match, label, variant }: BackOutProps) {
  const t = useMatchTexts();
  const [, navigate] = useLocation();
  const cancel = useAction(CancelOwnMatchDocument);
  const [isAsking, setAsking] = useState(false);
  if (!match.actions.includes("CANCEL_MATCH")) return null;

  async function stop(reason: string | null) {
    // The task that this page may belong to does not outlast the match.
    if (await cancel.run({ matchId: match.id, reason }))
      navigate(`/matches/${match.id}`, { replace: true });
  }
  return (
    <>
      <Button variant={variant} onClick={() => setAsking(true)}>
        {label}
      </Button>
      {isAsking && (
        <ReasonDialog
          title={t.backOutTitle}
          confirm={t.backOutYes}
          mutation={cancel}
          onConfirm={stop}
          onCancel={() => setAsking(false)}
        >
          <p>{t.backOutHelp}</p>
        </ReasonDialog>
      )}
    </>
  );
}

/** The one thing to do next, if the turn is the reader's. */
export function Answer({ match }: { match: OwnMatchFragment }) {
  const t = useMatchTexts();
  const [, navigate] = useLocation();
  const common = useCommonTexts();
  const { id: personId } = useViewer();
  const accept = useAction(AcceptOwnMatchDocument);
  const confirm = useAction(ConfirmOwnMatchDocument);
  const restart = useAction(RestartOwnMatchingDocument);
  const { actions } = match;
  const yes = actions.includes("ACCEPT")
    ? { ...accept, label: t.accept }
    : actions.includes("CONFIRM") && { ...confirm, label: t.confirm };
  const elsewhere = match.tasks.find(
    ({ kind, waitingOn }) => waitingOn && kind !== "MATCH" && kind !== "AGREEMENT",
  );

  return (
    <>
      <ErrorSummary error={accept.error ?? confirm.error ?? restart.error} />
      {yes ? (
        <ButtonGroup>
          <Button pending={yes.pending} onClick={() => yes.run({ matchId: match.id })}>
            {yes.label}
          </Button>
          <BackOut match={match} variant="secondary" label={t.decline} />
        </ButtonGroup>
      ) : actions.includes("RESTART_MATCHING") ? (
        <Button
          pending={restart.pending}
          onClick={async () => (await restart.run({ personId })) && navigate("/")}
        >
          {t.restart}
        </Button>
      ) : !match.live ? (
        <ButtonLink href="/">{common.goHome}</ButtonLink>
      ) : (
        elsewhere && (
          <ButtonLink
            href={`/tasks/${elsewhere.id}`}
            variant={elsewhere.waitingOn === "PARTICIPANT" ? "primary" : "secondary"}
          >
            {elsewhere.title}
          </ButtonLink>
        )
      )}
    </>
  );
}
