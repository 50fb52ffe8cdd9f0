import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded } from "../../ui/index.ts";
import { AdminRulesDocument } from "./programme.generated.ts";
import { useProgrammeTexts } from "./texts.ts";
import { VersionPage } from "./VersionPage.tsx";

export default function RulesVersion() {
  const t = useProgrammeTexts();
  const { id } = useParams<{ id: string }>();
  return (
    <Loaded page query={useQuery(AdminRulesDocument, { id })} pick={(data) => data.version}>
      {({ definition }) => <VersionPage {...{ id, definition }} title={t.rules} />}
    </Loaded>
  );
}
