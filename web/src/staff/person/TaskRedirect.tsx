import { Redirect, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded } from "../../ui/index.ts";
import { StaffTaskOwnerDocument } from "./person.generated.ts";

/** A link to a task leads staff to its person. */
export default function TaskRedirect() {
  const query = useQuery(StaffTaskOwnerDocument, { id: useParams().id! });
  return (
    <Loaded page query={query} pick={(data) => data.task}>
      {({ personId }) => <Redirect to={`/people/${personId}`} replace />}
    </Loaded>
  );
}
