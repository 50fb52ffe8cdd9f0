import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Household } from "../../household/Household.tsx";
import { Empty, Inset, Loaded } from "../../ui/index.ts";
import { Heading, StaffPage } from "../shared/StaffPage.tsx";
import { Tasks } from "../tasks/Tasks.tsx";
import { StaffApprovalFileDocument } from "./approvals.generated.ts";
import { Decision, Standing } from "./Decision.tsx";
import { Answers, EarlierDecisions, ResolvedAlerts, Warnings } from "./parts.tsx";
import { useApprovalTexts } from "./texts.ts";

type Response = { id: string; status: string } | null;

interface Step {
  title?: string | null;
  response?: Response;
  requests: { name?: string | null; response?: Response }[];
}

/** What a step holds to read: each outsider's answers, or else its own latest submission. */
function submissionsOf({ title, response, requests }: Step) {
  const parts = requests.length
    ? requests.map(({ name, response }) => ({ title: `${title}: ${name}`, response }))
    : [{ title, response }];
  return parts.flatMap(({ title, response }) =>
    response?.status === "SUBMITTED" ? [{ title, responseId: response.id }] : [],
  );
}

/** A person's whole file. Its parts load after its version, so none is older than that. */
export default function ApprovalPage() {
  const t = useApprovalTexts();
  const id = useParams().id!;
  const query = useQuery(
    StaffApprovalFileDocument,
    { id },
    { whole: (data) => ({ after: data.enrollments }) },
  );
  return (
    <Loaded page query={query} pick={(data) => data.person}>
      {({ name, role, provider }, { enrollments }) => {
        const main = enrollments?.nodes.find(({ purpose }) => purpose === "MAIN");
        const tasks = main?.taskGroups.flatMap(({ tasks }) => tasks) ?? [];
        const approvals = tasks.filter((task) => task.__typename === "ApprovalTask");
        const approval = approvals.find(({ status }) => status !== "COMPLETE") ?? approvals.at(-1);
        const steps = tasks.filter(({ position }) => approval && position < approval.position);
        return (
          <StaffPage
            key={id}
            title={name}
            tabTitle={t.approvals}
            caption={approval?.title}
            back={`/people/${id}`}
            wide
          >
            {approval ? (
              <>
                <Standing approval={approval} />
                {!provider?.requiresSecondApprover && <Inset>{t.isOff}</Inset>}
                <Warnings id={id} />
                <ResolvedAlerts id={id} />
                <EarlierDecisions id={id} />
                <Heading>{t.recorded}</Heading>
                {!approval.vettingParts.length && <Empty>{t.nothingRecorded}</Empty>}
                <ul className="govuk-list">
                  {approval.vettingParts.map(({ staffName, act, taskTitle }, index) => (
                    <li key={index}>{`${taskTitle}: ${staffName} ${t.acts[act]}`}</li>
                  ))}
                </ul>
                <Tasks id={id} />
                {role === "HOST" && <Household hostId={id} isStaff />}
                {steps.flatMap(submissionsOf).map(({ title, responseId }) => (
                  <section key={responseId}>
                    <h2 className="govuk-heading-l">{title}</h2>
                    <Answers id={responseId} />
                  </section>
                ))}
                <Decision approval={approval} steps={steps} />
              </>
            ) : (
              <Empty>{t.none}</Empty>
            )}
          </StaffPage>
        );
      }}
    </Loaded>
  );
}
