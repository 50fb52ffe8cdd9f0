// Where a question's first answer comes from, and where its last one goes.
import { optionsOf } from "../../staff/shared/values.ts";
import { Button, Fieldset, Select } from "../../ui/index.ts";
import { useAt, useEditing, useFaultsAt } from "../editor/context.ts";
import { NumberAt, SelectAt, StringAt } from "../editor/controls.tsx";
import { asNode, getAt, insertAt, setAt } from "../editor/model.ts";
import { useChoiceOptions } from "./Choices.tsx";
import { choicesPath } from "./choices.ts";
import { More, useForm, useNames } from "./context.tsx";
import { entriesOf, type Entry } from "./entries.ts";
import { DateAt, SomeAt } from "./Options.tsx";
import { useTexts } from "./texts.ts";
import { bindingOf, bindingsFor, factsOf, takes } from "./vocabulary.ts";
import { allWords, useWords } from "./words.ts";

/** The type of question that suits each detail of the record. */
const DETAILS: Record<string, string> = {
  name: "short_text",
  preferredName: "short_text",
  pronouns: "short_text",
  email: "email",
  phone: "phone",
  birthDate: "date",
  urgency: "choice",
};

function Default({ entry: { node, path: own } }: { entry: Entry }) {
  const t = useTexts();
  const words = useWords();
  const { draft } = useEditing();
  const at = { path: [...own, "default"], label: t.default, hint: t.defaultHint };
  const choices = useChoiceOptions()(node);
  const options = [{ value: "", label: t.none }, ...choices];
  const error = useFaultsAt(at.path);
  const { comparesAs } = factsOf(useForm().vocabulary, node.type);
  if (comparesAs === "number") return <NumberAt {...at} />;
  if (comparesAs === "date") return <DateAt {...at} />;
  if (comparesAs === "time") return <StringAt {...at} type="time" />;
  if (comparesAs === "text") return <StringAt {...at} />;
  if (comparesAs === "choice") {
    return node.multiple ? (
      <SomeAt {...at} options={choices} />
    ) : (
      <SelectAt {...at} options={options} />
    );
  }
  if (comparesAs === "boolean") {
    const onChange = (value: string) => draft.set(at.path, value ? value === "true" : undefined);
    const value = String(node.default ?? "");
    return <Select label={at.label} hint={at.hint} {...{ options, error, value, onChange }} />;
  }
  return (
    <Fieldset label={at.label} hint={at.hint} error={error}>
      {node.type === "address" &&
        Object.entries(words.address).map(([part, label]) => (
          <StringAt key={part} path={[...at.path, part]} label={label} />
        ))}
      {"default" in node && (
        <Button variant="link" onClick={() => draft.set(at.path, undefined)}>
          {t.noDefault}
        </Button>
      )}
    </Fieldset>
  );
}

function Prefill({ entry: { node, path: own } }: { entry: Entry }) {
  const t = useTexts();
  const names = useNames();
  const { details } = useWords();
  const { draft, parts } = useEditing();
  const path = [...own, "prefill"];
  const { person, form, field } = asNode(node.prefill);
  const questionsOf = (definition: unknown, key: string) =>
    entriesOf(definition)
      .filter(({ level }) => level === "field")
      .filter((each) => each.node.type === node.type || (key === form && each.id === field))
      .map((each) => ({ value: each.id, label: names.entry(each) }));
  const forms = parts
    .filter(({ kind }) => kind === "FORM")
    .map(({ key, title, published }) => ({ key, title, questions: questionsOf(published, key) }))
    .filter(({ key, questions }) => questions.length > 0 || key === form);
  const sources = [
    { value: "", label: t.none, prefill: undefined },
    ...optionsOf(details)
      .filter(({ value }) => DETAILS[value] === node.type || value === person)
      .map(({ value, label }) => ({
        value,
        label: t.fromRecord(label),
        prefill: { person: value },
      })),
    ...forms.map(({ key, title, questions }) => ({
      value: `form ${key}`,
      label: t.fromForm(title ?? key),
      prefill: { form: key, field: questions[0]?.value ?? "" },
    })),
  ];
  const chosen = forms.find(({ key }) => key === form);
  return (
    <>
      <Select
        label={t.prefill}
        hint={t.prefillHint}
        error={useFaultsAt(path)}
        options={sources}
        value={form ? `form ${form}` : String(person ?? "")}
        onChange={(value) => draft.set(path, sources.find((each) => each.value === value)?.prefill)}
      />
      {chosen && (
        <SelectAt path={[...path, "field"]} label={t.prefillQuestion} options={chosen.questions} />
      )}
    </>
  );
}

function Bind({ entry }: { entry: Entry }) {
  const t = useTexts();
  const { details } = useWords();
  const { draft } = useEditing();
  const { vocabulary } = useForm();
  const { node } = entry;
  const path = [...entry.path, "bind"];
  const current = String(asNode(node.bind).person ?? "");
  const targets = [current, ...bindingsFor(vocabulary, node).map(({ target }) => target)];
  const options = optionsOf(details).filter(({ value }) => targets.includes(value));
  const listPath = choicesPath(useAt([]), entry);
  const present = useChoiceOptions()(node);
  const known = bindingOf(vocabulary, node)?.known ?? [];
  const counted = present.filter(({ value }) => known.includes(value));
  const missing = known.filter((value) => !counted.some((choice) => choice.value === value));

  function addMissing() {
    const choices = missing.map((value) => ({
      value,
      label: Object.fromEntries(
        Object.entries(allWords).map(([language, { values }]) => [
          language,
          getAt(values, [value]),
        ]),
      ),
    }));
    draft.edit((definition) => insertAt(definition, listPath!, choices));
  }

  return (
    <>
      <Select
        label={t.bind}
        hint={current === "channels" || current === "preferredChannel" ? t.bindTexts : t.bindHint}
        error={useFaultsAt(path)}
        options={[{ value: "", label: t.no }, ...options]}
        value={current}
        onChange={(person) =>
          draft.edit((definition) => setAt(definition, path, person ? { person } : undefined))
        }
      />
      {known.length > 0 && (
        <p className="govuk-body-s">
          {t.bindCounts(counted.map(({ label }) => label).join(", ") || t.none)}{" "}
          {listPath && missing.length > 0 && (
            <Button variant="link" onClick={addMissing}>
              {t.addKnown}
            </Button>
          )}
        </p>
      )}
    </>
  );
}

export function Starting({ entry }: { entry: Entry }) {
  const t = useTexts();
  const { vocabulary } = useForm();
  const { node, path, level } = entry;
  const has = (key: string) => key in node || takes(vocabulary, node.type, key);
  const canBind = level === "field" && bindingsFor(vocabulary, node).length > 0;
  return (
    <More
      summary={canBind ? t.startingAndRecord : t.starting}
      paths={["default", "prefill", "bind"].map((key) => [...path, key])}
      showsWhatIsSet
    >
      {has("default") && <Default entry={entry} />}
      {has("prefill") && <Prefill entry={entry} />}
      {(canBind || "bind" in node) && <Bind entry={entry} />}
    </More>
  );
}
