import { useState } from "react";
import { useQuery, type ContactKind, type ContactMedium } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Details, Failure, Radios, Select, TextArea, TextField } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, Warning } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useAttachments } from "../shared/useAttachments.tsx";
import { given, optionsOf, type Bind } from "../shared/values.ts";
import {
  StaffEditContactDocument,
  StaffLastContactDocument,
  StaffLogContactDocument,
  type StaffNoteFragment,
} from "./notes.generated.ts";
import { useNoteTexts } from "./texts.ts";

type Name = "outcome" | "channel" | "kind" | "minutes" | "when" | "text";

const steps = (from: number, to: number, step: number) =>
  Array.from({ length: (to - from) / step + 1 }, (_, index) => from + index * step);
const USUAL_MINUTES = [0, 1, 2, ...steps(5, 60, 5), ...steps(75, 240, 15), ...steps(270, 720, 30)];

/** A moment as this device's clock shows it, in the form that a `datetime-local` field takes. */
function onClock(iso: string) {
  const moment = new Date(iso);
  return new Date(+moment - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** The field drops the seconds, so a time that was left alone is sent as it was. A retry then names the same moment. */
function contactOf(
  { outcome, channel, kind, minutes, when, text }: Record<Name, string>,
  start: string,
) {
  return {
    reached: outcome === "reached",
    channel: channel as ContactMedium,
    kind: (outcome === "other" ? "SOMEONE_ELSE" : kind) as ContactKind,
    minutes: Number(minutes),
    occurredAt: when === onClock(start) ? start : new Date(when).toISOString(),
    text,
  };
}

function ContactFields({ bind }: { bind: Bind<Name> }) {
  const t = useNoteTexts();
  const s = useStaffTexts();
  const isWithThem = bind("outcome").value !== "other";
  const minutes = [...new Set([...USUAL_MINUTES, Number(bind("minutes").value)])]
    .sort((a, b) => a - b)
    .map((count) => ({ value: `${count}`, label: `${count || "–"}` }));
  return (
    <>
      <Radios label={t.outcome} options={optionsOf<string>(t.outcomes)} {...bind("outcome")} />
      <div className="staff-filters staff-filters--number-last">
        <Select label={t.channel} options={optionsOf(t.channels)} {...bind("channel")} />
        <Select label={t.minutes} options={minutes} {...bind("minutes")} />
      </div>
      <div className="staff-filters staff-filters--moment-last">
        {isWithThem && <Select label={t.kind} options={optionsOf(t.kinds)} {...bind("kind")} />}
        <TextField label={t.when} type="datetime-local" max="9999-12-31T23:59" {...bind("when")} />
      </div>
      {isWithThem && ["CRISIS", "CONFLICT"].includes(bind("kind").value) && (
        <Warning>{t.alertsNobody}</Warning>
      )}
      <TextArea label={t.note} hint={s.staffOnly} rows={2} optional {...bind("text")} />
    </>
  );
}

export function FollowUpField(field: ReturnType<Bind<"followUpOn">>) {
  const t = useNoteTexts();
  return (
    <TextField
      label={t.followUpOn}
      hint={t.followUpHint}
      type="date"
      width={10}
      optional
      {...field}
    />
  );
}

function LogContact({ id, name }: { id: string; name: string }) {
  const t = useNoteTexts();
  const attachments = useAttachments();
  const [openedAt, setOpenedAt] = useState("");
  return (
    <Action
      variant="secondary"
      words={t.log}
      subject={name}
      operation={StaffLogContactDocument}
      busy={attachments.isBusy}
      onOpen={() => {
        setOpenedAt(new Date().toISOString());
        attachments.reset();
      }}
      needs={["outcome", "when"]}
      initial={{
        outcome: "",
        channel: "PHONE",
        kind: "CATCH_UP",
        minutes: "0",
        when: openedAt && onClock(openedAt),
        text: "",
        followUpOn: "",
      }}
      variables={(values) => ({
        input: {
          personId: id,
          ...contactOf(values, openedAt),
          fileIds: attachments.fileIds,
          followUpOn: given(values.followUpOn),
        },
      })}
    >
      {(bind) => (
        <>
          <ContactFields bind={bind} />
          <Details summary={t.extras}>
            <FollowUpField {...bind("followUpOn")} />
            {attachments.field}
          </Details>
        </>
      )}
    </Action>
  );
}

export function EditContact({ note }: { note: StaffNoteFragment }) {
  const t = useNoteTexts();
  const attachments = useAttachments();
  const occurredAt = note.occurredAt ?? note.createdAt;
  const isWithThem = note.kind !== "SOMEONE_ELSE";
  return (
    <Action
      offered={!!note.channel && note.staffActions.includes("EDIT_NOTE")}
      words={t.editContact}
      operation={StaffEditContactDocument}
      busy={attachments.isBusy}
      onOpen={() => attachments.reset(note.files)}
      needs={["when"]}
      initial={{
        outcome: note.reached ? "reached" : isWithThem ? "missed" : "other",
        channel: note.channel ?? "",
        kind: (isWithThem && note.kind) || "CATCH_UP",
        minutes: `${note.minutes ?? 0}`,
        when: onClock(occurredAt),
        text: note.text ?? "",
      }}
      variables={(values) => ({
        input: { noteId: note.id, ...contactOf(values, occurredAt), fileIds: attachments.fileIds },
      })}
    >
      {(bind) => (
        <>
          <ContactFields bind={bind} />
          {attachments.field}
        </>
      )}
    </Action>
  );
}

/** When someone was last reached, and the button that logs the next contact. */
export function LastContact({ id, name }: { id: string; name: string }) {
  const t = useNoteTexts();
  const format = useFormat();
  const query = useQuery(StaffLastContactDocument, { id });
  const last = query.data?.person?.lastContact;
  const facts = last && [
    format.date(last.occurredAt!),
    t.channels[last.channel!],
    last.author?.name,
  ];
  return (
    <>
      <Failure query={query} />
      <Actions spaced>
        <LogContact id={id} name={name} />
        {query.data && (
          <span>
            {facts ? `${t.lastReached}: ${facts.filter(Boolean).join(" · ")}` : t.neverReached}
          </span>
        )}
      </Actions>
    </>
  );
}
