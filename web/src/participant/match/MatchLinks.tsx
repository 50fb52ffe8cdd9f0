import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import { ButtonLink, Details, Loaded } from "../../ui/index.ts";
import { OwnMatchLinksDocument, type MatchLinkFragment } from "./MatchLinks.generated.ts";

const useTexts = defineTexts({
  en: {
    stay: (name?: string | null) => (name ? `The stay with ${name}` : "The stay"),
    stayHelp: "Dates, contact details, your agreement, and help if something is wrong.",
    seeStay: "See the stay",
    ended: "Your stay has ended",
    endedHelp: "You can look for another host without applying again.",
    match: (name?: string | null) => (name ? `Your match with ${name}` : "Your match"),
    earlier: "Earlier stays",
    matchedOn: (date: string) => `Matched on ${date}`,
    home: "Your room and dates",
    offered: "guests can choose you",
    notOffered: "not offered to guests now",
  },
  es: {
    stay: (name) => (name ? `La estancia con ${name}` : "La estancia"),
    stayHelp: "Fechas, datos de contacto, tu acuerdo y ayuda si algo va mal.",
    seeStay: "Ver la estancia",
    ended: "Tu estancia terminó",
    endedHelp: "Puedes buscar otro hogar sin presentar otra solicitud.",
    match: (name) => (name ? `Tu conexión con ${name}` : "Tu conexión"),
    earlier: "Estancias anteriores",
    matchedOn: (date) => `Conexión del ${date}`,
    home: "Tu habitación y tus fechas",
    offered: "los huéspedes pueden elegirte",
    notOffered: "no se ofrece a huéspedes ahora",
  },
});

function Current({ match: { id, status, counterpart } }: { match: MatchLinkFragment }) {
  const t = useTexts();
  const href = `/matches/${id}`;
  if (status !== "STAYING" && status !== "ENDED") {
    return (
      <p>
        <Link href={href}>{t.match(counterpart?.name)}</Link>
      </p>
    );
  }
  return (
    <div className="app-card">
      <h2 className="govuk-heading-m">
        {status === "ENDED" ? t.ended : t.stay(counterpart?.name)}
      </h2>
      <p>{status === "ENDED" ? t.endedHelp : t.stayHelp}</p>
      <ButtonLink href={href} variant="secondary">
        {t.seeStay}
      </ButtonLink>
    </div>
  );
}

/** For the dashboard: the ways to what outlasts the tasks, which is matches, stays and a host's home. */
export function MatchLinks() {
  const t = useTexts();
  const format = useFormat();
  const query = useQuery(OwnMatchLinksDocument);
  return (
    <Loaded query={query} pick={(data) => data.currentPerson}>
      {({ home, matchesAsGuest, matchesAsHost }) => {
        const all = [...matchesAsGuest.nodes, ...matchesAsHost.nodes];
        const earlier = all.filter(
          ({ status, actions }) => status === "ENDED" && !actions.includes("RESTART_MATCHING"),
        );
        return (
          <>
            {all.map(
              (match) => !earlier.includes(match) && <Current key={match.id} match={match} />,
            )}
            {home && (
              <p>
                <Link href="/my-home">{t.home}</Link>{" "}
                <span className="app-muted">({home.isOffered ? t.offered : t.notOffered})</span>
              </p>
            )}
            {earlier.length > 0 && (
              <Details summary={t.earlier}>
                {earlier.map(({ id, createdAt }) => (
                  <p key={id}>
                    <Link href={`/matches/${id}`}>{t.matchedOn(format.date(createdAt))}</Link>
                  </p>
                ))}
              </Details>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
