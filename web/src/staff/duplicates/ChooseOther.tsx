import { useState } from "react";
import { Link, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded, TextField } from "../../ui/index.ts";
import { StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { MergeCandidatesDocument } from "./merge.generated.ts";
import { useMergeTexts } from "./mergeTexts.ts";

export default function ChooseOther() {
  const t = useMergeTexts();
  const s = useStaffTexts();
  const id = useParams().id!;
  const [search, setSearch] = useState("");
  const isTyped = search.trim().length > 1;
  const query = useQuery(MergeCandidatesDocument, { search }, { skip: !isTyped });
  return (
    <StaffPage title={t.title} back={`/people/${id}`}>
      <TextField
        label={t.search}
        hint={t.searchHint}
        type="search"
        autoComplete="off"
        value={search}
        onChange={setSearch}
      />
      {isTyped && (
        <Loaded
          query={query}
          pick={(data) => data.searchCases?.nodes.filter((one) => one.id !== id)}
          empty={t.nobody}
        >
          {(cases) => (
            <ul className="govuk-list govuk-list--spaced">
              {cases.map((one) => (
                <li key={one.id}>
                  <Link href={`/people/${id}/merge/${one.id}`}>{one.name}</Link>{" "}
                  {[s.roles[one.role], s.caseStatus[one.status], one.person.email]
                    .filter(Boolean)
                    .join(" · ")}
                </li>
              ))}
            </ul>
          )}
        </Loaded>
      )}
    </StaffPage>
  );
}
