import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { useThreadTexts } from "../../threads/texts.ts";
import { Loaded } from "../../ui/index.ts";
import { Aside, Heading } from "../shared/StaffPage.tsx";
import { StaffUnansweredMessagesDocument } from "./messages.generated.ts";

/** For Today, which is often open at a desk, so it shows who waits but not what they wrote. */
export function Unanswered({ mine }: { mine: boolean }) {
  const t = useThreadTexts();
  const format = useFormat();
  const query = useQuery(
    StaffUnansweredMessagesDocument,
    { mine },
    { whole: (data) => ({ after: data.unansweredMessages }) },
  );
  return (
    <>
      <Heading>{t.unansweredList}</Heading>
      <Loaded
        query={query}
        pick={(data) => data.unansweredMessages?.nodes}
        empty={t.noneUnanswered}
      >
        {(messages) => (
          <ul className="staff-list">
            {messages.map(({ id, personId, authorName, createdAt }) => (
              <li key={id}>
                <Link href={`/people/${personId}?tab=messages`}>{authorName}</Link>
                <Aside>{t.since(format.dateTime(createdAt))}</Aside>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </>
  );
}
