import type { ReactNode } from "react";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { useTabs } from "../../staff/shared/values.ts";
import { Button, ButtonGroup, ButtonLink, Loaded, Tabs } from "../../ui/index.ts";
import "../admin.scss";
import { Changes } from "./Changes.tsx";
import { useDraftTexts } from "./draftTexts.ts";
import { editorOf, partIdOf } from "./parts.ts";
import { SaveAsDraft } from "./SaveAsDraft.tsx";
import { useProgrammeTexts } from "./texts.ts";
import { asSource, kindOf, useProgramme, versionsOf } from "./versions.ts";
import { VersionTable, VersionTag } from "./VersionTable.tsx";

function download(name: string, text: string) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

interface VersionPageProps {
  id: string;
  title: string;
  definition: unknown;
  /** The definition as it was written, if publishing adds to it. */
  source?: unknown;
  /** The first tab: its label, and what it shows. */
  trial?: [string, ReactNode];
  move?: ReactNode;
}

/** One published version of a form, a workflow or the match rules. */
export function VersionPage({
  id,
  title,
  definition,
  source = definition,
  trial,
  move,
}: VersionPageProps) {
  const t = useProgrammeTexts();
  const words = useDraftTexts();
  const query = useProgramme();
  const { tab, tabs } = useTabs({
    try: trial?.[0] ?? false,
    definition: t.definition,
    changes: t.changes,
    versions: t.versions,
    move: !!move && t.move,
  });
  const kind = kindOf(definition);
  return (
    <Loaded page query={query} pick={(all) => versionsOf(all, definition)}>
      {(versions) => {
        const own = versions.find((version) => version.id === id);
        const earlier = own && versions.find(({ version }) => version < own.version);
        const views = {
          try: trial?.[1],
          definition: <pre className="app-code">{asSource(source)}</pre>,
          changes: <Changes from={earlier} definition={definition} />,
          versions: (
            <VersionTable
              caption={t.versions}
              rows={versions.map((row) => ({ ...row, kind, name: t.versionN(row.version) }))}
            />
          ),
          move,
        };
        return (
          <StaffPage
            title={title}
            caption={own && t.versionN(own.version)}
            back="/admin/programme"
            wide
          >
            <p>{own && <VersionTag status={own.status} />}</p>
            <ButtonGroup>
              <ButtonLink variant="secondary" href={editorOf(partIdOf(definition))}>
                {t.edit}
              </ButtonLink>
              {own?.status === "DISABLED" && (
                <SaveAsDraft definition={source} label={words.goBack} help={words.goBackHelp} />
              )}
              <Button
                variant="link"
                onClick={() => download(`${title} ${own?.version}.json`, asSource(source))}
              >
                {t.download}
              </Button>
            </ButtonGroup>
            <Tabs label={t.views} tabs={tabs} />
            {views[tab]}
          </StaffPage>
        );
      }}
    </Loaded>
  );
}
