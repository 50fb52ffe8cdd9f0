import { useState } from "react";
import { Link } from "wouter";
import { useViewer } from "../../session/session.ts";
import { useFormat } from "../../i18n/index.ts";
import { ButtonLink } from "../../ui/index.ts";
import { useHoldWords } from "../match/hold.ts";
import { SlotFacts } from "../steps/SlotFacts.tsx";
import type { DashboardMatchFragment, DashboardQuery } from "./Dashboard.generated.ts";
import { useDashboardTexts } from "./texts.ts";

/** The one thing to do now, or else why there is nothing. */
function NextStep({ currentTask: task, currentEnrollment, matches }: DashboardQuery) {
  const t = useDashboardTexts();
  const format = useFormat();
  const isHost = useViewer().role === "HOST";
  if (!task?.waitingOn) {
    const status = currentEnrollment?.status ?? "NONE";
    const hasMovedOut =
      !isHost &&
      status === "COMPLETED" &&
      !!matches?.nodes.length &&
      matches.nodes.every((match) => match.status === "ENDED");
    const isMovingIn =
      status === "COMPLETED" && matches?.nodes.some((match) => match.status === "AGREED");
    const [title, text] = hasMovedOut ? t.movedOut : isMovingIn ? t.movingIn : t.state[status];
    return (
      <div className="app-card">
        <h2 className="govuk-heading-m">{title}</h2>
        <p>{text}</p>
      </div>
    );
  }
  // The other party of a form or a check is a reference, a guardian or another adult of the home.
  const awaitsOutsider =
    task.waitingOn === "OTHER_PARTY" && ["FormTask", "CheckTask"].includes(task.__typename);
  const hasNoGuest = isHost && task.waitingOn === "OTHER_PARTY" && !task.matchId && !awaitsOutsider;
  const guestPicksTime = task.waitingOn === "OTHER_PARTY" && task.__typename === "MeetingTask";
  return (
    <div className="app-card">
      <h2 className="govuk-heading-m">
        <span className="govuk-caption-m">
          {hasNoGuest ? t.noGuest.turn : t.turn[task.waitingOn]}
        </span>{" "}
        {task.title}
      </h2>
      {task.dueOn && <p>{t.renewal(format.date(task.dueOn))}</p>}
      {task.waitingOn === "PARTICIPANT" ? (
        <>
          <p className="app-text">
            {task.status === "MORE_INFORMATION_NEEDED" ? t.moreNeeded : task.description}
          </p>
          {/* A workflow may send the person to another site. */}
          {task.linkUrl.startsWith("/") ? (
            <ButtonLink href={task.linkUrl}>{task.linkText}</ButtonLink>
          ) : (
            <a className="govuk-button" href={task.linkUrl} rel="noreferrer">
              {task.linkText}
            </a>
          )}
        </>
      ) : (
        <>
          <p>
            {hasNoGuest ? t.noGuest.text : t.waiting[awaitsOutsider ? "OUTSIDER" : task.waitingOn]}
          </p>
          {guestPicksTime && <p>{t.sayTimes}</p>}
          <p>
            <Link href={`/tasks/${task.id}`}>{t.view}</Link>
          </p>
        </>
      )}
    </div>
  );
}

function OnHold({ match }: { match: DashboardMatchFragment }) {
  const t = useDashboardTexts();
  const [title, text] = useHoldWords()(match.status);
  return (
    <div className="app-card">
      <h2 className="govuk-heading-m">{title}</h2>
      <p>{text}</p>
      <p>
        <Link href={`/matches/${match.id}`}>{t.seeMatch}</Link>
      </p>
    </div>
  );
}

function GuestWaiting({ match: { id, heldUntil } }: { match: DashboardMatchFragment }) {
  const t = useDashboardTexts();
  const format = useFormat();
  return (
    <div className="app-card">
      <h2 className="govuk-heading-m">
        <span className="govuk-caption-m">{t.match}</span> {t.asked.title}
      </h2>
      {heldUntil && <p>{t.asked.by(format.dateTime(heldUntil))}</p>}
      <ButtonLink href={`/matches/${id}`}>{t.asked.answer}</ButtonLink>
    </div>
  );
}

type Booking = NonNullable<DashboardQuery["bookings"]>["nodes"][number];

function Booked({ booking: { task, slot } }: { booking: Booking }) {
  const t = useDashboardTexts();
  return (
    <div className="app-card">
      <h2 className="govuk-heading-m">
        <span className="govuk-caption-m">{t.booked}</span> {task.title}
      </h2>
      <SlotFacts slot={slot} />
      <p>
        <Link href={`/tasks/${task.id}`}>{t.seeBooking}</Link>
      </p>
    </div>
  );
}

/** Whether a task waits for a match on hold. A stay's check-ins go on. */
export const isHeldUp = (task: { matchId?: string | null }, { matches }: DashboardQuery): boolean =>
  !!matches?.nodes.some(
    ({ id, onHold, status }) => id === task.matchId && onHold && status !== "STAYING",
  );

/** What matters now. The next step is left out when another card already tells of it. */
export function Now(data: DashboardQuery) {
  const isHost = useViewer().role === "HOST";
  const [now] = useState(Date.now);
  const task = data.currentTask;
  const matches = data.matches?.nodes ?? [];
  const held = matches.filter(({ onHold }) => onHold);
  const asking = matches.filter(({ actions }) => isHost && actions.includes("ACCEPT"));
  const bookings = (data.bookings?.nodes ?? [])
    .filter(({ status, slot }) => status === "BOOKED" && Date.parse(slot.endsAt) > now)
    .filter(({ task }) => !isHeldUp(task, data))
    .sort((a, b) => Date.parse(a.slot.startsAt) - Date.parse(b.slot.startsAt));
  const isTold = task
    ? isHeldUp(task, data) ||
      asking.some(({ id }) => id === task.matchId) ||
      (task.waitingOn !== "PARTICIPANT" && bookings.some((one) => one.task.id === task.id))
    : held.length > 0;
  return (
    <>
      {asking.map((match) => (
        <GuestWaiting key={match.id} match={match} />
      ))}
      {held.map((match) => (
        <OnHold key={match.id} match={match} />
      ))}
      {!isTold && <NextStep {...data} />}
      {bookings.map((booking) => (
        <Booked key={booking.id} booking={booking} />
      ))}
    </>
  );
}
