import { useState } from "react";
import {
  asApiError,
  upload,
  type ApiError,
  type CheckOutcome,
  type UploadedFile,
} from "../../api/index.ts";
import { useHouseholdTexts } from "../../household/texts.ts";
import {
  Button,
  ErrorText,
  FileField,
  Hidden,
  Radios,
  TextArea,
  TextField,
} from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Warning } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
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
  const [files, setFiles] = useState<UploadedFile[]>([]);
  const [underWay, setUnderWay] = useState(0);
  const [error, setError] = useState<ApiError>();

  async function add(file: File) {
    setError(undefined);
    setUnderWay((count) => count + 1);
    await upload(file).then(
      (added) => setFiles((last) => [...last, added]),
      (error) => setError(asApiError(error)),
    );
    setUnderWay((count) => count - 1);
  }
  return (
    <Action
      words={t.check}
      subject={subject}
      operation={StaffRecordCheckDocument}
      busy={underWay > 0}
      initial={{
        whose: adults.length ? "" : "own",
        outcome: "",
        checkedOn: "",
        expiresOn: "",
        evidence: "",
      }}
      needs={["whose", "outcome"]}
      onDone={() => setFiles([])}
      variables={({ whose, outcome, checkedOn, expiresOn, evidence }) => ({
        input: {
          taskId: id,
          memberId: whose === "own" ? undefined : whose,
          outcome: outcome as CheckOutcome,
          checkedOn: given(checkedOn),
          expiresOn: given(expiresOn),
          evidence,
          fileIds: files.map(({ id }) => id),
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
          <FileField
            label={t.files}
            optional
            multiple
            error={error && <ErrorText error={error} />}
            onChange={(input) => {
              for (const file of input.files ?? []) void add(file);
              input.value = "";
            }}
          />
          <div role="status">
            {files.map((file) => (
              <p key={file.id} className="app-text">
                {file.name}{" "}
                <Button
                  variant="link"
                  onClick={() => setFiles(files.filter((other) => other !== file))}
                >
                  {t.remove}
                  <Hidden>{file.name}</Hidden>
                </Button>
              </p>
            ))}
            {underWay > 0 && <p>{t.uploading}</p>}
          </div>
        </>
      )}
    </Action>
  );
}
