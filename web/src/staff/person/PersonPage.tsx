import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Household } from "../../household/Household.tsx";
import { Thread } from "../../threads/Thread.tsx";
import { Empty, Failure, Loaded, Tabs } from "../../ui/index.ts";
import { OpenAlerts } from "../alerts/AlertList.tsx";
import { PersonDuplicatesDocument } from "../duplicates/duplicates.generated.ts";
import { FormerPerson, MergedRecords, PersonDuplicates } from "../duplicates/PersonDuplicates.tsx";
import { PersonIncidents } from "../incidents/PersonIncidents.tsx";
import { LastContact } from "../notes/contacts.tsx";
import { Notes } from "../notes/Notes.tsx";
import { PersonReferrals } from "../referrals/ReferralList.tsx";
import { UnfitReasons } from "../safety/Fitness.tsx";
import { StaffPersonSafetyDocument } from "../safety/safety.generated.ts";
import { GuestHolds } from "../safety/GuestHolds.tsx";
import { SafetyCard } from "../safety/SafetyCard.tsx";
import { SafetyRecords } from "../safety/SafetyRecords.tsx";
import { useSafetyTexts } from "../safety/texts.ts";
import { useLive } from "../shared/useLive.ts";
import { StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useTabs } from "../shared/values.ts";
import { Tasks } from "../tasks/Tasks.tsx";
import { Matching } from "./Matching.tsx";
import { SignInCard } from "../invitations/SignInCard.tsx";
import { StaffPersonDocument } from "./person.generated.ts";
import { PersonCard } from "./PersonCard.tsx";
import { Responses } from "./Responses.tsx";
import { useTexts } from "./texts.ts";
import { Timeline } from "./Timeline.tsx";

export default function PersonPage() {
  const t = useTexts();
  const s = useStaffTexts();
  const id = useParams().id!;
  const query = useQuery(StaffPersonDocument, { id });
  const safety = useQuery(StaffPersonSafetyDocument, { id });
  const duplicates = useQuery(PersonDuplicatesDocument, { id });
  const safe = safety.data?.person;
  const { record, noRecord } = useSafetyTexts();
  const isHost = query.data?.case?.person.role === "HOST";
  const hasRecord = isHost || !!safe?.safetyRecords.length;
  const { tab, tabs } = useTabs({
    ...t.tabs,
    household: isHost && t.tabs.household,
    safety: hasRecord && record,
  });
  useLive();
  if (query.data && !query.data.case && !query.loading) return <FormerPerson id={id} />;
  return (
    <Loaded page query={query} pick={(data) => data.case}>
      {({ name, person, ...standing }) => (
        <StaffPage
          title={name}
          tabTitle={s.roles[person.role]}
          caption={s.roles[person.role]}
          back="/people"
          aside={
            <>
              <PersonCard person={person} {...standing} />
              <SignInCard key={person.id} person={person} />
              {safe && <SafetyCard person={safe} />}
              <MergedRecords id={id} query={duplicates} />
            </>
          }
        >
          <LastContact id={id} name={name} />
          <Failure query={safety} />
          {safe && <OpenAlerts alerts={safe.openAlerts} />}
          {safe && <UnfitReasons host={safe} />}
          {person.role === "GUEST" && <GuestHolds id={id} />}
          <PersonDuplicates id={id} query={duplicates} />
          <PersonIncidents id={id} />
          <Tabs label={t.sections} tabs={tabs} />
          {tab === "tasks" && <Tasks id={id} />}
          {tab === "forms" && <Responses id={id} />}
          {tab === "forms" && <PersonReferrals id={id} />}
          {tab === "household" && <Household hostId={id} isStaff />}
          {tab === "matching" && <Matching person={person} />}
          {tab === "messages" && <Thread personId={id} />}
          {tab === "notes" && <Notes id={id} />}
          {tab === "history" && <Timeline id={id} />}
          {tab === "safety" &&
            safe &&
            (safe.safetyRecords.length ? (
              <SafetyRecords records={safe.safetyRecords} />
            ) : (
              <Empty>{noRecord}</Empty>
            ))}
        </StaffPage>
      )}
    </Loaded>
  );
}
