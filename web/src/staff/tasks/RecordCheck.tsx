import { useState } from "react";
import {
  asApiError,
  upload,
  type ApiError,
  type CheckOutcome,
  type UploadedFile,
} from "../../api/index.ts";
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
}: {
  id: string;
  subject: string;
  isHost: boolean;
}) {
  const t = useTexts();
  const s = useStaffTexts();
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
      initial={{ outcome: "", checkedOn: "", expiresOn: "", evidence: "" }}
      needs={["outcome"]}
      onDone={() => setFiles([])}
      variables={({ outcome, checkedOn, expiresOn, evidence }) => ({
        input: {
          taskId: id,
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
