import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Loaded, Pagination, Table, usePager } from "../../ui/index.ts";
import { useEventWords } from "../shared/events.ts";
import { ColleagueSelect } from "../shared/colleagues.tsx";
import { Aside, PersonLink, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { given, useFilters } from "../shared/values.ts";
import { StaffAccessLogDocument } from "./reports.generated.ts";
import { useTexts } from "./texts.ts";

export default function AccessLog() {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const wordsFor = useEventWords();
  const { values, bind } = useFilters({ actor: "" });
  const pager = usePager(values.actor);
  const query = useQuery(StaffAccessLogDocument, {
    actorId: given(values.actor),
    after: pager.after,
  });
  const exported = (details: unknown) => {
    const { what, report, form, format } = details as Record<string, string | undefined>;
    return [what, report, form, format].filter(Boolean).join(" · ");
  };
  return (
    <StaffPage title={t.accessLog} back="/reports" wide>
      <p>{t.accessIntro}</p>
      <div className="staff-filters">
        <ColleagueSelect label={t.who} options={[{ value: "", label: s.all }]} {...bind("actor")} />
      </div>
      <Loaded query={query} pick={(data) => data.accessLog?.nodes}>
        {(events) => (
          <Table
            caption={t.accessLog}
            rows={events}
            rowKey={({ id }) => id}
            columns={[
              { header: t.when, cell: ({ createdAt }) => format.dateTime(createdAt) },
              {
                header: t.who,
                cell: ({ actor, apiTokenName }) => (
                  <>
                    {actor?.name ?? "–"}
                    {apiTokenName && <Aside>{t.withToken(apiTokenName)}</Aside>}
                  </>
                ),
              },
              {
                header: t.what,
                cell: (event) => (
                  <>
                    {wordsFor(event)}
                    {event.kind === "export_started" && <Aside>{exported(event.details)}</Aside>}
                  </>
                ),
              },
              { header: t.whose, cell: ({ person }) => <PersonLink person={person} /> },
            ]}
          />
        )}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.accessLog?.pageInfo} />
    </StaffPage>
  );
}
