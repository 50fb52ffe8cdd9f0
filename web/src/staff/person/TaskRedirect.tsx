import { Redirect, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded } from "../../ui/index.ts";
import { StaffTaskOwnerDocument } from "./person.generated.ts";

/** A link to a task leads staff to its person, or to the incident whose report it is. */
export default function TaskRedirect() {
  const query = useQuery(StaffTaskOwnerDocument, { id: useParams().id! });
  return (
    <Loaded page query={query} pick={(data) => data.task}>
      {({ personId, incident }) => (
        <Redirect to={incident ? `/incidents/${incident.id}` : `/people/${personId}`} replace />
      )}
    </Loaded>
  );
}
