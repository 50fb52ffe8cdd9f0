import { Link, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { RequestList, Step } from "../../forms/requests/RequestList.tsx";
import { Hidden, Loaded } from "../../ui/index.ts";
import { StaffPage } from "../shared/StaffPage.tsx";
import { EraseFormRequestDocument, StaffRequestsPageDocument } from "./outsiders.generated.ts";
import { useOutsiderTexts } from "./texts.ts";

/** The outsiders of a task, with their answers. */
export function Requests({ taskId, canErase }: { taskId: string; canErase?: boolean }) {
  const t = useOutsiderTexts();
  return (
    <RequestList
      taskId={taskId}
      extra={({ id, name, response, takenBy, actions }) => (
        <>
          {response && (
            <Link href={`/responses/${response.id}`}>
              {t.answers}
              <Hidden>{name}</Hidden>
            </Link>
          )}
          {takenBy && <span className="app-muted">{t.takenBy(takenBy.name)}</span>}
          {actions.includes("TAKE") && (
            <Link href={`/requests/${taskId}/${id}`}>
              {t.take}
              <Hidden>{name}</Hidden>
            </Link>
          )}
          {canErase && name && (
            <Step
              label={t.erase}
              who={name}
              operation={EraseFormRequestDocument}
              variables={{ id }}
            >
              <p>{t.eraseHelp}</p>
            </Step>
          )}
        </>
      )}
    />
  );
}

export default function RequestsPage() {
  const { taskId } = useParams<{ taskId: string }>();
  const query = useQuery(StaffRequestsPageDocument, { id: taskId });
  return (
    <Loaded page query={query} pick={(data) => data.task}>
      {(task) => (
        <StaffPage title={task.title} caption={task.person?.name} back={`/people/${task.personId}`}>
          <Requests taskId={taskId} canErase={query.data?.currentPerson?.role === "ADMIN"} />
        </StaffPage>
      )}
    </Loaded>
  );
}
