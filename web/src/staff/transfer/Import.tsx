import { useEffect, useRef, useState } from "react";
import { ApiError, asApiError, upload } from "../../api/index.ts";
import {
  Button,
  Checkbox,
  Failure,
  FileField,
  Form,
  Inset,
  Select,
  SummaryList,
  Table,
} from "../../ui/index.ts";
import { announce, Aside } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { optionsOf, useValues } from "../shared/values.ts";
import { useTexts } from "./texts.ts";
import { useForms } from "./useForms.ts";

/** The reply of `POST /imports/people`. */
interface Report {
  saved: boolean;
  warnings: string[];
  rows: {
    number: number;
    outcome: string;
    name: string | null;
    email: string | null;
    problems: { message: string }[];
  }[];
}

const BAD_ROWS_SHOWN = 100;

export function Import() {
  const t = useTexts();
  const s = useStaffTexts();
  const { query, forms } = useForms();
  const { values, bind } = useValues({ role: "", onConflict: "error", form: "" });
  const [invite, setInvite] = useState(false);
  const [file, setFile] = useState<File>();
  const [state, setState] = useState<{
    pending?: boolean;
    error?: ApiError;
    report?: Report;
    file?: File;
    options?: string;
  }>({});
  const options = `${new URLSearchParams({ ...values, invite: `${invite}`, name: file?.name ?? "" })}`;
  // A dry run speaks only for the file and options that it had.
  const report = state.file === file && state.options === options ? state.report : undefined;

  async function send(dryRun: boolean) {
    if (state.pending) return;
    if (!file) return setState({ error: new ApiError("INVALID_INPUT", t.chooseFile) });
    setState({ ...state, error: undefined, pending: true });
    try {
      const report = await upload<Report>(file, {
        path: `/imports/people?${options}&dryRun=${dryRun}`,
      });
      setState(report.saved ? {} : { report, file, options });
      if (report.saved) announce(t.saved);
    } catch (error) {
      setState({ error: asApiError(error) });
    }
  }
  return (
    <>
      <p>{t.intro}</p>
      <Failure query={query} />
      <Form onSubmit={() => send(true)} error={state.error}>
        <FileField label={t.file} onChange={({ files }) => setFile(files?.[0])} />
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
        />
        <div className="govuk-form-group">
          <Checkbox label={t.invite} checked={invite} onChange={setInvite} />
        </div>
        <Button type="submit" variant={report ? "secondary" : "primary"} pending={state.pending}>
          {t.check}
        </Button>
      </Form>
      <p role="status">{state.pending && t.working}</p>
      {report && <DryRun report={report} pending={state.pending} onSave={() => send(false)} />}
    </>
  );
}

function DryRun({
  report,
  pending,
  onSave,
}: {
  report: Report;
  pending?: boolean;
  onSave(): void;
}) {
  const t = useTexts();
  const s = useStaffTexts();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [report]);
  const having = (outcome: string) =>
    report.rows.filter((row) => row.outcome.toLowerCase() === outcome);
  const bad = having("invalid");
  return (
    <>
      <h2 className="govuk-heading-m" tabIndex={-1} ref={heading}>
        {t.result}
      </h2>
      <SummaryList
        rows={optionsOf(t.outcomes).map(
          ({ value, label }) =>
            (value === "created" || having(value).length > 0) && {
              label,
              value: having(value).length,
            },
        )}
      />
      {report.warnings.map((warning) => (
        <Inset key={warning}>
          <span lang="en">{warning}</span>
        </Inset>
      ))}
      {bad.length === 0 ? (
        <Button pending={pending} onClick={onSave}>
          {t.save}
        </Button>
      ) : (
        <>
          <p>{t.fix}</p>
          <Table
            caption={t.badRows}
            rows={bad.slice(0, BAD_ROWS_SHOWN)}
            rowKey={({ number }) => number}
            columns={[
              { header: t.row, cell: ({ number }) => number },
              {
                header: s.name,
                cell: ({ name, email }) => (
                  <>
                    {name}
                    <Aside>{email}</Aside>
                  </>
                ),
              },
              {
                header: t.problem,
                cell: ({ problems }) => (
                  <span className="app-text" lang="en">
                    {problems.map(({ message }) => message).join("\n")}
                  </span>
                ),
              },
            ]}
          />
          {bad.length > BAD_ROWS_SHOWN && <p>{t.more(bad.length - BAD_ROWS_SHOWN)}</p>}
        </>
      )}
    </>
  );
}
