import { Link } from "wouter";
import { useQuery, useSubscription } from "../../api/index.ts";
import { useViewer } from "../../app/session.ts";
import { ButtonLink, Loaded, Page } from "../../ui/index.ts";
import { OwnTasksChangedDocument } from "../live.generated.ts";
import { DashboardDocument, type DashboardQuery } from "./Dashboard.generated.ts";
import { Steps } from "./Steps.tsx";
import { useDashboardTexts } from "./texts.ts";

/** The one thing to do now, or else why there is nothing. */
function NextStep({ currentTask: task, currentEnrollment }: DashboardQuery) {
  const t = useDashboardTexts();
  if (!task?.waitingOn) {
    const [title, text] = t.state[currentEnrollment?.status ?? "NONE"];
    return (
      <div className="app-card">
        <h2 className="govuk-heading-m">{title}</h2>
        <p>{text}</p>
      </div>
    );
  }
  return (
    <div className="app-card">
      <h2 className="govuk-heading-m">
        <span className="govuk-caption-m">{t.turn[task.waitingOn]}</span> {task.title}
      </h2>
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
          <p>{t.waiting[task.waitingOn]}</p>
          <p>
            <Link href={`/tasks/${task.id}`}>{t.view}</Link>
          </p>
        </>
      )}
    </div>
  );
}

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

function Coordinator({ currentPerson }: DashboardQuery) {
  const t = useDashboardTexts();
  const coordinator = currentPerson?.coordinator;
  return (
    <div className="app-card">
      <h2 className="govuk-heading-s">{t.coordinator}</h2>
      {coordinator ? (
        <ul className="govuk-list govuk-list--spaced app-text">
          <li>{coordinator.name}</li>
          <li>
            <a href={`mailto:${coordinator.email}`}>{coordinator.email}</a>
          </li>
          {coordinator.phone && (
            <li>
              <a href={`tel:${coordinator.phone}`}>{coordinator.phone}</a>
            </li>
          )}
        </ul>
      ) : (
        <p>{t.noCoordinator}</p>
      )}
    </div>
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
  const { name } = useViewer();
  const query = useQuery(
    DashboardDocument,
    {},
    { whole: ({ enrollments, matches }) => ({ enrollments, matches }) },
  );
  useSubscription(OwnTasksChangedDocument, {}, query.refetch);
  return (
    <Page
      title={t.hello(name)}
      tabTitle={t.purpose.MAIN}
      aside={
        query.data && (
          <>
            <Coordinator {...query.data} />
            <Home {...query.data} />
          </>
        )
      }
    >
      <Loaded query={query} pick={(data) => data}>
        {(data) => {
          const main = data.currentEnrollment;
          const others = data.enrollments?.nodes.filter(({ id }) => id !== main?.id) ?? [];
          return (
            <>
              <NextStep {...data} />
              <Matches {...data} />
              {[...others, ...(main ? [main] : [])].map((one) => (
                <Steps key={one.id} enrollment={one} />
              ))}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
