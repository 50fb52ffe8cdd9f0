import type { StaffAction } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { TextField } from "../../ui/index.ts";
import { Action } from "./Action.tsx";
import { ColleagueSelect } from "./colleagues.tsx";
import {
  StaffAssignDocument,
  StaffClaimDocument,
  StaffResendDocument,
  StaffRevokeDocument,
} from "./shared.generated.ts";
import { useStaffTexts } from "./texts.ts";

const useTexts = defineTexts({
  en: {
    assign: { label: "Assign a coordinator", done: "The coordinator is assigned." },
    claim: {
      label: "Claim",
      help: "You become this host's coordinator.",
      done: "You are now their coordinator.",
    },
    resend: {
      label: "Resend invitation",
      help: "They get a new link, and the old one stops working.",
      done: "The invitation is on its way.",
    },
    revoke: {
      label: "Revoke invitation",
      help: "Their link stops working. You can invite them again later.",
      done: "The invitation is revoked.",
    },
  },
  es: {
    assign: { label: "Asignar coordinación", done: "Se asignó la coordinación." },
    claim: {
      label: "Tomar",
      help: "Pasarás a coordinar a este anfitrión.",
      done: "Ahora coordinas a esta persona.",
    },
    resend: {
      label: "Reenviar invitación",
      help: "Recibirá un enlace nuevo y el anterior dejará de funcionar.",
      done: "La invitación va en camino.",
    },
    revoke: {
      label: "Revocar invitación",
      help: "Su enlace dejará de funcionar. Podrás invitarle de nuevo.",
      done: "Se revocó la invitación.",
    },
  },
});

interface Props {
  person: { id: string; name: string; staffActions: StaffAction[] };
}

function ColleagueField(field: { value: string; onChange(value: string): void }) {
  const s = useStaffTexts();
  return (
    <ColleagueSelect label={s.coordinator} options={[{ value: "", label: s.choose }]} {...field} />
  );
}

export function AssignCoordinator({
  personIds,
  ...action
}: {
  personIds: string[];
  onDone?(): void;
}) {
  const s = useStaffTexts();
  return (
    <Action
      {...action}
      words={useTexts().assign}
      operation={StaffAssignDocument}
      initial={{ coordinatorId: "", reason: "" }}
      needs={["coordinatorId"]}
      variables={(values) => ({ personIds, ...values })}
    >
      {(bind) => (
        <>
          <ColleagueField {...bind("coordinatorId")} />
          <TextField label={s.reason} optional {...bind("reason")} />
        </>
      )}
    </Action>
  );
}

export function Claim({ person: { id, name, staffActions } }: Props) {
  const t = useTexts();
  return (
    staffActions.includes("CLAIM_HOST") && (
      <Action
        words={t.claim}
        subject={name}
        operation={StaffClaimDocument}
        variables={() => ({ id })}
      />
    )
  );
}

export function InvitationActions({ person: { id, name, staffActions } }: Props) {
  const t = useTexts();
  const common = { subject: name, variables: () => ({ id }) };
  return (
    <>
      {staffActions.includes("RESEND_INVITATION") && (
        <Action {...common} words={t.resend} operation={StaffResendDocument} />
      )}
      {staffActions.includes("REVOKE_INVITATION") && (
        <Action {...common} words={t.revoke} warning operation={StaffRevokeDocument} />
      )}
    </>
  );
}
