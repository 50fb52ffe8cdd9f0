// The options of a field's type. The API says which there are, and `words.ts` what they are called.
import { useState, type ReactNode } from "react";
import { optionsOf } from "../../staff/shared/values.ts";
import { Checkboxes, Select } from "../../ui/index.ts";
import { useAt, useEditing, useFaultsAt } from "../editor/context.ts";
import { FaultsAt, NumberAt, SelectAt, StringAt, SwitchAt, TextAt } from "../editor/controls.tsx";
import type { At } from "../editor/controls.tsx";
import { asList, asNode, getAt } from "../editor/model.ts";
import { ValueAt } from "../logic/index.ts";
import { More, repeatOf, useForm, useNames, useScope } from "./context.tsx";
import { entryOf, indexOf, type Entry } from "./entries.ts";
import { Narrowing } from "./Narrowing.tsx";
import { useTexts } from "./texts.ts";
import { factsOf } from "./vocabulary.ts";
import { useWords } from "./words.ts";

type Control = (props: At & { entry: Entry }) => ReactNode;

/** No date, the day on which the form is filled in, or a fixed one. */
export function DateAt({ path, label }: At) {
  const t = useTexts();
  const { draft } = useEditing();
  const value = useAt(path);
  const [wantsFixed, setFixed] = useState(false);
  const mode = value === "today" ? "today" : value || wantsFixed ? "fixed" : "none";
  return (
    <div>
      <Select
        label={label}
        options={optionsOf(t.dates)}
        value={mode}
        onChange={(mode) => {
          setFixed(mode === "fixed");
          draft.set(path, mode === "today" ? mode : undefined);
        }}
      />
      {mode === "fixed" ? (
        <div onFocus={() => setFixed(true)}>
          <StringAt path={path} label={`${label}: ${t.dates.fixed}`} type="date" />
        </div>
      ) : (
        <FaultsAt path={path} />
      )}
    </div>
  );
}

/** Some of a list of strings. With none ticked, the key goes. */
export function SomeAt({ path, ...field }: At & { options: { value: string; label: string }[] }) {
  const { draft } = useEditing();
  return (
    <Checkboxes
      {...field}
      error={useFaultsAt(path)}
      value={asList(useAt(path)) as string[]}
      onChange={(values) => draft.set(path, values.length > 0 ? values : undefined)}
    />
  );
}

const Bound: Control = ({ entry, ...at }) => {
  if (entry.node.type === "date") return <DateAt {...at} />;
  return entry.node.type === "time" ? <StringAt {...at} type="time" /> : <NumberAt {...at} />;
};

const Labels: Control = ({ path }) =>
  Object.entries(useWords().scaleLabels).map(([key, label]) => (
    <TextAt key={key} path={[...path, key]} label={label} optional />
  ));

const Result: Control = ({ path, label }) => {
  const { kinds } = useWords();
  const types = ["number", "money", "short_text", "date", "time", "yes_no"] as const;
  const options = types.map((value) => ({ value, label: kinds[value].label }));
  return <SelectAt {...{ path, label, options }} />;
};

const Calculation: Control = ({ entry, ...at }) => (
  <ValueAt {...at} scope={useScope(repeatOf(entry))} as={String(entry.node.as)} />
);

const Grid: Control = ({ entry, ...at }) => {
  const t = useTexts();
  const names = useNames();
  const definition = useAt([]);
  const above = asNode(getAt(definition, entry.path.with(-1, indexOf(entry) - 1)));
  const refs = new Set([above.type === "statement" ? above.ref : above.grid, entry.node.grid]);
  const heads = [...refs].flatMap((ref) => entryOf(definition, ref) ?? []);
  const options = heads.map((head) => ({ value: head.id, label: names.entry(head) }));
  return <SelectAt {...at} options={[{ value: "", label: t.no }, ...options]} />;
};

const Order: Control = ({ entry, ...at }) => {
  const { given, ...others } = useWords().orders;
  const usual = { value: entry.node.order === "given" ? "given" : "", label: given };
  return <SelectAt {...at} options={[usual, ...optionsOf(others)]} />;
};

const Accept: Control = ({ path, label, hint }) => (
  <SomeAt {...{ path, label, hint }} options={optionsOf(useWords().files)} />
);

const Whole: Control = ({ path, label }) => <NumberAt {...{ path, label }} />;

const controls: Record<string, Control> = {
  min: Bound,
  max: Bound,
  minLength: Whole,
  maxLength: Whole,
  minAge: Whole,
  maxAge: Whole,
  as: Result,
  calculate: Calculation,
  labels: Labels,
  order: Order,
  accept: Accept,
  grid: Grid,
  narrowBy: Narrowing,
  pattern: ({ path, label, hint }) => <StringAt {...{ path, label, hint }} />,
  itemTitle: ({ path, label, hint }) => <TextAt {...{ path, label, hint }} />,
  integer: ({ entry, ...at }) => <SwitchAt {...at} usual={entry.node.type === "scale"} />,
  allowOther: SwitchAt,
  display: (at) => <SwitchAt {...at} usual />,
};

/** What a type is mostly about. Its other options are folded away. */
const COMMON: Record<string, string[]> = {
  scale: ["min", "max", "labels"],
  calculated: ["as", "calculate", "display"],
  repeat: ["itemTitle"],
  choice: ["allowOther"],
};

export function Options({ entry }: { entry: Entry }) {
  const t = useTexts();
  const words = useWords();
  const { node, path } = entry;
  const type = String(node.type);
  const { options } = factsOf(useForm().vocabulary, type);
  const isBound = (key: string) => key === "min" || key === "max";
  const keys = Object.keys(words.options).filter(
    (key) =>
      key in options && (key in node || !(isBound(key) && type === "choice" && !node.multiple)),
  );
  const common = keys.filter((key) => COMMON[type]?.includes(key));
  const rare = keys.filter((key) => !common.includes(key));

  function draw(key: string) {
    const Control = controls[key]!;
    const own = getAt(words.options, [key]) as { label: string; hint?: string };
    const label = (getAt(words.bounds, [type, key]) as string | undefined) ?? own.label;
    return (
      <div key={key} className={/^(min|max)/.test(key) ? undefined : "form-options__wide"}>
        <Control {...own} {...{ label, entry }} path={[...path, key]} />
      </div>
    );
  }

  return (
    <>
      <div className="form-options">{common.map(draw)}</div>
      {rare.length > 0 && (
        <More summary={t.options} paths={rare.map((key) => [...path, key])} showsWhatIsSet>
          <div className="form-options">{rare.map(draw)}</div>
        </More>
      )}
    </>
  );
}
