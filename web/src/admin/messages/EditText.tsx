import { useState } from "react";
import { useLocation } from "wouter";
import { useMutation } from "../../api/index.ts";
import { byLanguage, useLanguages, type ByLanguage } from "../../i18n/index.ts";
import { Action } from "../../staff/shared/Action.tsx";
import { announce, StaffPage } from "../../staff/shared/StaffPage.tsx";
import { Button, Fieldset, Form, TextArea, TextField, useCommonTexts } from "../../ui/index.ts";
import { useSections } from "../texts.ts";
import {
  AdminResetTextDocument,
  AdminSetTextDocument,
  type WordingFragment,
} from "./messages.generated.ts";
import { useMessageTexts } from "./texts.ts";

const filled = (text: ByLanguage) =>
  Object.fromEntries(Object.entries(text).filter(([, words]) => words.trim()));

/** Without `text`, it adds one. Languages that the portal does not speak are kept, and can be edited. */
export function EditText({ text }: { text?: WordingFragment }) {
  const t = useMessageTexts();
  const common = useCommonTexts();
  const [, navigate] = useLocation();
  const save = useMutation(AdminSetTextDocument);
  const [topic, setTopic] = useState(text?.topic ?? "");
  const [subject, setSubject] = useState(byLanguage(text?.subject));
  const [body, setBody] = useState(byLanguage(text?.body));
  const names = useLanguages();

  async function submit() {
    if (!(await save.run({ topic, subject: filled(subject), body: filled(body) }))) return;
    if (!text) navigate("/admin/texts");
    announce(t.saved);
  }
  return (
    <StaffPage title={text?.topic ?? t.add} caption={useSections().texts[0]} back="/admin/texts">
      <Form onSubmit={submit} error={save.error}>
        {text ? (
          <p>
            {t.placeholders} {text.placeholders.map((name) => `{{${name}}}`).join(", ")}
          </p>
        ) : (
          <TextField
            label={t.topic}
            hint={t.topicHint}
            width={20}
            value={topic}
            onChange={setTopic}
          />
        )}
        {Object.keys({ ...names, ...subject, ...body }).map((tag) => (
          <Fieldset key={tag} label={names[tag] ?? tag}>
            <TextField
              label={t.subject}
              lang={tag}
              value={subject[tag] ?? ""}
              onChange={(words) => setSubject({ ...subject, [tag]: words })}
            />
            <TextArea
              label={t.body}
              lang={tag}
              value={body[tag] ?? ""}
              onChange={(words) => setBody({ ...body, [tag]: words })}
            />
          </Fieldset>
        ))}
        <Button type="submit" pending={save.pending}>
          {common.save}
        </Button>
      </Form>
      {text?.edited && (
        <Action
          variant="secondary"
          words={{ label: text.builtIn ? t.reset : t.remove, help: t.resetHelp, done: t.wasReset }}
          operation={AdminResetTextDocument}
          variables={() => ({ topic })}
          onDone={() => navigate("/admin/texts")}
        />
      )}
    </StaffPage>
  );
}
