import { useState } from "react";
import { TextArea } from "../../ui/index.ts";
import { asSource } from "../programme/versions.ts";
import { useAt, useDraftState, useEditing } from "./context.ts";
import { isNode } from "./model.ts";
import { useEditorTexts } from "./texts.ts";

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function JsonView() {
  const t = useEditorTexts();
  const { draft } = useEditing();
  const definition = useAt([]);
  const faults = useDraftState((state) => state.faults) ?? [];
  const [typed, setTyped] = useState<{ text: string; definition: unknown; isRead: boolean }>();
  const own = typed?.definition === definition ? typed : undefined;

  function type(text: string) {
    const read = parse(text);
    const isRead = isNode(read);
    setTyped({ text, definition: isRead ? read : definition, isRead });
    if (isRead) draft.type([], read);
  }

  return (
    <>
      <ul className="govuk-list app-code" lang="en">
        {faults.map(({ path, original }, index) => (
          <li key={index}>
            {path} {original}
          </li>
        ))}
      </ul>
      <TextArea
        label={t.json}
        hint={t.jsonHint}
        error={own?.isRead === false && t.notJson}
        className="govuk-textarea app-source"
        rows={30}
        spellCheck={false}
        value={own?.text ?? asSource(definition)}
        onChange={type}
      />
    </>
  );
}
