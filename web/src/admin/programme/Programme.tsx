import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { ButtonLink, Loaded } from "../../ui/index.ts";
import { useSections } from "../texts.ts";
import { useProgrammeTexts } from "./texts.ts";
import { useProgramme, type Version } from "./versions.ts";
import { VersionTable } from "./VersionTable.tsx";

/** Of each family, the version in use, or else the newest. */
const current = <Row extends Version>(rows: Row[] = [], family: (row: Row) => string) =>
  [...new Set(rows.map(family))].map((key) => {
    const versions = rows.filter((row) => family(row) === key);
    return versions.find(({ status }) => status === "AVAILABLE") ?? versions[0]!;
  });

export default function Programme() {
  const t = useProgrammeTexts();
  const title = useSections().programme[0]!;
  const query = useProgramme();
  return (
    <StaffPage title={title} back="/admin" wide>
      <ButtonLink href="/admin/publish">{t.upload}</ButtonLink>
      <Loaded
        query={query}
        pick={({ forms, workflows, matchRuleSets }) => [
          ...current(workflows?.nodes, ({ role }) => role).map((row) => ({
            ...row,
            kind: "workflows" as const,
            name: t.workflowOf[row.role]!,
          })),
          ...current(matchRuleSets?.nodes, () => "").map((row) => ({
            ...row,
            kind: "match-rules" as const,
            name: t.rules,
          })),
          ...current(forms?.nodes, ({ code }) => code).map((row) => ({
            ...row,
            kind: "forms" as const,
            name: row.title,
          })),
        ]}
      >
        {(rows) => <VersionTable caption={title} rows={rows} />}
      </Loaded>
    </StaffPage>
  );
}
