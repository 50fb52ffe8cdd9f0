import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Loaded, Pagination, usePager } from "../../ui/index.ts";
import { useEventWords } from "../shared/events.ts";
import { useColleagues } from "../shared/colleagues.tsx";
import { Aside } from "../shared/StaffPage.tsx";
import { StaffTimelineDocument } from "./Timeline.generated.ts";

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
              const { matchId, reviewId, startsAt, toId } = event.details as Record<
                string,
                string | undefined
              >;
              const href = reviewId ? `/reviews/${reviewId}` : matchId && `/matches/${matchId}`;
              const about = [
                task?.title,
                startsAt && format.dateTime(startsAt),
                colleagues.find(({ value }) => value === toId)?.label,
              ].filter(Boolean);
              const said = event.note?.text ?? event.reason;
              return (
                <li key={id}>
                  {href ? <Link href={href}>{wordsFor(event)}</Link> : wordsFor(event)}
                  {about.length > 0 && `: ${about.join(", ")}`}
                  <Aside>
                    {format.dateTime(createdAt)}
                    {actor && ` · ${actor.name}`}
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
