import { useState } from "react";
import { useLocation } from "wouter";
import { useMutation } from "../../api/index.ts";
import {
  byLanguage,
  inLanguage,
  useLanguage,
  useLanguages,
  type ByLanguage,
} from "../../i18n/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { announce, StaffPage } from "../../staff/shared/StaffPage.tsx";
import { Button, Form, TextField, useCommonTexts } from "../../ui/index.ts";
import { Unsaved, useUnsaved } from "../Unsaved.tsx";
import {
  AdminAddTextDocument,
  AdminResetTextDocument,
  AdminSetTextDocument,
  type WordingFragment,
} from "./messages.generated.ts";
import "./messages.scss";
import { Preview } from "./Preview.tsx";
import { useMessageTexts } from "./texts.ts";
import { WordingFields } from "./WordingFields.tsx";

/** What a message can use before the API has told us, which is once it is saved. */
const FIRST_PLACEHOLDERS = ["name", "person", "provider", "task", "expiresOn"];

const filled = (text: ByLanguage) =>
  Object.fromEntries(Object.entries(text).filter(([, words]) => words.trim()));

/** Without `text`, it adds one. Languages that the portal does not speak are kept, and can be edited. */
export function EditText({ text }: { text?: WordingFragment }) {
  const t = useMessageTexts();
  const common = useCommonTexts();
  const languages = useLanguages();
  const [, navigate] = useLocation();
  const save = useMutation(AdminSetTextDocument);
  const add = useMutation(AdminAddTextDocument);
  const title = inLanguage(text?.name, useLanguage());
  const [name, setName] = useState(title ?? "");
  const [parts, setParts] = useState({
    subject: byLanguage(text?.subject),
    body: byLanguage(text?.body),
  });
  const wording = { subject: filled(parts.subject), body: filled(parts.body) };
  const [isUnsaved, markSaved] = useUnsaved([name, wording]);

  async function submit() {
    const saved = text
      ? await save.run({ ...wording, topic: text.topic, name: name === title ? null : name })
      : await add.run({ ...wording, name });
    if (!saved) return;
    markSaved();
    if (!text) navigate("/admin/texts");
    announce(text ? t.saved : t.added);
  }
  return (
    <StaffPage
      title={title ?? t.add}
      caption={text && t.audiences[text.audience]}
      back="/admin/texts"
      wide
    >
      {isUnsaved && <Unsaved />}
      <div className="govuk-grid-row">
        <div className="govuk-grid-column-one-half-from-desktop">
          <Form onSubmit={submit} error={save.error ?? add.error}>
            {!text?.builtIn && (
              <TextField label={t.name} hint={t.ownNameHint} value={name} onChange={setName} />
            )}
            <p>{t.help}</p>
            {Object.keys({ ...languages, ...parts.subject, ...parts.body }).map((tag) => (
              <WordingFields
                key={tag}
                lang={tag}
                label={languages[tag] ?? tag}
                placeholders={text?.placeholders ?? FIRST_PLACEHOLDERS}
                subject={parts.subject[tag] ?? ""}
                body={parts.body[tag] ?? ""}
                onChange={(part, words) =>
                  setParts({ ...parts, [part]: { ...parts[part], [tag]: words } })
                }
              />
            ))}
            <Button type="submit" pending={save.pending || add.pending}>
              {common.save}
            </Button>
          </Form>
          {text?.edited && (
            <Action
              variant="secondary"
              words={{
                label: text.builtIn ? t.reset : t.remove,
                help: t.resetHelp,
                done: t.wasReset,
              }}
              operation={AdminResetTextDocument}
              variables={() => ({ topic: text.topic })}
              onDone={() => navigate("/admin/texts")}
            />
          )}
        </div>
        <div className="govuk-grid-column-one-half-from-desktop">
          <Preview topic={text?.topic} {...wording} />
        </div>
      </div>
    </StaffPage>
  );
}
