import { useState } from "react";
import { useSearchParams } from "wouter";
import { useMutation, useQuery } from "../../api/index.ts";
import { Emergency } from "../../help/Help.tsx";
import { useViewer } from "../../session/session.ts";
import { useFormat } from "../../i18n/index.ts";
import {
  Button,
  Form,
  Inset,
  Loaded,
  Notification,
  Page,
  Radios,
  Tag,
  TextArea,
  type Option,
} from "../../ui/index.ts";
import {
  OwnConcernsDocument,
  RaiseOwnConcernDocument,
  type ConcernMatchFragment,
  type OwnConcernsQuery,
} from "./Concerns.generated.ts";
import { useConcernTexts } from "./texts.ts";

const NO_MATCH = "none";

/** Names a match. Once it is over the API no longer names the other side, so its date must do. */
function useMatchOption(): (match: ConcernMatchFragment) => Option {
  const t = useConcernTexts();
  const format = useFormat();
  return ({ id, live, stay, counterpart, counterpartCard, createdAt }) => {
    const kind = live ? (stay ? t.stay : t.match) : stay ? t.pastStay : t.pastMatch;
    const name = counterpart?.name ?? counterpartCard?.name;
    return {
      value: id,
      label: name ? `${kind}: ${name}` : kind,
      hint: t.from(format.date(stay?.startedOn ?? createdAt)),
    };
  };
}

/** The match to preselect. With two at once, or only past ones, a guess could accuse the wrong person. */
function likelySubject(matches: ConcernMatchFragment[], linked: string | null): string | undefined {
  if (matches.length === 0) return NO_MATCH;
  if (linked && matches.some(({ id }) => id === linked)) return linked;
  const current = matches.filter(({ live }) => live);
  return current.length === 1 ? current[0]!.id : undefined;
}

function Raise({
  matches,
  isReachable,
}: {
  matches: ConcernMatchFragment[];
  isReachable: boolean;
}) {
  const t = useConcernTexts();
  const { role } = useViewer();
  const toOption = useMatchOption();
  const [search] = useSearchParams();
  const raise = useMutation(RaiseOwnConcernDocument);
  const [subject, setSubject] = useState(likelySubject(matches, search.get("match")));
  const [text, setText] = useState("");
  const [stage, setStage] = useState<"incomplete" | "sent">();
  const noSubject = stage === "incomplete" && !subject && t.choose;
  const noText = stage === "incomplete" && !text.trim() && t.write;
  const newestFirst = [...matches].sort(
    (a, b) => Number(b.live) - Number(a.live) || b.createdAt.localeCompare(a.createdAt),
  );

  async function send() {
    if (!subject || !text.trim()) return setStage("incomplete");
    setStage(undefined);
    if (!(await raise.run({ matchId: subject === NO_MATCH ? null : subject, text }))) return;
    setText("");
    setStage("sent");
  }
  return (
    <Form
      onSubmit={send}
      error={raise.error}
      problems={[
        { id: "subject", message: noSubject },
        { id: "concern", message: noText },
      ].filter(({ message }) => message)}
    >
      {stage === "sent" && (
        <Notification success>
          <p>{isReachable ? t.sent : t.sentUnreachable}</p>
        </Notification>
      )}
      {matches.length > 0 && (
        <Radios
          id="subject"
          label={t.about}
          hint={role === "GUEST" && t.holds}
          error={noSubject}
          options={[...newestFirst.map(toOption), { value: NO_MATCH, label: t.other }]}
          value={subject}
          onChange={setSubject}
        />
      )}
      <TextArea
        id="concern"
        label={t.what}
        error={noText}
        strong
        autoComplete="off"
        value={text}
        onChange={setText}
      />
      <Button type="submit" pending={raise.pending}>
        {t.send}
      </Button>
    </Form>
  );
}

function Raised({ concerns, matches }: OwnConcernsQuery) {
  const t = useConcernTexts();
  const format = useFormat();
  const toOption = useMatchOption();
  if (!concerns?.nodes.length) return null;
  const newestFirst = [...concerns.nodes].sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  return (
    <>
      <h2 className="govuk-heading-m">{t.raised}</h2>
      {newestFirst.map(({ id, text, createdAt, resolvedAt, match }) => {
        const subject = matches?.nodes.find((one) => one.id === match?.id);
        return (
          <Inset key={id}>
            <p>
              <Tag colour={resolvedAt ? "green" : "yellow"}>{resolvedAt ? t.resolved : t.open}</Tag>{" "}
              <span className="app-muted">
                {format.date(createdAt)}
                {subject && ` · ${toOption(subject).label}`}
              </span>
            </p>
            <p className="app-text">{text}</p>
          </Inset>
        );
      })}
    </>
  );
}

export default function Concerns() {
  const t = useConcernTexts();
  const { role } = useViewer();
  const query = useQuery(
    OwnConcernsDocument,
    {},
    { whole: ({ concerns, matches }) => ({ concerns, matches }) },
  );
  return (
    <Page title={t.title} tabTitle={t.tabTitle} back="/">
      <p>
        {t.lead} {t.readers[role === "HOST" ? "HOST" : "GUEST"]}
      </p>
      <Inset>
        {t.notEmergency} <Emergency />
      </Inset>
      <Loaded query={query} pick={(data) => data}>
        {(data) => (
          <>
            <Raise
              matches={data.matches?.nodes ?? []}
              isReachable={!!data.currentPerson?.reach?.isReachable}
            />
            <Raised {...data} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
