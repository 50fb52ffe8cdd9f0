import { useState } from "react";
import { useLocation } from "wouter";
import { useMutation, useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import {
  Button,
  Checkboxes,
  Details,
  Form,
  Loaded,
  Select,
  Table,
  Tag,
  TextArea,
} from "../../ui/index.ts";
import { announce, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { byLabel, useFilters } from "../shared/values.ts";
import {
  StaffExplainDocument,
  StaffPairChoicesDocument,
  StaffProposeDocument,
  type StaffExplainQuery,
} from "./matches.generated.ts";
import { useTexts } from "./texts.ts";

type Result = NonNullable<StaffExplainQuery["explainMatch"]>[number];

const useOwnTexts = defineTexts({
  en: {
    cannotCheck:
      "Some rules read restricted answers that you may not. The guest's own coordinator can propose this pair if it passes them; anyone else must ask an admin.",
  },
  es: {
    cannotCheck:
      "Algunas reglas usan respuestas restringidas que no puedes leer. Quien coordina a la persona huésped puede proponer esta pareja si las cumple; las demás personas deben pedirlo a la administración.",
  },
});

const isUnchecked = ({ isExclusion, passed }: Result) => isExclusion && passed == null;
const excludes = ({ isExclusion, passed }: Result) => isExclusion && passed === false;

export default function Propose() {
  const t = useTexts();
  const s = useStaffTexts();
  const query = useQuery(
    StaffPairChoicesDocument,
    {},
    { whole: ({ tasks, homes }) => ({ tasks, homes }) },
  );
  const {
    values: { guest, host },
    bind,
  } = useFilters({ guest: "", host: "" });
  const choose = { value: "", label: s.choose };
  return (
    <StaffPage title={t.propose} back="/matches">
      <p>{t.proposeHelp}</p>
      <Loaded query={query} pick={(data) => data}>
        {({ tasks, homes }) => {
          const guests = (tasks?.nodes ?? [])
            .flatMap(({ person }) =>
              person?.staffActions.includes("PROPOSE_MATCH")
                ? { value: person.id, label: person.name }
                : [],
            )
            .sort(byLabel);
          const hosts = (homes?.nodes ?? [])
            .map(({ person, isOffered }) => ({
              value: person.id,
              label: isOffered ? person.name : `${person.name} (${t.notOffered})`,
            }))
            .sort(byLabel);
          return (
            <div className="staff-filters staff-filters--long">
              <Select label={s.roles.GUEST} options={[choose, ...guests]} {...bind("guest")} />
              <Select label={s.roles.HOST} options={[choose, ...hosts]} {...bind("host")} />
            </div>
          );
        }}
      </Loaded>
      {guest && host && <Proposal key={guest + host} guestId={guest} hostId={host} />}
    </StaffPage>
  );
}

function Proposal(pair: { guestId: string; hostId: string }) {
  const t = useTexts();
  const s = useStaffTexts();
  const { cannotCheck } = useOwnTexts();
  const [, navigate] = useLocation();
  const query = useQuery(StaffExplainDocument, pair);
  const propose = useMutation(StaffProposeDocument);
  const [overrideRules, setOverrideRules] = useState<string[]>([]);
  const [reason, setReason] = useState("");

  async function submit() {
    const match = (await propose.run({ input: { ...pair, overrideRules, reason } }))?.proposeMatch
      ?.match;
    if (!match) return;
    navigate(`/matches/${match.id}`);
    announce(t.proposed);
  }
  return (
    <Loaded query={query} pick={(data) => ({ results: data.explainMatch ?? [] })}>
      {({ results }) => (
        <>
          <RuleResults results={results} />
          {results.some(isUnchecked) && <p>{cannotCheck}</p>}
          <Form onSubmit={submit} error={propose.error}>
            {results.some(excludes) && (
              <Checkboxes
                label={t.override}
                value={overrideRules}
                onChange={setOverrideRules}
                options={results
                  .filter(excludes)
                  .map(({ ref, reason }) => ({ value: ref, label: reason }))}
              />
            )}
            <TextArea
              label={s.reason}
              hint={s.staffOnly}
              optional={overrideRules.length === 0}
              rows={3}
              value={reason}
              onChange={setReason}
            />
            <Button type="submit" pending={propose.pending}>
              {t.propose}
            </Button>
          </Form>
        </>
      )}
    </Loaded>
  );
}

/** For a match that exists. It loads when drawn. */
export function Explanation(pair: { guestId: string; hostId: string }) {
  const query = useQuery(StaffExplainDocument, pair);
  return (
    <Loaded query={query} pick={(data) => data.explainMatch} empty={useTexts().noRules}>
      {(results) => <RuleResults results={results} />}
    </Loaded>
  );
}

function RuleResults({ results }: { results: Result[] }) {
  const t = useTexts();
  function verdict(result: Result) {
    if (result.passed == null) return t.results.restricted;
    if (excludes(result)) return <Tag colour="red">{t.results.excludes}</Tag>;
    if (result.isExclusion) return t.results.clear;
    return result.passed ? <Tag colour="green">{t.adds(result.weight ?? 0)}</Tag> : t.results.unmet;
  }
  const table = (caption: string, rows: Result[]) =>
    rows.length > 0 && (
      <Table
        caption={caption}
        rowKey={({ ref }) => ref}
        rows={rows}
        columns={[
          { header: t.rule, cell: ({ reason }) => reason },
          {
            header: t.result,
            cell: (result) => <span className="staff-nowrap">{verdict(result)}</span>,
          },
        ]}
      />
    );
  const idle = results.filter(({ isExclusion, passed }) => isExclusion && passed);
  return (
    <>
      {table(
        t.explain,
        results.filter((result) => !idle.includes(result)),
      )}
      {idle.length > 0 && (
        <Details summary={t.idleRules(idle.length)}>{table(t.results.clear, idle)}</Details>
      )}
    </>
  );
}
