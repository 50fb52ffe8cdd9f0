import { useState } from "react";
import { useMutation, useQuery } from "../../api/index.ts";
import { defineTexts, useFormat } from "../../i18n/index.ts";
import { Button, Details, Form, Loaded, Pagination, TextArea, usePager } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, announce, Aside } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import {
  StaffAddNoteDocument,
  StaffEditNoteDocument,
  StaffNotesDocument,
  StaffRetractNoteDocument,
} from "./Notes.generated.ts";

const useTexts = defineTexts({
  en: {
    note: "Note",
    newNote: "New note",
    add: "Add note",
    added: "The note is added.",
    none: "There are no notes yet.",
    retracted: "This note was retracted.",
    earlier: "Earlier wordings",
    replacedBy: "Changed by",
    edit: { label: "Edit note", help: "The earlier wording is kept.", done: "The note is saved." },
    retract: {
      label: "Retract note",
      help: "Its words stay in its history.",
      done: "The note is retracted.",
    },
  },
  es: {
    note: "Nota",
    newNote: "Nota nueva",
    add: "Agregar nota",
    added: "Se agregó la nota.",
    none: "Todavía no hay notas.",
    retracted: "Esta nota se retiró.",
    earlier: "Versiones anteriores",
    replacedBy: "Cambiada por",
    edit: {
      label: "Editar nota",
      help: "Se conserva la versión anterior.",
      done: "Se guardó la nota.",
    },
    retract: {
      label: "Retirar nota",
      help: "El texto queda en su historial.",
      done: "Se retiró la nota.",
    },
  },
});

export function Notes({ id }: { id: string }) {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const pager = usePager();
  const query = useQuery(StaffNotesDocument, { id, after: pager.after });
  const add = useMutation(StaffAddNoteDocument);
  const [text, setText] = useState("");

  async function submit() {
    if (!(await add.run({ id, text }))) return;
    setText("");
    announce(t.added);
  }
  return (
    <>
      <Form onSubmit={submit} error={add.error}>
        <TextArea label={t.newNote} hint={s.staffOnly} rows={3} value={text} onChange={setText} />
        <Button type="submit" pending={add.pending}>
          {t.add}
        </Button>
      </Form>
      <Loaded query={query} pick={(data) => data.notes?.nodes} empty={t.none}>
        {(notes, data) => (
          <>
            <ul className="staff-list">
              {notes.map(({ id, text, author, createdAt, revisions, staffActions }) => (
                <li key={id}>
                  <Aside>
                    {author && `${author.name} · `}
                    {format.dateTime(createdAt)}
                  </Aside>
                  <p className="app-text">{text ?? <em>{t.retracted}</em>}</p>
                  <Actions>
                    {staffActions.includes("EDIT_NOTE") && (
                      <Action
                        words={t.edit}
                        operation={StaffEditNoteDocument}
                        initial={{ text: text ?? "" }}
                        variables={(values) => ({ id, ...values })}
                      >
                        {(bind) => <TextArea label={t.note} {...bind("text")} />}
                      </Action>
                    )}
                    {staffActions.includes("RETRACT_NOTE") && (
                      <Action
                        words={t.retract}
                        warning
                        operation={StaffRetractNoteDocument}
                        variables={() => ({ id })}
                      />
                    )}
                  </Actions>
                  {revisions.length > 0 && (
                    <Details summary={t.earlier}>
                      {revisions.map(({ id, text, editor, createdAt }) => (
                        <div key={id}>
                          <Aside>
                            {t.replacedBy} {editor?.name} · {format.dateTime(createdAt)}
                          </Aside>
                          <p className="app-text">{text}</p>
                        </div>
                      ))}
                    </Details>
                  )}
                </li>
              ))}
            </ul>
            <Pagination pager={pager} pageInfo={data.notes!.pageInfo} />
          </>
        )}
      </Loaded>
    </>
  );
}
