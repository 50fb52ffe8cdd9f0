import { useEffect, useState } from "react";
import { emit, request, useMutation, useQuery } from "../api/index.ts";
import { useFormat } from "../i18n/index.ts";
import { useViewer } from "../session/session.ts";
import {
  Button,
  classes,
  Empty,
  ErrorSummary,
  Form,
  Inset,
  Loaded,
  Pagination,
  Tag,
  TextArea,
  usePager,
} from "../ui/index.ts";
import { useThreadTexts } from "./texts.ts";
import {
  MarkNoAnswerNeededDocument,
  MarkThreadReadDocument,
  SendThreadMessageDocument,
  ThreadDocument,
  type ThreadQuery,
} from "./thread.generated.ts";
import "./thread.scss";

type Message = NonNullable<ThreadQuery["threadMessages"]>["nodes"][number];

/** A guest's or host's thread, for them or for staff. The page around it keeps it live. */
export function Thread({ personId }: { personId: string }) {
  const t = useThreadTexts();
  const isOwn = useViewer().id === personId;
  const pager = usePager(personId);
  const query = useQuery(ThreadDocument, { personId, after: pager.after });
  useMarkRead(query.data?.threadMessages?.nodes[0]?.id);
  return (
    <Loaded query={query} pick={(data) => data.person}>
      {({ name, canBeMessaged }, { threadMessages }) => {
        const messages = threadMessages?.nodes ?? [];
        if (canBeMessaged === null) return <Empty>{t.notYours}</Empty>;
        return (
          <>
            {canBeMessaged ? (
              <Compose key={personId} personId={personId} to={isOwn ? undefined : name} />
            ) : (
              <Inset>{isOwn ? t.closedToThem : t.closedToStaff}</Inset>
            )}
            <h2 className="govuk-heading-s">{t.conversation}</h2>
            {messages.length === 0 && <Empty>{t.none}</Empty>}
            <ol className="govuk-list" aria-live="polite" aria-relevant="additions">
              {messages.map((message, index) => (
                <Entry key={message.id} message={message} isOwn={isOwn} isNewest={index === 0} />
              ))}
            </ol>
            <Pagination pager={pager} pageInfo={threadMessages?.pageInfo} />
          </>
        );
      }}
    </Loaded>
  );
}

/** A tab that nobody is looking at reads nothing. */
function useMarkRead(id: string | undefined): void {
  useEffect(() => {
    if (!id) return;
    const mark = () => {
      if (document.hidden) return;
      document.removeEventListener("visibilitychange", mark);
      // If it fails, the message only stays unread.
      request(MarkThreadReadDocument, { id }).then(
        () => emit("changed"),
        () => {},
      );
    };
    document.addEventListener("visibilitychange", mark);
    mark();
    return () => document.removeEventListener("visibilitychange", mark);
  }, [id]);
}

const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

function Compose({ personId, to }: { personId: string; to?: string }) {
  const t = useThreadTexts();
  const send = useMutation(SendThreadMessageDocument);
  const [text, setText] = useState("");
  const [retryKey, setRetryKey] = useState(newKey);
  const [isSent, setSent] = useState(false);

  async function submit() {
    setSent(false);
    if (!(await send.run({ personId, text, retryKey }))) return;
    // Whatever was typed while it was on its way is kept.
    setText((now) => (now.startsWith(text) ? now.slice(text.length) : now));
    setRetryKey(newKey());
    setSent(true);
  }

  return (
    <Form onSubmit={submit} error={send.error}>
      <TextArea
        label={to ? t.to(to) : t.yours}
        hint={to ? t.toHint : t.yoursHint}
        rows={3}
        value={text}
        onChange={setText}
      />
      <div className="govuk-button-group">
        <Button type="submit" pending={send.pending}>
          {t.send}
        </Button>
        <p role="status">{isSent && !text && t.sent}</p>
      </div>
    </Form>
  );
}

interface EntryProps {
  message: Message;
  isOwn: boolean;
  isNewest: boolean;
}

function Entry({ message, isOwn, isNewest }: EntryProps) {
  const t = useThreadTexts();
  const format = useFormat();
  const settle = useMutation(MarkNoAnswerNeededDocument);
  const { id, text, authorName, fromStaff, awaitsAnswer, createdAt, readAt } = message;
  const isOwed = !isOwn && awaitsAnswer;
  return (
    <li className={classes("thread-message", fromStaff !== isOwn && "thread-message--ours")}>
      <p className="govuk-body-s">
        <strong>{isOwn && !fromStaff ? t.you : (authorName ?? t.staff)}</strong> ·{" "}
        {format.dateTime(createdAt)}
        {!isOwn && fromStaff && ` · ${readAt ? t.read : t.unread}`}{" "}
        {isOwed && <Tag>{t.unanswered}</Tag>}
      </p>
      <p className="app-text">{text}</p>
      <ErrorSummary error={settle.error} />
      {isOwed && isNewest && (
        <Button variant="link" pending={settle.pending} onClick={() => settle.run({ id })}>
          {t.noAnswer}
        </Button>
      )}
    </li>
  );
}
