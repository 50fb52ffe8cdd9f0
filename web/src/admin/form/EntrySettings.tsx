import { Inset } from "../../ui/index.ts";
import { useAt } from "../editor/context.ts";
import { FaultsAt, SelectAt, SwitchAt, TextAt } from "../editor/controls.tsx";
import { ListAt } from "../editor/ListAt.tsx";
import { asList, asNode, isNode } from "../editor/model.ts";
import { Choices } from "./Choices.tsx";
import { Condition, More, useForm, useNames } from "./context.tsx";
import { entriesOf, sectionOf, type Entry } from "./entries.ts";
import { Options } from "./Options.tsx";
import { Privacy, PRIVACY_KEYS } from "./Privacy.tsx";
import { Quoting } from "./Quoting.tsx";
import { Starting } from "./Starting.tsx";
import { useTexts } from "./texts.ts";
import { factsOf, takes, type Vocabulary } from "./vocabulary.ts";

const RULE_KEYS = ["editableIf", "validIf", "requiredMessage", "invalidMessage"];

/** The keys that have a control, which shows their faults. */
export function drawnKeys({ level, node }: Entry, vocabulary: Vocabulary): string[] {
  const common = ["title", "description", "visibleIf", "jumps"];
  if (level === "section") return common;
  const options = Object.keys(factsOf(vocabulary, node.type).options);
  return [
    ...[...common, ...RULE_KEYS, ...PRIVACY_KEYS, "required", "default", "prefill", "bind"],
    ...options.filter((key) => key !== "fields" && key !== "multiple"),
  ];
}

function Jumps({ entry }: { entry: Entry }) {
  const t = useTexts();
  const names = useNames();
  const entries = entriesOf(useAt([]));
  const later = entries
    .slice(entries.indexOf(entry) + 1)
    .filter((each) => each.level !== "cell" && sectionOf(each) !== entry);
  const options = [
    ...later.map((each) => ({
      value: each.id,
      label: each.parent ? names.entry(each) : t.sectionNamed(names.entry(each)),
    })),
    { value: "$end", label: t.theEnd },
  ];
  return (
    <>
      <p className="govuk-hint">{t.jumpsHint}</p>
      {entry.level === "cell" && <FaultsAt path={[...entry.path, "jumps"]} />}
      <ListAt
        path={[...entry.path, "jumps"]}
        nameOf={(_, index) => t.jumpNumber(index + 1)}
        add={[t.addJump, () => ({ to: options[0]!.value })]}
      >
        {(path) => (
          <>
            <SelectAt path={[...path, "to"]} label={t.jumpTo} options={options} />
            <Condition path={[...path, "if"]} label={t.jumpIf} absent={t.always} />
          </>
        )}
      </ListAt>
    </>
  );
}

function Wording({ entry, title }: { entry: Entry; title: string }) {
  const t = useTexts();
  const at = (key: string) => [...entry.path, key];
  return (
    <>
      <Quoting path={at("title")} entry={entry}>
        <TextAt path={at("title")} label={title} long />
      </Quoting>
      <More summary={t.description} paths={[at("description")]} showsWhatIsSet>
        <Quoting path={at("description")} entry={entry}>
          <TextAt path={at("description")} label={t.description} long optional />
        </Quoting>
      </More>
    </>
  );
}

function Flow({ entry }: { entry: Entry }) {
  const t = useTexts();
  const { path, level, node } = entry;
  return (
    <>
      <Condition
        entry={entry}
        path={[...path, "visibleIf"]}
        label={t.shownIf}
        absent={t.alwaysShown}
      />
      {(level !== "cell" || asList(node.jumps).length > 0) && (
        <More
          summary={t.jumps}
          paths={[[...path, "jumps"]]}
          showsWhatIsSet={asList(node.jumps).length > 0}
        >
          <Jumps entry={entry} />
        </More>
      )}
    </>
  );
}

export function SectionSettings({ entry }: { entry: Entry }) {
  const t = useTexts();
  return (
    <>
      {asList(entry.node.fields).length === 0 && <Inset>{t.emptySection}</Inset>}
      <Wording entry={entry} title={t.sectionTitle} />
      <Flow entry={entry} />
    </>
  );
}

function Rules({ entry }: { entry: Entry }) {
  const t = useTexts();
  const at = (key: string) => [...entry.path, key];
  const condition = (key: "required" | "editableIf" | "validIf") => (
    <Condition entry={entry} path={at(key)} {...t.conditions[key]} />
  );
  const keys = isNode(entry.node.required) ? ["required", ...RULE_KEYS] : RULE_KEYS;
  return (
    <More summary={t.checks} paths={keys.map(at)} showsWhatIsSet>
      {condition("required")}
      {condition("validIf")}
      {condition("editableIf")}
      <TextAt path={at("requiredMessage")} label={t.requiredMessage} optional />
      <TextAt path={at("invalidMessage")} label={t.invalidMessage} optional />
    </More>
  );
}

export function QuestionSettings({ entry }: { entry: Entry }) {
  const t = useTexts();
  const names = useNames();
  const { vocabulary } = useForm();
  const { node, path } = entry;
  const has = (key: string) => takes(vocabulary, node.type, key) || key in node;
  const ownAlerts = asList(useAt(["alerts"])).map((alert) => asNode(alert).ref);
  const alert = vocabulary.alerts.find(
    (each) => each.if.field === node.ref && !ownAlerts.includes(each.ref),
  );
  return (
    <>
      {alert && (
        <Inset>
          {(alert.onlyInCheckIns ? t.checkInAlert : t.builtInAlert)(names.text(alert.title))}
        </Inset>
      )}
      <Wording entry={entry} title={node.type === "statement" ? t.text : t.question} />
      {has("required") && (
        <SwitchAt
          path={[...path, "required"]}
          label={t.required}
          hint={isNode(node.required) ? t.requiredSometimes : undefined}
        />
      )}
      {node.type === "choice" && <Choices entry={entry} />}
      <Options entry={entry} />
      <Flow entry={entry} />
      <Privacy entry={entry} />
      {RULE_KEYS.some(has) && <Rules entry={entry} />}
      {["default", "prefill", "bind"].some(has) && <Starting entry={entry} />}
    </>
  );
}
