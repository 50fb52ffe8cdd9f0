import { memo, useState } from "react";
import { Button, Checkbox, TextArea } from "../../ui/index.ts";
import { useAt, useDraftState, useEditing } from "../editor/context.ts";
import { FaultsAt, TextAt } from "../editor/controls.tsx";
import { ListAt } from "../editor/ListAt.tsx";
import { asList, asNode, getAt, pathText, type Path } from "../editor/model.ts";
import { readRows, withRows } from "./choices.ts";
import { More, useAllLanguages, useConfirm, useNames } from "./context.tsx";
import { useTexts } from "./texts.ts";

/** A longer list is folded away. */
const LONG = 12;

/** Choices being typed or pasted. */
export function useRows() {
  const t = useTexts();
  const all = useAllLanguages();
  const [text, setText] = useState("");
  const rows = readRows(text);
  const error = rows.some((row) => row.length > all.length) && t.tooManyColumns(all.length);
  return { text, setText, rows, error, languages: all.map(({ value }) => value) };
}

export function PasteField({
  label,
  text,
  setText,
  error,
}: ReturnType<typeof useRows> & { label: string }) {
  const t = useTexts();
  const hint = t.pasteHint(
    useAllLanguages()
      .map(({ label }) => label)
      .join(", "),
  );
  return <TextArea strong rows={3} {...{ label, hint, error }} value={text} onChange={setText} />;
}

const samePath = (a: { path: Path }, b: { path: Path }) => pathText(a.path) === pathText(b.path);

const Choice = memo(function Choice({ path }: { path: Path }) {
  const t = useTexts();
  return (
    <>
      <TextAt path={[...path, "label"]} label={t.choiceNumber(Number(path.at(-1)) + 1)} />
      <FaultsAt path={[...path, "value"]} />
      <FaultsAt path={[...path, "tags"]} />
    </>
  );
}, samePath);

/** A question's own choices, or those of one of the form's lists. */
export const ChoiceList = memo(function ChoiceList({ path }: { path: Path }) {
  const t = useTexts();
  const names = useNames();
  const { draft } = useEditing();
  const choices = asList(useAt(path));
  const { dialog, confirm } = useConfirm();
  const pasted = useRows();
  const [replace, setReplace] = useState(false);
  const [said, setSaid] = useState("");
  const [isLong] = useState(choices.length > LONG);
  const fault = useDraftState(
    ({ faults }) => faults?.find((each) => each.path === pathText(path))?.message,
  );

  const owner = () =>
    path[0] === "lists"
      ? { list: String(path[1]) }
      : { field: String(getAt(draft.state.definition, path.with(-1, "ref"))) };

  function add() {
    if (pasted.error) return;
    if (pasted.rows.length === 0) return setSaid(t.nothingTyped);
    const changed = withRows(choices, pasted.rows, pasted.languages, replace);
    const kept = new Set(changed.map((choice) => asNode(choice).value));
    const isLoss = choices.some((choice) => !kept.has(asNode(choice).value));
    function run() {
      draft.set(path, changed);
      pasted.setText("");
      setReplace(false);
      setSaid(t.choiceCount(changed.length));
    }
    if (isLoss) confirm({ ...owner(), change: "change", run });
    else run();
  }

  const list = (
    <ListAt
      keepEmpty
      path={path}
      nameOf={(choice, index) => names.text(asNode(choice).label) || t.choiceNumber(index + 1)}
      onRemove={(choice, run) =>
        confirm({ ...owner(), choice: String(asNode(choice).value), change: "delete", run })
      }
    >
      {(path) => <Choice path={path} />}
    </ListAt>
  );
  return (
    <div className="form-choices">
      {fault && <p className="govuk-error-message">{fault}</p>}
      {isLong ? (
        <More summary={t.choiceCount(choices.length)} paths={[path]}>
          {list}
        </More>
      ) : (
        list
      )}
      <PasteField label={t.newChoices} {...pasted} />
      {pasted.rows.length > 0 && choices.length > 0 && (
        <Checkbox small label={t.replaceChoices} checked={replace} onChange={setReplace} />
      )}
      <div className="govuk-button-group">
        <Button variant="secondary" onClick={add}>
          {replace ? t.replace : t.addChoices}
        </Button>
        <span role="status" className="govuk-body-s">
          {said}
        </span>
      </div>
      {dialog}
    </div>
  );
}, samePath);
