import { useState } from "react";
import { asApiError, upload, type ApiError } from "../../api/index.ts";
import type { LineToSign } from "../../forms/DocumentView.tsx";
import { ErrorText, FileField, TextField } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { StaffHandOverDocument, StaffSignOnPaperDocument } from "./assist.generated.ts";
import { showDocumentToSign } from "./handOver.ts";
import { useAssistTexts } from "./texts.ts";

interface SigningProps {
  taskId: string;
  revision: number;
  lines: LineToSign[];
  signer?: string;
  caution?(revision: number): string;
  onSigned?(): void;
}

/** The two ways in which someone signs at the desk. */
export function Signing(props: SigningProps) {
  return (
    <>
      <Action
        variant="primary"
        words={useAssistTexts().handOver}
        subject={props.signer}
        operation={StaffHandOverDocument}
        variables={() => ({ id: props.taskId, revision: props.revision })}
        onDone={(data) => showDocumentToSign(data.handOver!.token!)}
      />
      {/* A dialog closes if the document changes under it, since the paper is then out of date. */}
      <OnPaper key={props.revision} {...props} />
    </>
  );
}

function OnPaper({ taskId, revision, lines, signer, caution, onSigned }: SigningProps) {
  const t = useAssistTexts();
  const [busy, setBusy] = useState(false);
  const [name, setName] = useState("");
  const [error, setError] = useState<ApiError>();
  const initial: Record<string, string> = { $file: "" };
  for (const { path } of lines) initial[path] = "";

  async function attach(file: File | undefined, keep: (id: string) => void) {
    keep("");
    setError(undefined);
    if (!file) return;
    setBusy(true);
    await upload(file).then(
      ({ id, name }) => {
        keep(id);
        setName(name);
      },
      (error) => setError(asApiError(error)),
    );
    setBusy(false);
  }
  return (
    <Action
      variant="secondary"
      words={t.paper}
      subject={signer}
      caution={caution?.(revision)}
      operation={StaffSignOnPaperDocument}
      busy={busy}
      initial={initial}
      needs={["$file"]}
      variables={({ $file, ...names }: Record<string, string>) => ({
        input: { taskId, revision, names, fileId: $file },
      })}
      onDone={onSigned}
    >
      {(bind) => (
        <>
          {lines.map(({ path, title, required }) => (
            <TextField
              key={path}
              label={title}
              hint={t.nameOnPaper}
              optional={!required}
              autoComplete="off"
              {...bind(path)}
            />
          ))}
          <FileField
            label={t.file}
            error={error && <ErrorText error={error} />}
            onChange={(input) => attach(input.files?.[0], bind("$file").onChange)}
          />
          <p role="status">{bind("$file").value && t.attached(name)}</p>
        </>
      )}
    </Action>
  );
}
