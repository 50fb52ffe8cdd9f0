import { useFormat } from "../../i18n/index.ts";
import { TextArea } from "../../ui/index.ts";
import { useTexts } from "../person/texts.ts";
import { Action, ReasonAction } from "../shared/Action.tsx";
import { StaffDeactivateDocument } from "../shared/shared.generated.ts";
import { Aside, Heading } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { Erase } from "./Erase.tsx";
import { PauseForSafety } from "./Fitness.tsx";
import { WithdrawConsent } from "./GuestHolds.tsx";
import { StaffSetLegalHoldDocument } from "./safety.generated.ts";
import { useSafetyTexts } from "./texts.ts";
import type { SafetyProps } from "./types.ts";

/** The gravest things that staff can do to a person, beside their page. */
export function SafetyCard({ person }: SafetyProps) {
  const t = useSafetyTexts();
  const { deactivate } = useTexts();
  const { id, name, staffActions } = person;
  const drawn = [
    "PAUSE_FOR_SAFETY",
    "WITHDRAW_CONSENT",
    "DEACTIVATE_PERSON",
    "SET_LEGAL_HOLD",
    "ERASE_PERSON",
  ];
  if (!staffActions.some((action) => drawn.includes(action))) return null;
  return (
    <div className="app-card">
      <Heading>{t.card}</Heading>
      <LegalHolds person={person} />
      <div className="staff-actions staff-stack">
        <PauseForSafety host={person} />
        <WithdrawConsent id={id} name={name} offered={staffActions.includes("WITHDRAW_CONSENT")} />
        <ReasonAction
          offered={staffActions.includes("DEACTIVATE_PERSON")}
          id={id}
          words={deactivate}
          caution={person.stays.totalCount > 0 && t.deactivatesHost}
          subject={name}
          warning
          operation={StaffDeactivateDocument}
        />
        <SetLegalHold person={person} />
        <Erase person={person} />
      </div>
    </div>
  );
}

function LegalHolds({ person }: SafetyProps) {
  const t = useSafetyTexts();
  const format = useFormat();
  return person.legalHolds.map((hold) => (
    <div key={hold.id} className="staff-quote staff-small app-text">
      <strong>{hold.releasedAt ? t.released : t.held}</strong>
      <div>{hold.reason}</div>
      <Aside>
        {format.date(hold.createdAt)} · {hold.actor?.name}
      </Aside>
      {hold.releasedAt && (
        <>
          <div>{hold.releaseReason}</div>
          <Aside>
            {format.date(hold.releasedAt)} · {hold.releaser?.name}
          </Aside>
        </>
      )}
    </div>
  ));
}

function SetLegalHold({ person: { id, name, staffActions, legalHolds } }: SafetyProps) {
  const t = useSafetyTexts();
  const s = useStaffTexts();
  const isHeld = legalHolds.some(({ releasedAt }) => !releasedAt);
  // One for each way, so that a colleague's change never turns an open dialog into its opposite.
  return [true, false].map((held) => (
    <Action
      key={`${held}`}
      offered={staffActions.includes("SET_LEGAL_HOLD") && held !== isHeld}
      words={held ? t.hold : t.release}
      subject={name}
      operation={StaffSetLegalHoldDocument}
      initial={{ reason: "" }}
      variables={({ reason }) => ({ input: { personId: id, held, reason } })}
    >
      {(bind) => <TextArea label={s.reason} hint={t.adminsOnly} rows={3} {...bind("reason")} />}
    </Action>
  ));
}
