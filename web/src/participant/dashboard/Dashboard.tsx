import { Link } from "wouter";
import { useQuery, useSubscription } from "../../api/index.ts";
import { useCardTexts } from "../../cards/texts.ts";
import { HouseholdLink } from "../../household/HouseholdLink.tsx";
import { useViewer } from "../../session/session.ts";
import { Loaded, Page } from "../../ui/index.ts";
import { OwnTasksChangedDocument } from "../live.generated.ts";
import { Assistance } from "./Assistance.tsx";
import { DashboardDocument, type DashboardQuery } from "./Dashboard.generated.ts";
import { isHeldUp, Now } from "./Now.tsx";
import { Steps } from "./Steps.tsx";
import { useDashboardTexts } from "./texts.ts";

function Matches({ matches }: DashboardQuery) {
  const t = useDashboardTexts();
  const shown = matches?.nodes ?? [];
  return (
    shown.length > 0 && (
      <>
        <h2 className="govuk-heading-m">{t.matches}</h2>
        <ul className="govuk-list govuk-list--spaced govuk-!-margin-bottom-7">
          {shown.map(({ id, status, counterpart }) => (
            <li key={id}>
              <Link href={`/matches/${id}`}>
                {status === "ENDED" ? t.pastStay : status === "STAYING" ? t.stay : t.match}
                {counterpart?.name && `: ${counterpart.name}`}
              </Link>
            </li>
          ))}
        </ul>
      </>
    )
  );
}

function Home({ currentPerson }: DashboardQuery) {
  const t = useDashboardTexts().home;
  const home = currentPerson?.home;
  return (
    home && (
      <div className="app-card">
        <h2 className="govuk-heading-s">{t.title}</h2>
        <p>{home.isOffered ? t.offered : t.notOffered}</p>
        <p>
          <Link href="/my-home">{t.change}</Link>
        </p>
      </div>
    )
  );
}

export default function Dashboard() {
  const t = useDashboardTexts();
  const cardTexts = useCardTexts();
  const { name, details } = useViewer();
  const query = useQuery(
    DashboardDocument,
    {},
    { whole: ({ enrollments, matches, bookings }) => ({ enrollments, matches, bookings }) },
  );
  useSubscription(OwnTasksChangedDocument, {}, query.refetch);
  return (
    <Page
      title={t.hello(details?.preferredName ?? name)}
      tabTitle={t.purpose.MAIN}
      aside={query.data && <Home {...query.data} />}
    >
      <Loaded query={query} pick={(data) => data}>
        {(data) => {
          const main = data.currentEnrollment;
          const others = data.enrollments?.nodes.filter(({ id }) => id !== main?.id) ?? [];
          return (
            <>
              <Now {...data} />
              <p className="govuk-!-margin-bottom-7">
                <Link href="/concerns">{t.concern}</Link>
              </p>
              <HouseholdLink />
              <Matches {...data} />
              {[...others, ...(main ? [main] : [])].map((one) => (
                <Steps key={one.id} enrollment={one} isHeldUp={(task) => isHeldUp(task, data)} />
              ))}
              <p>
                <Link href="/my-card">{cardTexts.see}</Link>
              </p>
              <Assistance />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
