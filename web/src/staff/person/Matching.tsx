import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import {
  ButtonLink,
  Empty,
  Hidden,
  Loaded,
  Pagination,
  Radios,
  SummaryList,
  Table,
  Tag,
  TextField,
  useCommonTexts,
  usePager,
} from "../../ui/index.ts";
import { MatchTable } from "../matches/MatchTable.tsx";
import { Action } from "../shared/Action.tsx";
import { Actions, Aside, Heading, PersonLink } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { given, optionsOf } from "../shared/values.ts";
import {
  StaffCandidatesDocument,
  StaffPersonMatchingDocument,
  StaffRestartMatchingDocument,
  StaffUpdateHomeDocument,
  type StaffPersonMatchingQuery,
} from "./Matching.generated.ts";
import type { Person } from "./PersonCard.tsx";

const useTexts = defineTexts({
  en: {
    matches: "Matches",
    none: "They have had no match.",
    home: "Home",
    places: "Places",
    taken: "Taken",
    from: "Available from",
    until: "Available until",
    offered: "Offered to guests",
    paused: "Paused",
    candidates: "Hosts they can choose",
    noCandidates: "No host fits now.",
    why: "Why",
    favorite: "Favourite",
    explain: "Explain",
    propose: "Propose a match",
    costs: "What rules hosts out",
    rule: "Rule",
    excluded: "Hosts ruled out",
    alone: "By this rule alone",
    restricted: "Restricted",
    hiddenCosts:
      "Rules that read restricted answers may rule out more hosts. An admin can see them.",
    editHome: { label: "Change the home", done: "The home is saved." },
    restart: {
      label: "Return to matching",
      help: "They choose a host again, without repeating their application.",
      done: "They are back at matching.",
    },
  },
  es: {
    matches: "Emparejamientos",
    none: "No ha tenido emparejamientos.",
    home: "Hogar",
    places: "Plazas",
    taken: "Ocupadas",
    from: "Disponible desde",
    until: "Disponible hasta",
    offered: "Se ofrece a huéspedes",
    paused: "En pausa",
    candidates: "Anfitriones que puede elegir",
    noCandidates: "Ningún anfitrión encaja ahora.",
    why: "Por qué",
    favorite: "Favorito",
    explain: "Explicar",
    propose: "Proponer un emparejamiento",
    costs: "Qué descarta anfitriones",
    rule: "Regla",
    excluded: "Anfitriones descartados",
    alone: "Solo por esta regla",
    restricted: "Restringido",
    hiddenCosts:
      "Las reglas que leen respuestas restringidas pueden descartar a más anfitriones. La administración puede verlas.",
    editHome: { label: "Cambiar el hogar", done: "Se guardó el hogar." },
    restart: {
      label: "Volver a emparejar",
      help: "Elige otro anfitrión sin repetir su solicitud.",
      done: "Volvió al emparejamiento.",
    },
  },
});

export function Matching({ person: { id, staffActions } }: { person: Person }) {
  const t = useTexts();
  const query = useQuery(
    StaffPersonMatchingDocument,
    { id },
    { whole: (data) => ({ after: data.matches }) },
  );
  return (
    <Loaded query={query} pick={(data) => data.matches}>
      {({ nodes }, { person }) => (
        <>
          {person?.home && <Home home={person.home} />}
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
        </>
      )}
    </Loaded>
  );
}

function Home({
  home,
}: {
  home: NonNullable<NonNullable<StaffPersonMatchingQuery["person"]>["home"]>;
}) {
  const t = useTexts();
  const { yes, no } = useCommonTexts();
  const format = useFormat();
  const { id, capacity, availableFrom, availableUntil } = home;
  return (
    <>
      <Heading>{t.home}</Heading>
      <SummaryList
        rows={[
          { label: t.offered, value: home.isOffered ? yes : home.paused ? t.paused : no },
          { label: t.places, value: capacity },
          { label: t.taken, value: home.taken },
          availableFrom && { label: t.from, value: format.date(availableFrom) },
          availableUntil && { label: t.until, value: format.date(availableUntil) },
        ]}
      />
      <Action
        variant="secondary"
        words={t.editHome}
        operation={StaffUpdateHomeDocument}
        needs={["capacity"]}
        initial={{
          capacity: `${capacity}`,
          paused: `${home.paused}`,
          from: availableFrom ?? "",
          until: availableUntil ?? "",
        }}
        variables={({ capacity, paused, from, until }) => ({
          id,
          capacity: Number(capacity),
          paused: paused === "true",
          availableFrom: given(from),
          availableUntil: given(until),
        })}
      >
        {(bind) => (
          <>
            <TextField label={t.places} type="number" width={4} {...bind("capacity")} />
            <TextField label={t.from} type="date" width={10} optional {...bind("from")} />
            <TextField label={t.until} type="date" width={10} optional {...bind("until")} />
            <Radios
              label={t.paused}
              inline
              options={optionsOf<string>({ true: yes, false: no })}
              {...bind("paused")}
            />
          </>
        )}
      </Action>
    </>
  );
}

function Candidates({ id }: { id: string }) {
  const t = useTexts();
  const s = useStaffTexts();
  const pager = usePager();
  const query = useQuery(StaffCandidatesDocument, { id, after: pager.after });
  const pair = `/matches/new?guest=${id}`;
  return (
    <Loaded query={query} pick={(data) => data.candidates}>
      {({ nodes, pageInfo }, { ruleCosts }) => {
        const costs = ruleCosts?.filter(({ hostsExcluded }) => hostsExcluded) ?? [];
        return (
          <>
            <Heading>{t.candidates}</Heading>
            {nodes.length === 0 ? (
              <Empty>{t.noCandidates}</Empty>
            ) : (
              <Table
                caption={t.candidates}
                rows={nodes}
                rowKey={({ homeId }) => homeId}
                columns={[
                  {
                    header: s.roles.HOST,
                    cell: ({ home, isFavorite }) => (
                      <>
                        <PersonLink person={home?.person} /> {isFavorite && <Tag>{t.favorite}</Tag>}
                      </>
                    ),
                  },
                  { header: t.why, cell: ({ reasons }) => <Aside>{reasons.join("\n")}</Aside> },
                  {
                    header: s.actions,
                    hideHeader: true,
                    cell: ({ home }) =>
                      home && (
                        <Link href={`${pair}&host=${home.person.id}`}>
                          {t.explain}
                          <Hidden>{home.person.name}</Hidden>
                        </Link>
                      ),
                  },
                ]}
              />
            )}
            <Pagination pager={pager} pageInfo={pageInfo} />
            <Actions spaced>
              <ButtonLink variant="secondary" href={pair}>
                {t.propose}
              </ButtonLink>
            </Actions>
            {ruleCosts?.some(({ hostsExcluded }) => hostsExcluded == null) && (
              <p className="app-muted">{t.hiddenCosts}</p>
            )}
            {costs.length > 0 && (
              <Table
                caption={t.costs}
                showCaption
                rows={costs}
                rowKey={({ ref }) => ref}
                columns={[
                  { header: t.rule, cell: ({ reason }) => reason },
                  {
                    header: t.excluded,
                    numeric: true,
                    cell: (cost) => cost.hostsExcluded,
                  },
                  {
                    header: t.alone,
                    numeric: true,
                    cell: (cost) => cost.hostsExcludedAlone ?? t.restricted,
                  },
                ]}
              />
            )}
          </>
        );
      }}
    </Loaded>
  );
}
