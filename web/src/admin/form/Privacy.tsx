import { Radios } from "../../ui/index.ts";
import { useEditing, useFaultsAt } from "../editor/context.ts";
import { SwitchAt } from "../editor/controls.tsx";
import { asNode, setAt } from "../editor/model.ts";
import { More, useForm } from "./context.tsx";
import type { Entry } from "./entries.ts";
import { bindingOf, factsOf, takes } from "./vocabulary.ts";
import { useWords } from "./words.ts";

/** These rule each other out. The strictest is first. */
const MARKS = ["reportOnly", "restricted", "shareable"] as const;
export const PRIVACY_KEYS = [...MARKS, "identifying"];

export function Privacy({ entry: { node, path, level } }: { entry: Entry }) {
  const t = useWords().privacy;
  const { draft } = useEditing();
  const { vocabulary } = useForm();
  const facts = factsOf(vocabulary, node.type);
  const mark = MARKS.find((key) => node[key] === true) ?? "staff";
  const faults = [
    useFaultsAt([...path, "reportOnly"]),
    useFaultsAt([...path, "restricted"]),
    useFaultsAt([...path, "shareable"]),
  ];
  const fits = (key: string) =>
    key === "staff" ||
    key === "restricted" ||
    (takes(vocabulary, node.type, key) && !(key === "reportOnly" && level === "cell"));
  const options = Object.entries(t.marks)
    .filter(([key]) => key === mark || fits(key))
    .map(([value, words]) => ({ value, ...words }));
  const identifies =
    facts.identifies || !!asNode(node.prefill).person || bindingOf(vocabulary, node)?.identifies;
  const note = facts.secret ? t.secret : node.type === "calculated" && t.calculated;

  function choose(chosen: string) {
    const marked = MARKS.reduce<unknown>(
      (field, key) => setAt(field, [key], key === chosen || undefined),
      node,
    );
    draft.set(path, marked);
  }

  return (
    <More
      summary={t.summary(t.marks[mark].label)}
      paths={PRIVACY_KEYS.map((key) => [...path, key])}
    >
      <Radios
        label={t.who}
        hint={note ? `${t.always} ${note}` : t.always}
        error={faults.filter(Boolean).join(" ")}
        options={options}
        value={mark}
        onChange={choose}
      />
      {identifies ? (
        <p className="govuk-hint">{t.identifies}</p>
      ) : (
        <SwitchAt path={[...path, "identifying"]} {...t.identifying} />
      )}
    </More>
  );
}
