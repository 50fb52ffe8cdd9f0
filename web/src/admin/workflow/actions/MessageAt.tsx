import { useState } from "react";
import { useLanguages } from "../../../i18n/index.ts";
import { Action } from "../../../staff/shared/Action.tsx";
import { Fieldset, TextArea, TextField } from "../../../ui/index.ts";
import { useAt, useEditing } from "../../editor/context.ts";
import { makeRef, type Path } from "../../editor/model.ts";
import { own } from "../../logic/sentence.ts";
import { useCatalogue } from "../Catalogue.tsx";
import { PickAt } from "../controls.tsx";
import { WorkflowAddMessageDocument } from "../workflow.generated.ts";
import { PLACEHOLDER, useSentences } from "./sentences.ts";
import { useActionTexts } from "./texts.ts";
import { useActionWords } from "./words.ts";

/** The other built-in messages tell of something that a rule does not bring about, such as a booking. */
const MADE_FOR_RULES = ["reminder", "staff_inactivity", "staff_reminder", "check_expiring"];

export function usePlaceholderHint(names: string[]): string {
  const { placeholders } = useActionWords();
  const all = names.map((name) => `{{${name}}} (${own(placeholders, name) ?? name})`);
  return useActionTexts().canFillIn(all.join(", "));
}

interface Props {
  path: Path;
  /** Those that the rule can fill in. */
  placeholders: string[];
}

function NewMessage({ path, placeholders }: Props) {
  const t = useActionTexts();
  const { draft, ownLanguage } = useEditing();
  const names = useLanguages();
  const hint = usePlaceholderHint(placeholders);
  const languages = [...new Set([ownLanguage, ...Object.keys(names)])];
  // Saving under a topic that exists would reword it, and a colleague may have just added one.
  const [suffix, setSuffix] = useState("");

  function variables(values: Record<string, string>) {
    const text = (part: string) =>
      Object.fromEntries(
        languages
          .map((tag) => [tag, values[`${part} ${tag}`]!.trim()])
          .filter(([, words]) => words),
      );
    const topic = `${makeRef(values[`subject ${ownLanguage}`]!, [], "message")}_${suffix}`;
    return { topic, subject: text("subject"), body: text("body") };
  }

  return (
    <Action
      words={{ label: t.writeMessage, help: `${t.writeHelp} ${hint}`, done: t.messageSaved }}
      operation={WorkflowAddMessageDocument}
      initial={Object.fromEntries(
        languages.flatMap((tag) => [`subject ${tag}`, `body ${tag}`]).map((name) => [name, ""]),
      )}
      needs={[`subject ${ownLanguage}`, `body ${ownLanguage}`]}
      variables={variables}
      onOpen={() => setSuffix(Date.now().toString(36))}
      onDone={(data) => draft.set(path, data.setMessageText?.messageText?.topic)}
    >
      {(bind) =>
        languages.map((tag) => (
          <Fieldset key={tag} label={names[tag] ?? tag} optional={tag !== ownLanguage}>
            <TextField label={t.subject} lang={tag} {...bind(`subject ${tag}`)} />
            <TextArea label={t.body} lang={tag} rows={4} {...bind(`body ${tag}`)} />
          </Fieldset>
        ))
      }
    </Action>
  );
}

/** A message, chosen by what it says or written here. */
export function MessageAt({ path, placeholders }: Props) {
  const t = useActionTexts();
  const say = useSentences(useAt([]));
  const messages = useCatalogue().messageTexts ?? [];
  const topic = useAt(path);
  const chosen = messages.find((message) => message.topic === topic);
  const fits = ({ topic, builtIn, subject, body }: (typeof messages)[number]) =>
    (!builtIn || MADE_FOR_RULES.includes(topic)) &&
    [...JSON.stringify([subject, body]).matchAll(PLACEHOLDER)].every(([, name]) =>
      placeholders.includes(name!),
    );
  return (
    <div className="govuk-!-margin-bottom-4">
      <PickAt
        path={path}
        label={t.message}
        options={messages
          .filter((message) => message === chosen || fits(message))
          .map(({ topic, subject }) => ({ value: topic, label: say.plain(subject) }))}
      />
      {chosen && <p className="workflow-inset app-text">{say.plain(chosen.body)}</p>}
      <NewMessage {...{ path, placeholders }} />
    </div>
  );
}
