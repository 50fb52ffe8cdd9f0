import { useState } from "react";
import type { LoadReport } from "../../../../formats/languages/shared/report.ts";
import { asApiError, emit, upload, type ApiError } from "../../api/index.ts";
import { useLanguages } from "../../i18n/index.ts";
import { useSession } from "../../session/session.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import {
  Button,
  ButtonGroup,
  FileField,
  Form,
  Hidden,
  Notification,
  Table,
  TextField,
} from "../../ui/index.ts";
import { AdminRemoveLanguageDocument } from "./languages.generated.ts";
import { useLanguageTexts } from "./texts.ts";

const fileOf = (code: string) => `/languages/${code}.po`;

function Offered() {
  const t = useLanguageTexts();
  const { loadedLanguages } = useSession();
  const rows = Object.entries(useLanguages())
    .filter(([id]) => id !== "en")
    .map(([id, name]) => ({ id, name }));
  return (
    <Table
      caption={t.title}
      rows={rows}
      rowKey={({ id }) => id}
      columns={[
        { header: t.language, cell: ({ id, name }) => <bdi lang={id}>{name}</bdi> },
        {
          header: t.actions,
          cell: ({ id, name }) => (
            <ButtonGroup>
              <a className="govuk-link" href={fileOf(id)} download>
                {t.download} <Hidden>{name}</Hidden>
              </a>
              <Action
                variant="link"
                warning
                words={t.remove}
                subject={name}
                offered={!!loadedLanguages?.some(({ code }) => code === id)}
                operation={AdminRemoveLanguageDocument}
                variables={() => ({ code: id })}
              />
            </ButtonGroup>
          ),
        },
      ]}
    />
  );
}

function Start() {
  const t = useLanguageTexts();
  const [code, setCode] = useState("");
  const [isWrong, setWrong] = useState(false);

  // A download that is refused would leave the page for a bare error.
  function download() {
    const isCode = /^(?!en$)[a-z]{2,3}([-_]([a-z]{2}|[a-z]{4}|\d{3}))?$/i.test(code.trim());
    setWrong(!isCode);
    if (isCode) location.assign(fileOf(code.trim()));
  }

  return (
    <Form onSubmit={download}>
      <h2 className="govuk-heading-m">{t.start}</h2>
      <TextField
        label={t.code}
        hint={t.codeHint}
        error={isWrong ? t.badCode : undefined}
        width={10}
        value={code}
        onChange={setCode}
      />
      <Button type="submit" variant="secondary">
        {t.downloadNew}
      </Button>
    </Form>
  );
}

function LeftOut({ entries }: { entries: LoadReport["leftOut"] }) {
  const t = useLanguageTexts();
  return (
    entries.length > 0 && (
      <>
        <h3 className="govuk-heading-s">{t.leftOut}</h3>
        <Table
          caption={t.leftOut}
          rows={entries}
          rowKey={(_, index) => index}
          columns={[
            { header: t.text, cell: ({ source }) => source },
            { header: t.why, cell: ({ fault }) => t.faults[fault] },
          ]}
        />
      </>
    )
  );
}

function Report({ report }: { report: LoadReport }) {
  const t = useLanguageTexts();
  return (
    <>
      <Notification title={t.loaded} success>
        <p>{t.counts(report.translated, report.total, report.changed)}</p>
        {report.published.length > 0 && <p>{t.published(report.published.join(", "))}</p>}
      </Notification>
      {report.notPublished.length > 0 && (
        <Notification title={t.notPublished}>
          {report.notPublished.map(({ place, message }) => (
            <p key={place} lang="en">
              {place}: {message}
            </p>
          ))}
        </Notification>
      )}
    </>
  );
}

function Load() {
  const t = useLanguageTexts();
  const [file, setFile] = useState<File>();
  const [state, setState] = useState<{
    pending?: boolean;
    isEmpty?: boolean;
    error?: ApiError;
    report?: LoadReport;
  }>({});

  async function load() {
    if (!file) return setState({ isEmpty: true });
    setState({ pending: true });
    try {
      setState({ report: await upload<LoadReport>(file, { path: "/languages" }) });
      emit("translated");
      emit("changed");
    } catch (error) {
      setState({ error: asApiError(error) });
    }
  }

  const leftOut = (state.report ?? (state.error?.details as Partial<LoadReport>))?.leftOut;
  return (
    <>
      <h2 className="govuk-heading-m">{t.load}</h2>
      <Form onSubmit={load} error={state.error}>
        <p>{t.loadHelp}</p>
        <FileField
          label={t.file}
          error={state.isEmpty ? t.noFile : undefined}
          onChange={({ files }) => setFile(files?.[0])}
        />
        <Button type="submit" pending={state.pending}>
          {t.loadButton}
        </Button>
      </Form>
      {state.report && <Report report={state.report} />}
      <LeftOut entries={leftOut ?? []} />
    </>
  );
}

export default function Languages() {
  const t = useLanguageTexts();
  return (
    <StaffPage title={t.title} back="/admin">
      <p>{t.intro}</p>
      <Offered />
      <Start />
      <Load />
    </StaffPage>
  );
}
