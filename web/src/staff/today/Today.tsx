import type { ReactNode } from "react";
import { Link } from "wouter";
import { useQuery, type OverdueKind } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Details, Failure, Loaded, Pagination, Tabs, usePager } from "../../ui/index.ts";
import { AlertList } from "../alerts/AlertList.tsx";
import { useAlertTexts } from "../alerts/texts.ts";
import { WaitingApprovals } from "../approvals/WaitingApprovals.tsx";
import { FollowUp } from "../incidents/FollowUps.tsx";
import { useIncidentTexts } from "../incidents/texts.ts";
import { Unanswered } from "../messages/Unanswered.tsx";
import { useNoteTexts } from "../notes/texts.ts";
import { StuckRequests } from "../outsiders/Stuck.tsx";
import { WaitingPhotos } from "../photos/Photos.tsx";
import { UrgentReferralWarning, WaitingReferrals } from "../referrals/ReferralList.tsx";
import { Actions, Aside, Heading, PersonLink, StaffPage, Warning } from "../shared/StaffPage.tsx";
import { useLive } from "../shared/useLive.ts";
import { excerpt, useTabs } from "../shared/values.ts";
import { BookingActions } from "../tasks/bookingActions.tsx";
import { useTexts } from "./texts.ts";
import {
  StaffOverdueDocument,
  StaffTodayAlertsDocument,
  StaffTodayMeetingsDocument,
  StaffTodayReviewsDocument,
} from "./today.generated.ts";
import { WorkerWarning } from "./WorkerWarning.tsx";

type Props = { mine: boolean };

const REVIEWS_SHOWN = 6;

/** Each part has its own query, so that the alerts never wait for, or fail with, the rest. */
export default function Today() {
  const t = useTexts();
  const { tab, tabs } = useTabs(t.tabs);
  const mine = tab === "mine";
  const incidents = useIncidentTexts();
  const lateKinds = (Object.keys(t.kinds) as OverdueKind[]).filter(
    (kind) => kind !== "NEEDS_A_PLACE",
  );
  useLive();
  return (
    <StaffPage title={t.title} wide>
      <Tabs label={t.whose} tabs={tabs} />
      <div key={tab} className="staff-today">
        <WorkerWarning />
        <UrgentReferralWarning />
        <Alerts mine={mine} />
        <Items mine={mine} title={t.noBed} kinds={["NEEDS_A_PLACE"]} />
        <Items mine={mine} title={t.followUps} kinds={["FOLLOW_UP"]} />
        <WaitingReferrals />
        <WaitingApprovals />
        <Unanswered mine={mine} />
        <div className="govuk-grid-row">
          <div className="govuk-grid-column-one-half">
            <Meetings mine={mine} />
          </div>
          <div className="govuk-grid-column-one-half">
            <Reviews mine={mine} />
          </div>
        </div>
        <StuckRequests mine={mine} />
        <WaitingPhotos mine={mine} />
        <Items mine={mine} title={t.overdue} kinds={lateKinds} empty={t.noOverdue} />
        <p>
          <Link href="/incidents">{incidents.all}</Link>
        </p>
      </div>
    </StaffPage>
  );
}

const List = ({ children }: { children: ReactNode }) => <ul className="staff-list">{children}</ul>;
const joined = (...facts: (string | null | undefined)[]) => facts.filter(Boolean).join(" · ");

function Alerts({ mine }: Props) {
  const t = useTexts();
  const query = useQuery(
    StaffTodayAlertsDocument,
    { mine },
    { whole: (data) => ({ after: data.openAlerts }) },
  );
  const listed = query.data?.openAlerts?.nodes ?? [];
  const elsewhere =
    (query.data?.urgent?.totalCount ?? 0) -
    listed.filter(({ severity }) => severity === "URGENT").length;
  return (
    <>
      <Heading>{useAlertTexts().title}</Heading>
      {mine && elsewhere > 0 && (
        <Warning>
          {t.urgentElsewhere(elsewhere)} <Link href="/?tab=everyone">{t.seeEveryone}</Link>
        </Warning>
      )}
      <Loaded query={query} pick={() => listed} empty={t.noAlerts}>
        {(alerts) => <AlertList alerts={alerts} />}
      </Loaded>
    </>
  );
}

function Meetings({ mine }: Props) {
  const t = useTexts();
  const format = useFormat();
  const query = useQuery(
    StaffTodayMeetingsDocument,
    { mine },
    { whole: (data) => ({ after: data.todaysMeetings }) },
  );
  return (
    <>
      <Heading>{t.meetings}</Heading>
      <Loaded query={query} pick={(data) => data.todaysMeetings?.nodes} empty={t.noMeetings}>
        {(bookings) => (
          <List>
            {bookings.map(({ id, person, task, slot }) => (
              <li key={id}>
                <PersonLink person={person} />: {task.title}
                <Aside>
                  {joined(format.dateTime(slot.startsAt), slot.place, slot.staff?.name)}
                </Aside>
                <div className="staff-small">
                  <Actions>
                    <BookingActions
                      startsAt={slot.startsAt}
                      id={id}
                      subject={person?.name}
                      staffActions={task.staffActions}
                    />
                  </Actions>
                </div>
              </li>
            ))}
          </List>
        )}
      </Loaded>
    </>
  );
}

function Reviews({ mine }: Props) {
  const t = useTexts();
  const format = useFormat();
  const query = useQuery(
    StaffTodayReviewsDocument,
    { mine },
    { whole: (data) => ({ after: data.reviewQueue ?? data.reviews }) },
  );
  return (
    <>
      <Heading>{t.reviews}</Heading>
      <Loaded
        query={query}
        pick={(data) => (data.reviewQueue ?? data.reviews)?.nodes}
        empty={t.noReviews}
      >
        {(reviews) => {
          const lines = reviews.map(({ id, title, alias, form, response, reviewer, createdAt }) => (
            <li key={id}>
              <Link href={`/reviews/${id}`}>{response?.person?.name ?? alias}</Link>: {form.title}
              <Aside>{joined(title, t.since(format.date(createdAt)), reviewer?.name)}</Aside>
            </li>
          ));
          const later = lines.slice(REVIEWS_SHOWN);
          return (
            <>
              <List>{lines.slice(0, REVIEWS_SHOWN)}</List>
              {later.length > 0 && (
                <Details summary={t.later(later.length)}>
                  <List>{later}</List>
                </Details>
              )}
            </>
          );
        }}
      </Loaded>
    </>
  );
}

/** Without `empty`, a list that has nothing is left out. */
function Items({
  mine,
  title,
  kinds,
  empty,
}: Props & { title: string; kinds: OverdueKind[]; empty?: string }) {
  const incidents = useIncidentTexts();
  const notes = useNoteTexts();
  const t = useTexts();
  const format = useFormat();
  const pager = usePager();
  const query = useQuery(StaffOverdueDocument, { mine, kinds, after: pager.after });
  if (!empty && !pager.after && !query.data?.overdueItems?.nodes.length)
    return <Failure query={query} />;
  return (
    <>
      <Heading>{title}</Heading>
      <Loaded query={query} pick={(data) => data.overdueItems?.nodes} empty={empty}>
        {(items) => (
          <List>
            {items.map(({ kind, dueOn, person, task, followUp }, index) => (
              <li key={followUp?.id ?? index}>
                <PersonLink person={person} />
                {task && `: ${task.title}`}
                {followUp && (
                  <>
                    {": "}
                    {followUp.note ? (
                      <>
                        <Link href={`/people/${person?.id}?tab=notes`}>{notes.note}</Link>
                        <FollowUp
                          followUp={followUp}
                          untitled={excerpt(followUp.note.text || notes.followUp, 160)}
                        />
                      </>
                    ) : (
                      <>
                        <Link href={`/incidents/${followUp.incidentId}`}>{incidents.incident}</Link>
                        <FollowUp followUp={followUp} />
                      </>
                    )}
                  </>
                )}
                {kind !== "FOLLOW_UP" && <Aside>{t.kinds[kind](format.date(dueOn))}</Aside>}
              </li>
            ))}
          </List>
        )}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.overdueItems?.pageInfo} />
    </>
  );
}
