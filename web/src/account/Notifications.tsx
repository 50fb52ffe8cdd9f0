import { Link } from "wouter";
import { useMutation, useQuery } from "../api/index.ts";
import { useSession } from "../session/session.ts";
import { defineTexts, useFormat } from "../i18n/index.ts";
import { useThreadTexts } from "../threads/texts.ts";
import {
  Button,
  ButtonLink,
  ErrorSummary,
  Loaded,
  Page,
  Pagination,
  Tag,
  usePager,
} from "../ui/index.ts";
import {
  MarkNotificationsReadDocument,
  NotificationsPageDocument,
} from "./Notifications.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Messages",
    none: "You have no messages yet.",
    unread: "New",
    markAll: "Mark all as read",
  },
  es: {
    title: "Mensajes",
    none: "Todavía no tienes mensajes.",
    unread: "Nuevo",
    markAll: "Marcar todos como leídos",
  },
});

export default function Notifications() {
  const t = useTexts();
  const format = useFormat();
  const thread = useThreadTexts();
  const { unread, viewer } = useSession();
  const pager = usePager();
  const query = useQuery(NotificationsPageDocument, { after: pager.after });
  const mark = useMutation(MarkNotificationsReadDocument);
  return (
    <Page title={t.title}>
      <ErrorSummary error={mark.error} />
      {(viewer?.role === "GUEST" || viewer?.role === "HOST") && (
        <div className="app-card">
          <p>{thread.invitation}</p>
          <ButtonLink href="/messages">{thread.open}</ButtonLink>
        </div>
      )}
      <Loaded query={query} pick={(data) => data.notifications?.nodes} empty={t.none}>
        {(messages, data) => (
          <>
            <Button
              variant="secondary"
              pending={mark.pending || !unread}
              onClick={() => mark.run({})}
            >
              {t.markAll}
            </Button>
            <ul className="govuk-list app-messages">
              {messages.map(({ id, subject, body, linkUrl, createdAt, readAt }) => (
                <li key={id}>
                  <h2 className="govuk-heading-s govuk-!-margin-bottom-1">
                    <Link href={linkUrl} onClick={() => readAt ?? mark.run({ ids: [id] })}>
                      {subject}
                    </Link>{" "}
                    {!readAt && <Tag>{t.unread}</Tag>}
                  </h2>
                  <p className="govuk-body-s app-muted">{format.dateTime(createdAt)}</p>
                  <p className="app-text">{body}</p>
                </li>
              ))}
            </ul>
            <Pagination pager={pager} pageInfo={data.notifications!.pageInfo} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
