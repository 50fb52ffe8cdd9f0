import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded } from "../../ui/index.ts";
import { AdminFormDocument } from "./programme.generated.ts";
import { useProgrammeTexts } from "./texts.ts";
import { TryForm } from "./TryForm.tsx";
import { VersionPage } from "./VersionPage.tsx";

export default function FormVersion() {
  const t = useProgrammeTexts();
  const { id } = useParams<{ id: string }>();
  return (
    <Loaded page query={useQuery(AdminFormDocument, { id })} pick={(data) => data.version}>
      {({ title, definition, source }) => (
        <VersionPage
          {...{ id, title, definition, source }}
          trial={[t.tryIt, <TryForm definition={definition} />]}
        />
      )}
    </Loaded>
  );
}
