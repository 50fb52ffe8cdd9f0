import { useState } from "react";
import { useLocation, useParams } from "wouter";
import { useMutation, useQuery } from "../../api/index.ts";
import type { Answers, Evaluation, FormDefinition } from "../../forms/definition.ts";
import { Draft } from "../../forms/draft.ts";
import { previewBackend } from "../../forms/FormPreview.tsx";
import { FormRenderer } from "../../forms/FormRenderer.tsx";
import type { FrameProps, Place } from "../../forms/steps.ts";
import { announce } from "../../staff/shared/StaffPage.tsx";
import { Inset, Loaded, Page } from "../../ui/index.ts";
import {
  AdminDownloadDocument,
  AdminSaveExtensionSettingsDocument,
  AdminSettingsFormDocument,
} from "./downloads.generated.ts";
import { lastYear } from "./period.ts";
import { useTexts } from "./texts.ts";

function Frame({ children, ...frame }: FrameProps) {
  return (
    <Page {...frame}>
      {children}
      <Inset>{useTexts().unsaved}</Inset>
    </Page>
  );
}

interface Source {
  name: string;
  source: unknown;
  answers: Answers;
}

function Editor(props: Source & { definition: FormDefinition; first: Evaluation }) {
  const { name, source, answers, definition, first } = props;
  const t = useTexts();
  const [, navigate] = useLocation();
  const [draft] = useState(
    () => new Draft({ ...previewBackend(source, answers), isUnkept: true }, first),
  );
  const [place, go] = useState<Place>({ step: first.problems.length > 0 ? "1" : "check" });
  const save = useMutation(AdminSaveExtensionSettingsDocument, { refetch: false });

  async function run() {
    if (draft.evaluation.problems.length > 0) return;
    if (!(await save.run({ name, answers: draft.evaluation.answers }))) return;
    navigate(`/admin/downloads/${name}`);
    announce(t.saved);
  }
  return (
    <FormRenderer
      {...{ definition, draft, place, go, Frame }}
      headingLevel={2}
      submission={{ run, pending: save.pending, error: save.error, label: t.save }}
    />
  );
}

function Judged(props: Source) {
  const query = useQuery(AdminSettingsFormDocument, {
    definition: props.source,
    answers: props.answers,
  });
  return (
    <Loaded page query={query} pick={(data) => data.previewForm}>
      {(first, { localizeForm }) => (
        <Editor {...props} first={first} definition={localizeForm as FormDefinition} />
      )}
    </Loaded>
  );
}

/** An extension's settings, which are the answers to a form that it ships. */
export default function Settings() {
  const name = useParams().name!;
  const query = useQuery(AdminDownloadDocument, { name, ...lastYear() });
  return (
    <Loaded page query={query} pick={(data) => data.extensionDownload?.settingsForm}>
      {(source, data) => (
        <Judged
          name={name}
          source={source}
          answers={(data.extensionDownload?.settings ?? {}) as Answers}
        />
      )}
    </Loaded>
  );
}
