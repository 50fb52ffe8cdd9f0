import { useMutation, useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import {
  Button,
  Details,
  Form,
  Loaded,
  Pagination,
  Tag,
  TextArea,
  usePager,
} from "../../ui/index.ts";
import { FollowUp } from "../incidents/FollowUps.tsx";
import { announce, Aside } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useAttachments } from "../shared/useAttachments.tsx";
import { given, useValues } from "../shared/values.ts";
import { FollowUpField } from "./contacts.tsx";
import { NoteActions } from "./NoteActions.tsx";
import {
  StaffAddNoteDocument,
  StaffNotesDocument,
  type StaffNoteFragment,
} from "./notes.generated.ts";
import { useNoteTexts } from "./texts.ts";

export function Notes({ id }: { id: string }) {
  const t = useNoteTexts();
  const pager = usePager();
  const query = useQuery(StaffNotesDocument, { id, after: pager.after });
  return (
    <>
      <AddNote key={id} personId={id} />
      <Loaded query={query} pick={(data) => data.notes?.nodes} empty={t.none}>
        {(notes, data) => (
          <>
            <ul className="staff-list">
              {notes.map((note) => (
                <Note key={note.id} note={note} />
              ))}
            </ul>
            <Pagination pager={pager} pageInfo={data.notes!.pageInfo} />
          </>
        )}
      </Loaded>
    </>
  );
}

function AddNote({ personId }: { personId: string }) {
  const t = useNoteTexts();
  const s = useStaffTexts();
  const add = useMutation(StaffAddNoteDocument);
  const attachments = useAttachments();
  const { values, bind, reset } = useValues({ text: "", followUpOn: "" });

  async function submit() {
    const { fileIds, isBusy } = attachments;
    const input = { personId, text: values.text, fileIds, followUpOn: given(values.followUpOn) };
    if (isBusy || !(await add.run({ input }))) return;
    reset();
    attachments.reset();
    announce(t.added);
  }
  return (
    <Form onSubmit={submit} error={add.error}>
      <TextArea
        label={t.newNote}
        hint={`${s.staffOnly} ${t.noContact}`}
        rows={3}
        {...bind("text")}
      />
      <Details summary={t.extras}>
        <FollowUpField {...bind("followUpOn")} />
        {attachments.field}
      </Details>
      <Button type="submit" pending={add.pending || attachments.isBusy}>
        {t.add}
      </Button>
    </Form>
  );
}

function Note({ note }: { note: StaffNoteFragment }) {
  const t = useNoteTexts();
  const format = useFormat();
  const { text, author, createdAt, revisions } = note;
  const followUps = note.followUps.filter(({ doneAt }) => text !== null || doneAt);
  return (
    <li>
      <Aside>
        {author && `${author.name} · `}
        {format.dateTime(createdAt)}
      </Aside>
      <Said said={note} />
      <NoteActions note={note} />
      {followUps.map((followUp) => (
        <div key={followUp.id} className="staff-quote">
          <FollowUp followUp={followUp} untitled={t.followUp} />
        </div>
      ))}
      {revisions.length > 0 && (
        <Details summary={t.earlier}>
          {revisions.map((revision) => (
            <div key={revision.id}>
              <Aside>
                {t.replacedBy} {revision.editor?.name} · {format.dateTime(revision.createdAt)}
              </Aside>
              <Said said={revision} />
            </div>
          ))}
        </Details>
      )}
    </li>
  );
}

function Said({ said }: { said: StaffNoteFragment | StaffNoteFragment["revisions"][number] }) {
  const t = useNoteTexts();
  const format = useFormat();
  const { text, kind, channel, reached, occurredAt, minutes, files } = said;
  const facts = [
    channel && t.channels[channel],
    kind && (kind === "SOMEONE_ELSE" ? t.someoneElse : t.kinds[kind]),
    occurredAt && format.dateTime(occurredAt),
    minutes && t.lasted(minutes),
  ];
  return (
    <>
      {channel && (
        <p>
          <Tag colour={reached ? "green" : "grey"}>{reached ? t.reached : t.missed}</Tag>{" "}
          {facts.filter(Boolean).join(" · ")}
        </p>
      )}
      {text !== "" && <p className="app-text">{text ?? <em>{t.retracted}</em>}</p>}
      {files.map(({ id, name, url }) => (
        <p key={id} className="app-text">
          <a href={url}>{name}</a>
        </p>
      ))}
    </>
  );
}
