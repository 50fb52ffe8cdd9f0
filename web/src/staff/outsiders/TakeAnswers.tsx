import { useEffect, useState } from "react";
import { useLocation, useParams } from "wouter";
import { asApiError, emit, request, upload, type ApiError } from "../../api/index.ts";
import { locate, type Answers, type FormDefinition } from "../../forms/definition.ts";
import { RequestedForm } from "../../forms/requests/RequestedForm.tsx";
import type { RequestedFragment } from "../../forms/requests/requests.generated.ts";
import { ErrorSummary, Field, Inset, Loading } from "../../ui/index.ts";
import { SubmitTakenFormRequestDocument, TakeFormRequestDocument } from "./outsiders.generated.ts";
import { useOutsiderTexts } from "./texts.ts";

/** Saves, and gives the form without its signatures, which staff never type. */
async function take(id: string, answers: Answers) {
  const form = (await request(TakeFormRequestDocument, { id, answers })).takeFormRequest!.form!;
  const isSignature = (path: string) =>
    locate(form.definition as FormDefinition, path)?.field.type === "signature";
  const { visibleFields, problems } = form.evaluation;
  const evaluation = {
    ...form.evaluation,
    visibleFields: visibleFields.filter((ref) => !isSignature(ref)),
    problems: problems.filter(({ path }) => !isSignature(path)),
  };
  return { ...form, evaluation, lines: visibleFields.filter(isSignature) };
}

export default function TakeAnswers() {
  const t = useOutsiderTexts();
  const { taskId, id } = useParams<{ taskId: string; id: string }>();
  const [, navigate] = useLocation();
  const [form, setForm] = useState<RequestedFragment>();
  const [error, setError] = useState<ApiError>();
  const [paper, setPaper] = useState<File>();
  useEffect(() => {
    take(id, {}).then(setForm, (thrown) => setError(asApiError(thrown)));
  }, [id]);
  if (!form) return error ? <ErrorSummary error={error} /> : <Loading />;

  async function submit() {
    const { lines, outsiderName } = await take(id, {});
    const names = Object.fromEntries(lines.map((path) => [path, outsiderName]));
    await request(SubmitTakenFormRequestDocument, {
      id,
      names,
      fileId: paper && (await upload(paper)).id,
    });
    emit("changed");
    navigate(`/requests/${taskId}`);
  }
  return (
    <RequestedForm
      form={form}
      save={async (answers) => (await take(id, answers)).evaluation}
      submit={submit}
      intro={<Inset>{t.taking(form.outsiderName)}</Inset>}
      footer={
        <Field label={t.paper} hint={paper?.name ?? t.paperHint} optional>
          {(attributes) => (
            <input
              {...attributes}
              className="govuk-file-upload"
              type="file"
              onChange={({ target }) => setPaper(target.files?.[0])}
            />
          )}
        </Field>
      }
    />
  );
}
