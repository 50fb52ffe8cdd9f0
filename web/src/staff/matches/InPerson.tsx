import type { LineToSign } from "../../forms/DocumentView.tsx";
import {
  StaffRecordAcceptDocument,
  StaffRecordConfirmDocument,
  StaffRecordNoDocument,
} from "../assist/assist.generated.ts";
import { Signing } from "../assist/Signing.tsx";
import { useAssistTexts } from "../assist/texts.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, Heading } from "../shared/StaffPage.tsx";
import type { Match } from "./types.ts";

/** What staff can record for one side, who has no sign-in or has allowed it. */
export function InPerson({ match, side }: { match: Match; side: "guest" | "host" }) {
  const t = useAssistTexts();
  const person = match[side];
  const actions = side === "guest" ? match.guestActions : match.hostActions;
  if (!person || actions.length === 0) return null;
  const task = match.tasks.find((one) => one.kind === "AGREEMENT" && one.personId === person.id);
  const answers = [
    ["ACCEPT", t.accept, StaffRecordAcceptDocument],
    ["CONFIRM", t.confirm, StaffRecordConfirmDocument],
    ["CANCEL_MATCH", t.no, StaffRecordNoDocument],
  ] as const;
  return (
    <>
      <Heading>{t.inPerson(person.name)}</Heading>
      <Actions spaced>
        {actions.includes("SIGN_AGREEMENT") && task && match.agreement && (
          <Signing
            taskId={task.id}
            revision={match.agreement.revision}
            lines={task.linesToSign as LineToSign[]}
            signer={person.name}
            caution={t.paperRevision}
          />
        )}
        {answers.map(([action, words, operation]) => (
          <Action<unknown, { matchId: string; personId: string }>
            key={action}
            {...{ words, operation }}
            offered={actions.includes(action)}
            variant={action === "CANCEL_MATCH" ? "link" : "secondary"}
            warning={action === "CANCEL_MATCH"}
            subject={person.name}
            variables={() => ({ matchId: match.id, personId: person.id })}
          />
        ))}
      </Actions>
    </>
  );
}
