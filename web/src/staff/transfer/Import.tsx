import { useState } from "react";
import { ApiError, asApiError, upload } from "../../api/index.ts";
import { Button, Checkbox, Failure, FileField, Form, Select } from "../../ui/index.ts";
import { announce } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { optionsOf, useValues } from "../shared/values.ts";
import { Columns, type Choices } from "./Columns.tsx";
import { DryRun } from "./DryRun.tsx";
import type { Layout, Report } from "./report.ts";
import { useTexts } from "./texts.ts";
import { useForms } from "./useForms.ts";

const NO_CHOICES: Choices = { sheet: "", columns: {} };

export function Import() {
  const t = useTexts();
  const s = useStaffTexts();
  const { query, forms } = useForms();
  const { values, bind } = useValues({ role: "", onConflict: "error", form: "" });
  const [invite, setInvite] = useState(false);
  const [withoutEmail, setWithoutEmail] = useState(false);
  const [file, setFile] = useState<File>();
  const [layout, setLayout] = useState<Layout>();
  const [choices, setChoices] = useState(NO_CHOICES);
  const [state, setState] = useState<{
    pending?: boolean;
    error?: ApiError;
    report?: Report;
    file?: File;
    options?: string;
  }>({});
  const options = new URLSearchParams([
    ...Object.entries({
      ...values,
      invite: `${invite}`,
      withoutEmail: `${withoutEmail}`,
      name: file?.name ?? "",
      sheet: choices.sheet,
    }),
    ...Object.entries(choices.columns).map((pair) => ["column", pair.join("=")]),
  ]).toString();
  // A dry run speaks only for the file and options that it had.
  const report = state.file === file && state.options === options ? state.report : undefined;

  /** Another file has other columns, and another form other questions. */
  function forgetColumns() {
    setLayout(undefined);
    setChoices(NO_CHOICES);
  }

  async function send(dryRun: boolean) {
    if (state.pending) return;
    if (!file) return setState({ error: new ApiError("INVALID_INPUT", t.chooseFile) });
    setState({ ...state, error: undefined, pending: true });
    try {
      const report = await upload<Report>(file, {
        path: `/imports/people?${options}&dryRun=${dryRun}`,
      });
      setState(report.saved ? {} : { report, file, options });
      setLayout(report.layout);
      if (!report.saved) return;
      forgetColumns();
      announce(t.saved);
    } catch (thrown) {
      const error = asApiError(thrown);
      setState({ error });
      if (error.details.layout) setLayout(error.details.layout as Layout);
    }
  }
  return (
    <>
      <p>{t.intro}</p>
      <Failure query={query} />
      <Form onSubmit={() => send(true)} error={state.error}>
        <FileField
          label={t.file}
          onChange={({ files }) => {
            setFile(files?.[0]);
            forgetColumns();
          }}
        />
        <Select
          label={t.role}
          options={optionsOf({ "": t.fromFile, guest: s.roles.GUEST, host: s.roles.HOST })}
          {...bind("role")}
        />
        <Select label={t.conflict} options={optionsOf(t.conflicts)} {...bind("onConflict")} />
        <Select
          label={t.form}
          options={[
            { value: "", label: t.noForm },
            ...forms.map(({ code, title }) => ({ value: code, label: title })),
          ]}
          {...bind("form")}
          onChange={(form) => {
            bind("form").onChange(form);
            forgetColumns();
          }}
        />
        <div className="govuk-form-group">
          <Checkbox label={t.invite} checked={invite} onChange={setInvite} />
          <Checkbox label={t.withoutEmail} checked={withoutEmail} onChange={setWithoutEmail} />
        </div>
        {layout && <Columns layout={layout} choices={choices} onChange={setChoices} />}
        <Button type="submit" variant={report ? "secondary" : "primary"} pending={state.pending}>
          {t.check}
        </Button>
      </Form>
      <p role="status">{state.pending && t.working}</p>
      {report && <DryRun report={report} pending={state.pending} onSave={() => send(false)} />}
    </>
  );
}
