import type { CheckOutcome } from "../../api/index.ts";
import { useHouseholdTexts } from "../../household/texts.ts";
import { Radios, TextArea, TextField } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Warning } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useAttachments } from "../shared/useAttachments.tsx";
import { given, optionsOf } from "../shared/values.ts";
import { StaffRecordCheckDocument } from "./tasks.generated.ts";
import { useTexts } from "./texts.ts";

export function RecordCheck({
  id,
  subject,
  isHost,
  adults,
}: {
  id: string;
  subject: string;
  isHost: boolean;
  /** The others in the home who each need this check. */
  adults: { id: string; name: string; consentedAt?: string | null }[];
}) {
  const t = useTexts();
  const s = useStaffTexts();
  const h = useHouseholdTexts();
  const attachments = useAttachments();
  return (
    <Action
      words={t.check}
      subject={subject}
      operation={StaffRecordCheckDocument}
      busy={attachments.isBusy}
      initial={{
        whose: adults.length ? "" : "own",
        outcome: "",
        checkedOn: "",
        expiresOn: "",
        evidence: "",
      }}
      needs={["whose", "outcome"]}
      onDone={() => attachments.reset()}
      variables={({ whose, outcome, checkedOn, expiresOn, evidence }) => ({
        input: {
          taskId: id,
          memberId: whose === "own" ? undefined : whose,
          outcome: outcome as CheckOutcome,
          checkedOn: given(checkedOn),
          expiresOn: given(expiresOn),
          evidence,
          fileIds: attachments.fileIds,
        },
      })}
    >
      {(bind) => (
        <>
          {adults.length > 0 && (
            <Radios
              label={h.whose}
              options={[
                { value: "own", label: h.host },
                ...adults.map(({ id, name, consentedAt }) => ({
                  value: id,
                  label: name,
                  hint: consentedAt ? undefined : h.progress.NOT_ANSWERED,
                })),
              ]}
              {...bind("whose")}
            />
          )}
          <Radios
            label={t.outcome}
            inline
            options={optionsOf<string>(t.outcomes)}
            {...bind("outcome")}
          />
          {bind("outcome").value === "FAILED" && (
            <Warning>
              {t.fails} {isHost && t.failsHost}
            </Warning>
          )}
          <TextField
            label={t.checkedOn}
            hint={s.today}
            type="date"
            width={10}
            optional
            {...bind("checkedOn")}
          />
          <TextField
            label={t.expiresOn}
            hint={t.expiresHint}
            type="date"
            width={10}
            optional
            {...bind("expiresOn")}
          />
          <TextArea label={t.evidence} hint={s.staffOnly} rows={3} optional {...bind("evidence")} />
          {attachments.field}
        </>
      )}
    </Action>
  );
}
