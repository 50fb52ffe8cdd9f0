import { useState } from "react";
import { useQuery } from "../../api/index.ts";
import { Loaded, Radios, TextArea, TextField } from "../../ui/index.ts";
import { useIncidentTexts } from "../incidents/texts.ts";
import { Action } from "../shared/Action.tsx";
import { Actions } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useAttachments } from "../shared/useAttachments.tsx";
import type { Bind } from "../shared/values.ts";
import { EditContact } from "./contacts.tsx";
import {
  StaffAddNoteFollowUpDocument,
  StaffEditNoteDocument,
  StaffMoveNoteDocument,
  StaffNotePeopleDocument,
  StaffRetractNoteDocument,
  type StaffNoteFragment,
} from "./notes.generated.ts";
import { useNoteTexts } from "./texts.ts";

export function NoteActions({ note }: { note: StaffNoteFragment }) {
  const t = useNoteTexts();
  const { toDo } = useIncidentTexts();
  const attachments = useAttachments();
  const { id: noteId, text, channel, staffActions } = note;
  const isDue = note.followUps.some(({ doneAt }) => !doneAt);
  return (
    <div className="staff-small">
      <Actions>
        <EditContact note={note} />
        <Action
          offered={!channel && staffActions.includes("EDIT_NOTE")}
          words={t.edit}
          operation={StaffEditNoteDocument}
          busy={attachments.isBusy}
          onOpen={() => attachments.reset(note.files)}
          initial={{ text: text ?? "" }}
          variables={(values) => ({ input: { noteId, ...values, fileIds: attachments.fileIds } })}
        >
          {(bind) => (
            <>
              <TextArea label={t.note} {...bind("text")} />
              {attachments.field}
            </>
          )}
        </Action>
        <Action
          offered={text !== null && !isDue}
          words={t.addFollowUp}
          operation={StaffAddNoteFollowUpDocument}
          needs={["dueOn"]}
          initial={{ dueOn: "", text: "" }}
          variables={(values) => ({ input: { noteId, ...values } })}
        >
          {(bind) => (
            <>
              <TextField
                label={t.followUpOn}
                hint={t.followUpHint}
                type="date"
                width={10}
                {...bind("dueOn")}
              />
              <TextArea label={toDo} rows={2} optional {...bind("text")} />
            </>
          )}
        </Action>
        <Action
          offered={staffActions.includes("MOVE_NOTE")}
          words={t.move}
          operation={StaffMoveNoteDocument}
          needs={["personId"]}
          initial={{ personId: "" }}
          variables={(values) => ({ input: { noteId, ...values } })}
        >
          {(bind) => <OtherPerson than={note.personId} {...bind("personId")} />}
        </Action>
        <Action
          offered={staffActions.includes("RETRACT_NOTE")}
          words={
            channel ? { ...t.retract, help: `${t.retract.help} ${t.retractContact}` } : t.retract
          }
          caution={isDue && t.retractFollowUp}
          warning
          operation={StaffRetractNoteDocument}
          variables={() => ({ id: noteId })}
        />
      </Actions>
    </div>
  );
}

function OtherPerson({ than, value, onChange }: { than: string } & ReturnType<Bind<"personId">>) {
  const t = useNoteTexts();
  const s = useStaffTexts();
  const [search, setSearch] = useState("");
  const isTyped = search.trim().length > 1;
  const query = useQuery(StaffNotePeopleDocument, { search }, { skip: !isTyped });
  return (
    <>
      <TextField
        label={t.search}
        type="search"
        autoComplete="off"
        value={search}
        onChange={(typed) => {
          setSearch(typed);
          // Whoever was chosen may no longer be on show.
          onChange("");
        }}
      />
      {isTyped && (
        <Loaded
          query={query}
          pick={(data) => data.searchCases?.nodes.filter(({ id }) => id !== than)}
          empty={t.nobody}
        >
          {(cases) => (
            <Radios
              label={t.about}
              options={cases.map(({ id, name, role, status, person }) => ({
                value: id,
                label: name,
                hint: [s.roles[role], s.caseStatus[status], person.email]
                  .filter(Boolean)
                  .join(" · "),
              }))}
              {...{ value, onChange }}
            />
          )}
        </Loaded>
      )}
    </>
  );
}
