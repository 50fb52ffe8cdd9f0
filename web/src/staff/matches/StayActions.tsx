import type { ExitDestination, ExitReason } from "../../api/index.ts";
import { Checkbox, Select, TextArea, TextField } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Warning } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { given, optionsOf, type Bind } from "../shared/values.ts";
import {
  StaffEndStayDocument,
  StaffExtendStayDocument,
  StaffStartStayDocument,
} from "./matches.generated.ts";
import type { Match } from "./types.ts";
import { useTexts } from "./texts.ts";

export function StayActions({ match: { id: matchId, stay, actions } }: { match: Match }) {
  const t = useTexts();
  const s = useStaffTexts();
  return (
    <>
      {actions.includes("START_STAY") && (
        <Action
          variant="primary"
          words={t.start}
          operation={StaffStartStayDocument}
          initial={{ startedOn: "" }}
          variables={({ startedOn }) => ({ input: { matchId, startedOn: given(startedOn) } })}
        >
          {(bind) => (
            <TextField
              label={t.startedOn}
              type="date"
              width={10}
              hint={s.today}
              optional
              {...bind("startedOn")}
            />
          )}
        </Action>
      )}
      {actions.includes("EXTEND_STAY") && (
        <Action
          variant="secondary"
          words={t.extend}
          operation={StaffExtendStayDocument}
          needs={["plannedEndOn"]}
          initial={{ plannedEndOn: stay?.plannedEndOn ?? "", reason: "" }}
          variables={(values) => ({ input: { matchId, ...values } })}
        >
          {(bind) => (
            <>
              <TextField label={t.lastDay} type="date" width={10} {...bind("plannedEndOn")} />
              <TextArea label={s.reason} rows={3} optional {...bind("reason")} />
            </>
          )}
        </Action>
      )}
      {actions.includes("END_STAY") && <EndStay matchId={matchId} />}
      {actions.includes("END_STAY") && <MoveOut matchId={matchId} />}
    </>
  );
}

/** Ends a stay today, with the choices that suit a guest who must leave in a hurry. */
export function MoveOut({ matchId }: { matchId: string }) {
  const t = useTexts();
  const s = useStaffTexts();
  const tick = ({ value, onChange }: ReturnType<Bind<string>>) => ({
    checked: !!value,
    onChange: (checked: boolean) => onChange(checked ? "yes" : ""),
  });
  return (
    <Action
      variant="secondary"
      warning
      words={t.moveOut}
      operation={StaffEndStayDocument}
      needs={["reason", "destination"]}
      initial={{ reason: "", destination: "", remark: "", findAnotherHost: "yes", tellHost: "" }}
      variables={({ reason, destination, remark, findAnotherHost, tellHost }) => ({
        input: {
          matchId,
          remark,
          reason: reason as ExitReason,
          destination: destination as ExitDestination,
          findAnotherHost: !!findAnotherHost,
          tellHost: !!tellHost,
        },
      })}
    >
      {(bind) => (
        <>
          <Select
            label={s.reason}
            hint={t.safetyPauses}
            options={optionsOf({ "": s.choose, ...t.exitReasons })}
            {...bind("reason")}
          />
          <Select
            label={t.sleepsTonight}
            options={optionsOf({ "": s.choose, ...s.destinations })}
            {...bind("destination")}
          />
          <div className="govuk-form-group">
            <Checkbox label={t.findAnotherHost} {...tick(bind("findAnotherHost"))} />
            <Checkbox label={t.tellHost} hint={t.tellHostHint} {...tick(bind("tellHost"))} />
          </div>
          <TextArea label={t.remark} hint={s.staffOnly} rows={2} optional {...bind("remark")} />
        </>
      )}
    </Action>
  );
}

export function EndStay({ matchId }: { matchId: string }) {
  const t = useTexts();
  const s = useStaffTexts();
  return (
    <Action
      variant="secondary"
      warning
      words={t.end}
      operation={StaffEndStayDocument}
      needs={["reason", "destination"]}
      initial={{ reason: "", destination: "", endedOn: "", remark: "" }}
      variables={({ reason, destination, endedOn, remark }) => ({
        input: {
          matchId,
          remark,
          reason: reason as ExitReason,
          destination: destination as ExitDestination,
          endedOn: given(endedOn),
        },
      })}
    >
      {(bind) => (
        <>
          <Select
            label={s.reason}
            options={optionsOf({ "": s.choose, ...t.exitReasons })}
            {...bind("reason")}
          />
          <Warning>{bind("reason").value === "SAFETY" ? t.endsForSafety : t.ends}</Warning>
          <Select
            label={t.destination}
            options={optionsOf({ "": s.choose, ...s.destinations })}
            {...bind("destination")}
          />
          <TextField
            label={t.endedOn}
            type="date"
            width={10}
            hint={s.today}
            optional
            {...bind("endedOn")}
          />
          <TextArea label={t.remark} hint={s.staffOnly} rows={3} optional {...bind("remark")} />
        </>
      )}
    </Action>
  );
}
