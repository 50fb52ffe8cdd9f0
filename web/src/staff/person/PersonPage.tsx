import { Link, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded, Notification, Tabs } from "../../ui/index.ts";
import { useLive } from "../shared/useLive.ts";
import { StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useTabs } from "../shared/values.ts";
import { Tasks } from "../tasks/Tasks.tsx";
import { Matching } from "./Matching.tsx";
import { Notes } from "./Notes.tsx";
import { StaffPersonDocument } from "./person.generated.ts";
import { PersonCard } from "./PersonCard.tsx";
import { Responses } from "./Responses.tsx";
import { useTexts } from "./texts.ts";
import { Timeline } from "./Timeline.tsx";

export default function PersonPage() {
  const t = useTexts();
  const s = useStaffTexts();
  const id = useParams().id!;
  const query = useQuery(
    StaffPersonDocument,
    { id },
    { whole: (data) => ({ after: data.case?.person.concerns }) },
  );
  const { tab, tabs } = useTabs(t.tabs);
  useLive();
  return (
    <Loaded page query={query} pick={(data) => data.case}>
      {({ person, status }) => (
        <StaffPage
          title={person.name}
          tabTitle={s.roles[person.role]}
          caption={s.roles[person.role]}
          back="/people"
          aside={<PersonCard person={person} status={status} />}
        >
          {person.concerns.nodes.length > 0 && (
            <Notification title={t.concerns}>
              {person.concerns.nodes.map(({ id, matchId, text }) => (
                <p key={id} className="app-text">
                  {text}
                  <br />
                  <Link href={`/matches/${matchId}`}>{s.seeMatch}</Link>
                </p>
              ))}
            </Notification>
          )}
          <Tabs label={t.sections} tabs={tabs} />
          {tab === "tasks" && <Tasks id={id} />}
          {tab === "forms" && <Responses id={id} />}
          {tab === "matching" && <Matching person={person} />}
          {tab === "notes" && <Notes id={id} />}
          {tab === "history" && <Timeline id={id} />}
        </StaffPage>
      )}
    </Loaded>
  );
}
