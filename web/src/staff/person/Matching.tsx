import { useQuery } from "../../api/index.ts";
import { Empty, Loaded } from "../../ui/index.ts";
import { MatchTable } from "../matches/MatchTable.tsx";
import { PersonProfile } from "../photos/Photos.tsx";
import { Action } from "../shared/Action.tsx";
import { Heading } from "../shared/StaffPage.tsx";
import { Candidates } from "./Candidates.tsx";
import { Home } from "./Home.tsx";
import { StaffPersonMatchingDocument, StaffRestartMatchingDocument } from "./Matching.generated.ts";
import { useMatchingTexts } from "./matchingTexts.ts";
import type { Person } from "./PersonCard.tsx";

export function Matching({ person: { id, staffActions } }: { person: Person }) {
  const t = useMatchingTexts();
  const query = useQuery(
    StaffPersonMatchingDocument,
    { id },
    { whole: (data) => ({ after: data.matches }) },
  );
  return (
    <Loaded query={query} pick={(data) => data.matches}>
      {({ nodes }, { person }) => (
        <>
          {person?.home && (
            <Home
              home={person.home}
              isSafetyPause={person.unfitReasons.some(({ reason }) => reason === "SAFETY_PAUSE")}
            />
          )}
          {staffActions.includes("PROPOSE_MATCH") && <Candidates id={id} />}
          <Heading>{t.matches}</Heading>
          {nodes.length ? <MatchTable matches={nodes} /> : <Empty>{t.none}</Empty>}
          {staffActions.includes("RESTART_MATCHING") && (
            <Action
              variant="secondary"
              words={t.restart}
              operation={StaffRestartMatchingDocument}
              variables={() => ({ id })}
            />
          )}
          <PersonProfile id={id} />
        </>
      )}
    </Loaded>
  );
}
