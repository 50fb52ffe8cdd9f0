import { Link, Redirect } from "wouter";
import { useQuery, type Query } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { useViewer } from "../../session/session.ts";
import { Failure, Loaded, TextArea } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, Aside, Heading } from "../shared/StaffPage.tsx";
import { DuplicateLine } from "./DuplicateLine.tsx";
import {
  FormerPersonDocument,
  TellPeopleApartDocument,
  type PersonDuplicatesQuery,
} from "./duplicates.generated.ts";
import { useTexts } from "./texts.ts";

interface Props {
  id: string;
  query: Query<PersonDuplicatesQuery>;
}

/** The warning on a person's page. */
export function PersonDuplicates({ id, query }: Props) {
  const t = useTexts();
  const isAdmin = useViewer().role === "ADMIN";
  const duplicates = query.data?.person?.likelyDuplicates ?? [];
  if (!duplicates.length) return <Failure query={query} />;
  return (
    <div className="staff-warning govuk-!-margin-bottom-6">
      <h2 className="govuk-heading-s">{t.anotherRecord}</h2>
      {!isAdmin && <p>{t.adminMerges}</p>}
      {duplicates.map((duplicate) => (
        <div key={duplicate.personId} className="govuk-!-margin-bottom-2 app-text">
          <DuplicateLine duplicate={duplicate} />
          <Actions>
            {isAdmin && <Link href={`/people/${id}/merge/${duplicate.personId}`}>{t.compare}</Link>}
            <Action
              words={t.apart}
              subject={duplicate.person?.name}
              operation={TellPeopleApartDocument}
              initial={{ reason: "" }}
              variables={({ reason }) => ({
                input: { personId: id, otherId: duplicate.personId, reason },
              })}
            >
              {(bind) => <TextArea label={t.howKnown} rows={3} {...bind("reason")} />}
            </Action>
          </Actions>
        </div>
      ))}
    </div>
  );
}

/** Beside a person's page: what merged records said, and an admin's way to merge another. */
export function MergedRecords({ id, query }: Props) {
  const t = useTexts();
  const format = useFormat();
  const isAdmin = useViewer().role === "ADMIN";
  const merges = query.data?.person?.merges ?? [];
  if (!merges.length && !isAdmin) return null;
  return (
    <div className="app-card">
      <Heading>{t.otherRecords}</Heading>
      {merges.map((merge) => (
        <div key={merge.id} className="staff-quote staff-small app-text">
          <strong>{merge.name}</strong>
          {[
            merge.preferredName,
            merge.pronouns,
            merge.birthDate && t.born(format.date(merge.birthDate)),
            merge.email,
            merge.phone,
          ].map((fact, index) => fact && <div key={index}>{fact}</div>)}
          <Aside>{t.merged(format.date(merge.createdAt))}</Aside>
        </div>
      ))}
      {isAdmin && (
        <p>
          <Link href={`/people/${id}/merge`}>{t.mergeWith}</Link>
        </p>
      )}
    </div>
  );
}

/** A link to a record that was merged leads to the one that was kept. */
export function FormerPerson({ id }: { id: string }) {
  const query = useQuery(FormerPersonDocument, { id });
  return (
    <Loaded page query={query} pick={(data) => data.mergedPerson}>
      {(kept) => <Redirect to={`/people/${kept.id}${location.search}`} replace />}
    </Loaded>
  );
}
