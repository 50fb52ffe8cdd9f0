import { useMemo } from "react";
import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded } from "../../ui/index.ts";
import { EditorPage } from "../editor/EditorPage.tsx";
import { LogicView } from "../logic/index.ts";
import { addressOf, FormContext, useNames } from "./context.tsx";
import { entryAt } from "./entries.ts";
import { FormEditorDocument, type FormEditorQuery } from "./form.generated.ts";
import "./form.scss";
import { Languages } from "./Languages.tsx";
import { Questions } from "./Questions.tsx";
import { Settings } from "./Settings.tsx";
import { useTexts } from "./texts.ts";
import type { Vocabulary } from "./vocabulary.ts";

function Editor({ code, data }: { code: string; data: FormEditorQuery }) {
  const t = useTexts();
  const names = useNames();
  const form = useMemo(() => {
    const vocabulary = data.formVocabulary as Vocabulary;
    return { code, vocabulary, publishedRefs: data.publishedRefs };
  }, [code, data]);

  function placeOf(path: string, definition: unknown) {
    const entry = entryAt(definition, path);
    if (entry) return { name: names.entry(entry), href: addressOf(entry.id) };
    return path.startsWith("sections")
      ? { name: t.questions, href: location.pathname }
      : { name: t.settings, href: `${location.pathname}?tab=settings` };
  }

  return (
    <FormContext value={form}>
      <div className="form-editor">
        <EditorPage
          kind="FORM"
          partKey={code}
          title={(part) => part.title ?? t.untitledForm}
          placeOf={placeOf}
          views={{
            questions: [t.questions, <Questions key="questions" />],
            settings: [t.settings, <Settings key="settings" />],
            logic: [t.logic, <LogicView key="logic" />],
            languages: [t.languages, <Languages key="languages" />],
          }}
        />
      </div>
    </FormContext>
  );
}

export default function FormEditor() {
  const { code } = useParams<{ code: string }>();
  return (
    <Loaded page query={useQuery(FormEditorDocument, { code })} pick={(data) => data}>
      {(data) => <Editor code={code} data={data} />}
    </Loaded>
  );
}
