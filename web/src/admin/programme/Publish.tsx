import { useState } from "react";
import { Link, useLocation } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { useTabs } from "../../staff/shared/values.ts";
import { Button, ButtonGroup, Loaded, Notification, Tabs } from "../../ui/index.ts";
import "../admin.scss";
import { Changes } from "./Changes.tsx";
import { useDraftTexts } from "./draftTexts.ts";
import { DryRun } from "./DryRun.tsx";
import {
  AdminCheckFormDocument,
  AdminCheckRulesDocument,
  AdminCheckWorkflowDocument,
  AdminPublishFormDocument,
  AdminPublishRulesDocument,
  AdminPublishWorkflowDocument,
  type AdminPublishFormMutation,
} from "./programme.generated.ts";
import { SaveAsDraft } from "./SaveAsDraft.tsx";
import { Source, type Converted } from "./Source.tsx";
import { useProgrammeTexts } from "./texts.ts";
import { TryForm } from "./TryForm.tsx";
import { asSource, kindOf, useProgramme, versionsOf } from "./versions.ts";

const operations = {
  forms: { check: AdminCheckFormDocument, publish: AdminPublishFormDocument },
  workflows: { check: AdminCheckWorkflowDocument, publish: AdminPublishWorkflowDocument },
  "match-rules": { check: AdminCheckRulesDocument, publish: AdminPublishRulesDocument },
};

function Findings({ title, lines }: { title: string; lines: string[] }) {
  return (
    lines.length > 0 && (
      <Notification title={title}>
        <ul className="govuk-list govuk-list--bullet app-text" lang="en">
          {lines.map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ul>
      </Notification>
    )
  );
}

function Views({ definition, isSound }: { definition: unknown; isSound: boolean }) {
  const t = useProgrammeTexts();
  const kind = kindOf(definition);
  const all = useProgramme();
  const { tab, tabs } = useTabs({
    try: isSound && kind === "forms" && t.tryIt,
    changes: isSound && t.changes,
    run: isSound && kind === "workflows" && t.dryRun,
    definition: t.definition,
  });
  const views = {
    try: <TryForm definition={definition} />,
    changes: (
      <Loaded query={all} pick={(data) => data}>
        {(data) => (
          <Changes
            from={versionsOf(data, definition).find(({ status }) => status !== "DRAFT")}
            definition={definition}
          />
        )}
      </Loaded>
    ),
    run: <DryRun definition={definition} />,
    definition: <pre className="app-code">{asSource(definition)}</pre>,
  };
  return (
    <>
      <Tabs label={t.views} tabs={tabs} />
      {views[tab]}
    </>
  );
}

function Review({ definition, warnings, onBack }: Converted & { onBack(): void }) {
  const t = useProgrammeTexts();
  const { saveDraft } = useDraftTexts();
  const [, navigate] = useLocation();
  const kind = kindOf(definition);
  const query = useQuery(operations[kind].check, { definition });
  const faults = query.data?.faults;
  const isSound = faults?.length === 0;
  const pageOf = ({ published }: AdminPublishFormMutation) =>
    `/admin/${kind}/${published?.version?.id}`;
  return (
    <>
      <Findings
        title={t.faults}
        lines={faults?.map(({ path, message }) => [path, message].filter(Boolean).join(": ")) ?? []}
      />
      <Findings title={t.warnings} lines={warnings} />
      <p role="status">{isSound && t.noFaults}</p>
      <ButtonGroup>
        {isSound && (
          <Action
            variant="primary"
            words={{
              label: t.publish,
              title: t.publishTitle,
              help: t.effects[kind],
              done: (data) => (
                <>
                  {t.isPublished}{" "}
                  {kind === "workflows" && <Link href={`${pageOf(data)}?tab=move`}>{t.move}</Link>}
                </>
              ),
            }}
            operation={operations[kind].publish}
            variables={() => ({ definition })}
            onDone={(data) => navigate(pageOf(data))}
          />
        )}
        <SaveAsDraft definition={definition} label={saveDraft} />
        <Button variant="secondary" onClick={onBack}>
          {t.backToSource}
        </Button>
      </ButtonGroup>
      <Loaded query={query} pick={(data) => data}>
        {() => <Views definition={definition} isSound={isSound} />}
      </Loaded>
    </>
  );
}

export default function Publish() {
  const t = useProgrammeTexts();
  const [converted, setConverted] = useState<Converted>();
  return (
    <StaffPage
      title={converted ? t.checked[kindOf(converted.definition)] : t.upload}
      back="/admin/programme"
      wide
    >
      <div hidden={!!converted}>
        <Source onConverted={setConverted} />
      </div>
      {converted && <Review {...converted} onBack={() => setConverted(undefined)} />}
    </StaffPage>
  );
}
