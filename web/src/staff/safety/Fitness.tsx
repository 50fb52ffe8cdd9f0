import type { StaffAction, UnfitReason } from "../../api/index.ts";
import { ReasonAction } from "../shared/Action.tsx";
import { Aside } from "../shared/StaffPage.tsx";
import {
  StaffGrantExceptionDocument,
  StaffLiftSafetyPauseDocument,
  StaffPauseForSafetyDocument,
  type StaffFitnessFragment,
} from "./safety.generated.ts";
import { useSafetyTexts } from "./texts.ts";

type Props = { host: StaffFitnessFragment };

const excepted: UnfitReason[] = ["FAILED_CHECK", "WAIVED_CHECK", "WAIVED_APPLICATION"];

export function GrantException({
  task: { id, title, staffActions },
}: {
  task: { id: string; title: string; staffActions: StaffAction[] };
}) {
  const t = useSafetyTexts();
  return (
    <ReasonAction
      offered={staffActions.includes("GRANT_EXCEPTION")}
      id={id}
      words={t.exception}
      subject={title}
      field={t.whySafe}
      required
      warning
      operation={StaffGrantExceptionDocument}
    />
  );
}

export function PauseForSafety({ host, variant }: Props & { variant?: "secondary" }) {
  const t = useSafetyTexts();
  return (
    host.home && (
      <ReasonAction
        offered={host.staffActions.includes("PAUSE_FOR_SAFETY")}
        id={host.home.id}
        variant={variant}
        words={t.pause}
        subject={host.name}
        field={t.whatIsKnown}
        required
        warning
        operation={StaffPauseForSafetyDocument}
      />
    )
  );
}

function LiftPause({ host }: Props) {
  const t = useSafetyTexts();
  if (!host.home || !host.staffActions.includes("LIFT_SAFETY_PAUSE"))
    return <Aside>{t.adminLifts}</Aside>;
  return (
    <ReasonAction
      id={host.home.id}
      words={t.lift}
      subject={host.name}
      field={t.whySafe}
      required
      warning
      operation={StaffLiftSafetyPauseDocument}
    />
  );
}

/** Why a home may not take a guest, with what an admin can do about each reason. It draws nothing for a fit one. */
export function UnfitReasons({ host }: Props) {
  const t = useSafetyTexts();
  if (host.unfitReasons.length === 0) return null;
  return (
    <div className="app-card staff-unfit">
      <h2 className="govuk-heading-s">{t.unfit(host.name)}</h2>
      <ul className="govuk-list govuk-list--bullet">
        {host.unfitReasons.map(({ reason, title, task, member }) => (
          <li key={`${reason} ${task?.id} ${member?.id}`}>
            {task ? `${title}: ${task.title}` : title}
            {member && ` (${member.name})`}
            <div className="staff-small">
              {reason === "SAFETY_PAUSE" && <LiftPause host={host} />}
              {excepted.includes(reason) &&
                (task?.staffActions.includes("GRANT_EXCEPTION") ? (
                  <GrantException task={task} />
                ) : (
                  <Aside>{t.adminExcepts}</Aside>
                ))}
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
