import { useQuery, type RunOutcome } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Aside, PersonLink, StaffPage } from "../../staff/shared/StaffPage.tsx";
import { given, optionsOf, useFilters } from "../../staff/shared/values.ts";
import {
  Button,
  Hidden,
  Loaded,
  Pagination,
  Select,
  Table,
  Tag,
  usePager,
  type TagColour,
} from "../../ui/index.ts";
import { useMessageName } from "../messages/names.ts";
import { useSections } from "../texts.ts";
import { AdminActionRunsDocument, type AdminActionRunsQuery } from "./actions.generated.ts";
import { readDetail } from "./details.ts";
import { useActionTexts } from "./texts.ts";

type Run = NonNullable<AdminActionRunsQuery["actionRuns"]>["nodes"][number];

const colours: Record<RunOutcome, TagColour> = {
  DONE: "green",
  FAILED: "red",
  CUT_OFF: "orange",
  NOT_MATCHED: "grey",
  OUTDATED: "grey",
};

/** Says what an action did, with messages and steps by their names. */
function useDetailWords() {
  const t = useActionTexts();
  const messageName = useMessageName();
  return (run: Run, detail: string): string => {
    const [sentence, value = "", to = "", by = ""] = readDetail(detail) ?? [];
    switch (sentence) {
      case undefined:
        return detail;
      case "sent":
        return t.sent(
          messageName(value),
          t.recipients[to] ?? to,
          by
            .split(", ")
            .map((channel) => t.channels[channel])
            .join(", "),
        );
      case "notRepeated":
      case "noRecipient":
        return t[sentence](messageName(value));
      case "notStarted":
      case "notApplying":
      case "wasComplete":
      case "waived":
        return t[sentence](
          run.enrollment?.tasks.find(({ ref }) => ref === value)?.title ?? t.removedStep,
        );
      case "status":
        return t.statuses[value] ?? detail;
      default: {
        const words = t[sentence];
        return typeof words === "string" ? words : words(value);
      }
    }
  };
}

export default function ActionLog() {
  const t = useActionTexts();
  const title = useSections().actions[0]!;
  const format = useFormat();
  const inWords = useDetailWords();
  const { values, bind } = useFilters({ outcome: "", trigger: "", person: "" });
  const pager = usePager(JSON.stringify(values));
  const query = useQuery(AdminActionRunsDocument, {
    after: pager.after,
    condition: {
      outcome: given<RunOutcome>(values.outcome),
      trigger: given(values.trigger),
      personId: given(values.person),
    },
  });
  const about = ({ person }: Run) => (
    <>
      <PersonLink person={person} />
      {person && !values.person && (
        <div className="staff-small" style={{ marginTop: 12 }}>
          <Button variant="link" onClick={() => bind("person").onChange(person.id)}>
            {t.only}
            <Hidden>{person.name}</Hidden>
          </Button>
        </div>
      )}
    </>
  );
  const results = (run: Run) =>
    t.reasons[run.outcome] ??
    run.results.map(({ action, succeeded, detail }, index) => (
      <div key={index} className="app-text">
        {succeeded ? (
          inWords(run, detail)
        ) : (
          <>
            <strong>{t.failures[action]}</strong>{" "}
            <span lang="en">{detail.replace(/^[A-Z_]+: /, "")}</span>
          </>
        )}
      </div>
    ));
  return (
    <StaffPage title={title} back="/admin" wide>
      <div className="staff-filters">
        <Select
          label={t.outcome}
          options={optionsOf({ "": t.all, ...t.outcomes })}
          {...bind("outcome")}
        />
        <Select
          label={t.cause}
          options={optionsOf({ "": t.all, ...t.triggers })}
          {...bind("trigger")}
        />
      </div>
      {values.person && (
        <Button variant="secondary" onClick={() => bind("person").onChange("")}>
          {t.everyone}
        </Button>
      )}
      <Loaded query={query} pick={(data) => data.actionRuns?.nodes} empty={t.none}>
        {(runs) => (
          <Table
            caption={title}
            rows={runs}
            rowKey={({ id }) => id}
            columns={[
              { header: t.when, cell: ({ createdAt }) => format.dateTime(createdAt) },
              { header: t.about, cell: about },
              {
                header: t.cause,
                cell: ({ trigger, task }) => (
                  <>
                    {t.triggers[trigger]}
                    <Aside>{task?.title}</Aside>
                  </>
                ),
              },
              { header: t.result, cell: results },
              {
                header: t.outcome,
                cell: ({ outcome }) => <Tag colour={colours[outcome]}>{t.outcomes[outcome]}</Tag>,
              },
            ]}
          />
        )}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.actionRuns?.pageInfo} />
    </StaffPage>
  );
}
