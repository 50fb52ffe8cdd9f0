import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Loaded, Pagination, usePager } from "../../ui/index.ts";
import { useEventWords } from "../shared/events.ts";
import { useColleagues } from "../shared/colleagues.tsx";
import { Aside } from "../shared/StaffPage.tsx";
import { StaffTimelineDocument } from "./Timeline.generated.ts";

/** What follows from something else. Its actor did that other thing, so naming them would mislead. */
const following = [
  "task_opened",
  "task_locked",
  "enrollment_completed",
  "enrollment_tasks_changed",
  "renewal_opened",
];

export function Timeline({ id }: { id: string }) {
  const wordsFor = useEventWords();
  const format = useFormat();
  const colleagues = useColleagues().options;
  const pager = usePager();
  const query = useQuery(StaffTimelineDocument, { id, after: pager.after });
  return (
    <Loaded query={query} pick={(data) => data.person?.timeline.nodes}>
      {(events, data) => (
        <>
          <ol className="staff-list">
            {events.map((event) => {
              const { id, task, actor, createdAt } = event;
              const { matchId, reviewId, startsAt, toId, reviewerId } = event.details as Record<
                string,
                string | undefined
              >;
              const href = reviewId ? `/reviews/${reviewId}` : matchId && `/matches/${matchId}`;
              const about = [
                task?.title,
                startsAt && format.dateTime(startsAt),
                colleagues.find(({ value }) => value === (toId ?? reviewerId))?.label,
              ].filter(Boolean);
              const isAutomatic =
                following.includes(event.kind) ||
                (event.kind === "review_assigned" && actor?.id === event.personId);
              const said = event.note?.text ?? event.reason;
              return (
                <li key={id}>
                  {href ? <Link href={href}>{wordsFor(event)}</Link> : wordsFor(event)}
                  {about.length > 0 && `: ${about.join(", ")}`}
                  <Aside>
                    {format.dateTime(createdAt)}
                    {actor && !isAutomatic && ` · ${actor.name}`}
                  </Aside>
                  {said && <div className="staff-quote app-text">{said}</div>}
                </li>
              );
            })}
          </ol>
          <Pagination pager={pager} pageInfo={data.person!.timeline.pageInfo} />
        </>
      )}
    </Loaded>
  );
}
