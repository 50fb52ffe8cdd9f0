import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Aside, StaffPage } from "../../staff/shared/StaffPage.tsx";
import { ButtonGroup, ButtonLink, Hidden, Loaded, Table, Tag } from "../../ui/index.ts";
import type { Part } from "../editor/draft.ts";
import { ProgramPartsDocument } from "../editor/editor.generated.ts";
import { useSections } from "../texts.ts";
import { useDraftTexts } from "./draftTexts.ts";
import { NewForm } from "./NewForm.tsx";
import { byKind, editorOf, idOf, useNames, versionPageOf } from "./parts.ts";
import { useProgrammeTexts } from "./texts.ts";
import { VersionTag } from "./VersionTable.tsx";

function State({ part }: { part: Part }) {
  const t = useDraftTexts();
  const format = useFormat();
  if (!part.editedAt) return <VersionTag status={part.isInUse ? "AVAILABLE" : "DISABLED"} />;
  return (
    <div>
      <Tag colour="yellow">{part.version ? t.hasDraft : t.neverPublished}</Tag>
      <Aside>{t.editedBy(part.editorName ?? "–", format.dateTime(part.editedAt))}</Aside>
    </div>
  );
}

export default function Programme() {
  const t = useProgrammeTexts();
  const words = useDraftTexts();
  const names = useNames();
  const title = useSections().programme[0]!;
  return (
    <StaffPage title={title} back="/admin" wide>
      <Loaded query={useQuery(ProgramPartsDocument)} pick={(data) => data}>
        {({ programParts: parts, currentPerson }) => (
          <>
            <ButtonGroup>
              {parts.some(({ hasDraft }) => hasDraft) && (
                <ButtonLink href="/admin/drafts">{words.review}</ButtonLink>
              )}
              <NewForm parts={parts} language={currentPerson?.provider?.language ?? "en"} />
              <Link className="govuk-link" href="/admin/publish">
                {t.upload}
              </Link>
              <Link className="govuk-link" href="/admin/default">
                {words.defaults}
              </Link>
            </ButtonGroup>
            <Table
              caption={title}
              rows={parts.toSorted(byKind)}
              rowKey={(part) => idOf(part)}
              columns={[
                {
                  header: t.name,
                  cell: (part) =>
                    part.versionId ? (
                      <Link href={versionPageOf(part)}>{names.part(part)}</Link>
                    ) : (
                      names.part(part)
                    ),
                },
                { header: t.version, cell: ({ version }) => version ?? "–" },
                { header: t.status, cell: (part) => <State part={part} /> },
                {
                  header: t.edit,
                  hideHeader: true,
                  cell: (part) => (
                    <Link href={editorOf(part)}>
                      {t.edit}
                      <Hidden>{names.part(part)}</Hidden>
                    </Link>
                  ),
                },
              ]}
            />
          </>
        )}
      </Loaded>
    </StaffPage>
  );
}
