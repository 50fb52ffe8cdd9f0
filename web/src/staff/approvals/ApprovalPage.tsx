import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Empty, Inset, Loaded } from "../../ui/index.ts";
import { Heading, StaffPage } from "../shared/StaffPage.tsx";
import { Tasks } from "../tasks/Tasks.tsx";
import { StaffApprovalFileDocument } from "./approvals.generated.ts";
import { Decision, Standing } from "./Decision.tsx";
import { Answers, EarlierDecisions, ResolvedAlerts, Warnings } from "./parts.tsx";
import { useApprovalTexts } from "./texts.ts";

/** A person's whole file. Its parts load after its version, so none is older than that. */
export default function ApprovalPage() {
  const t = useApprovalTexts();
  const id = useParams().id!;
  const query = useQuery(StaffApprovalFileDocument, { id });
  return (
    <Loaded page query={query} pick={(data) => data.person}>
      {({ name, provider }, { enrollments }) => {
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
                {steps.map(
                  (task) =>
                    task.__typename === "FormTask" &&
                    task.response?.status === "SUBMITTED" && (
                      <section key={task.id}>
                        <h2 className="govuk-heading-l">{task.title}</h2>
                        <Answers id={task.response.id} />
                      </section>
                    ),
                )}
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
