import { useRef } from "react";
import { useLocation } from "wouter";
import { Action } from "../../staff/shared/Action.tsx";
import { Select, TextField } from "../../ui/index.ts";
import type { Part } from "../editor/draft.ts";
import { SaveDraftDocument } from "../editor/editor.generated.ts";
import { asNode, makeRef } from "../editor/model.ts";
import { useDraftTexts } from "./draftTexts.ts";
import { editorOf, useNames } from "./parts.ts";

const BLANK = "(blank)";

export function NewForm({ parts, language }: { parts: Part[]; language: string }) {
  const t = useDraftTexts();
  const names = useNames();
  const [, navigate] = useLocation();
  const made = useRef("");
  const forms = parts.filter(({ kind }) => kind === "FORM");

  function variables({ name, from }: { name: string; from: string }) {
    const taken = forms.map(({ key }) => key.toLowerCase().replace(/[-.]/g, "_"));
    const code = (made.current = makeRef(name, taken, "form").replaceAll("_", "-"));
    const start = forms.find(({ key }) => key === from)?.definition ?? {
      sections: [{ ref: "section", fields: [] }],
    };
    return {
      kind: "FORM" as const,
      key: code,
      definition: { ...asNode(start), code, title: { [language]: name } },
    };
  }

  return (
    <Action
      variant="secondary"
      words={{ label: t.newForm, done: t.made }}
      operation={SaveDraftDocument}
      initial={{ name: "", from: BLANK }}
      needs={["name"]}
      variables={variables}
      onDone={() => navigate(editorOf({ kind: "FORM", key: made.current }))}
    >
      {(bind) => (
        <>
          <TextField label={t.formName} {...bind("name")} />
          <Select
            label={t.startFrom}
            options={[
              { value: BLANK, label: t.blank },
              ...forms.map((form) => ({ value: form.key, label: t.copyOf(names.part(form)) })),
            ]}
            {...bind("from")}
          />
        </>
      )}
    </Action>
  );
}
