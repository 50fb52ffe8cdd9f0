import { optionsOf } from "../../staff/shared/values.ts";
import { Button, Select } from "../../ui/index.ts";
import { useAt, useEditing } from "../editor/context.ts";
import { FaultsAt, SelectAt, SwitchAt, TextAt } from "../editor/controls.tsx";
import { ListAt } from "../editor/ListAt.tsx";
import { asList, asNode, getAt, makeRef, setAt, type Path } from "../editor/model.ts";
import { ChoiceList } from "./ChoiceList.tsx";
import { Borrowed, listName } from "./Choices.tsx";
import { Condition, More, useForm, useNames } from "./context.tsx";
import { entriesOf, entryOf, type Entry } from "./entries.ts";
import { Quoting } from "./Quoting.tsx";
import { useSettingsTexts } from "./settingsTexts.ts";

function useQuestions(fits: (entry: Entry) => boolean) {
  const names = useNames();
  return entriesOf(useAt([]))
    .filter((entry) => entry.parent && fits(entry))
    .map((entry) => ({ value: entry.id, label: names.entry(entry) }));
}

function Rule({ path }: { path: Path }) {
  const t = useSettingsTexts();
  const entry = entryOf(useAt([]), useAt([...path, "field"]));
  const questions = useQuestions(({ node }) => node.type !== "statement");
  const options = [{ value: "", label: t.wholeForm }, ...questions];
  return (
    <>
      <Condition path={[...path, "if"]} label={t.ruleIf} entry={entry} required startOpen />
      <TextAt path={[...path, "message"]} label={t.message} />
      <SelectAt path={[...path, "field"]} label={t.ruleField} options={options} />
    </>
  );
}

function Alert({ path }: { path: Path }) {
  const t = useSettingsTexts();
  const { urgent, ...others } = t.severities;
  const usual = { value: useAt([...path, "severity"]) === "urgent" ? "urgent" : "", label: urgent };
  return (
    <>
      <FaultsAt path={[...path, "ref"]} />
      <TextAt path={[...path, "title"]} label={t.alertTitle} />
      <Condition path={[...path, "if"]} label={t.alertIf} required startOpen />
      <SelectAt
        path={[...path, "severity"]}
        label={t.severity}
        hint={t.severityHint}
        options={[usual, ...optionsOf(others)]}
      />
      <SwitchAt path={[...path, "holdsHome"]} label={t.holdsHome} hint={t.holdsHomeHint} />
    </>
  );
}

function BuiltInAlerts() {
  const t = useSettingsTexts();
  const names = useNames();
  const definition = useAt([]);
  const own = asList(asNode(definition).alerts).map((alert) => asNode(alert).ref);
  return useForm().vocabulary.alerts.map((alert) => {
    const question = entryOf(definition, alert.if.field);
    if (!question || own.includes(alert.ref)) return null;
    const say = alert.onlyInCheckIns ? t.builtInForCheckIns : t.builtIn;
    return <p key={alert.ref}>{say(names.text(alert.title), names.entry(question))}</p>;
  });
}

function ScreenOut({ path }: { path: Path }) {
  const t = useSettingsTexts();
  const { draft } = useEditing();
  const item = asNode(useAt(path));
  const ages = useQuestions(({ level, node }) => level === "field" && node.type === "number");
  const by = ["belowAges", "aboveAges"].find((key) => key in item) ?? "if";
  function change(key: string) {
    const age = item.belowAges ?? item.aboveAges ?? ages[0]?.value;
    const rest = setAt(item, [by], undefined);
    draft.set(path, key === "if" ? rest : setAt(rest, [key], age));
  }
  return (
    <>
      {(ages.length > 0 || by !== "if") && (
        <Select label={t.screenBy} options={optionsOf(t.screenings)} value={by} onChange={change} />
      )}
      {by === "if" ? (
        <Condition path={[...path, "if"]} label={t.screenIf} required startOpen />
      ) : (
        <SelectAt path={[...path, by]} label={t.ageQuestion} options={ages} />
      )}
      <TextAt path={[...path, "message"]} label={t.screenMessage} long />
    </>
  );
}

function Lists() {
  const t = useSettingsTexts();
  const names = useNames();
  const { code } = useForm();
  const { draft, parts } = useEditing();
  const definition = useAt([]);
  return Object.entries(asNode(asNode(definition).lists)).map(([name, list]) => {
    const path = ["lists", name];
    const borrowers = parts.filter((part) => getAt(part.definition, [...path, "form"]) === code);
    const users = [
      ...entriesOf(definition)
        .filter(({ node }) => node.list === name)
        .map(names.entry),
      ...borrowers.map(({ title, key }) => title ?? key),
    ];
    return (
      <More key={name} summary={listName(name)} paths={[path]}>
        <p className="govuk-hint">{users.length > 0 ? t.usedBy(users.join(" · ")) : t.unused}</p>
        {!Array.isArray(list) && <FaultsAt path={path} />}
        {Array.isArray(list) ? <ChoiceList path={path} /> : <Borrowed name={name} />}
        {users.length === 0 && (
          <Button variant="link" onClick={() => draft.set(path, undefined)}>
            {t.deleteList}
          </Button>
        )}
      </More>
    );
  });
}

function Topic({ title, hint }: { title: string; hint: string }) {
  return (
    <>
      <h2 className="govuk-heading-m form-settings__topic">{title}</h2>
      <p className="govuk-hint">{hint}</p>
    </>
  );
}

/** What belongs to the whole form. */
export function Settings() {
  const t = useSettingsTexts();
  const names = useNames();
  const { draft } = useEditing();
  const { vocabulary, publishedRefs } = useForm();
  const nameOf = (item: unknown, index: number) =>
    names.text(asNode(item).title ?? asNode(item).message) || String(index + 1);

  function newAlert() {
    const alerts = [...vocabulary.alerts, ...asList(asNode(draft.state.definition).alerts)];
    return { ref: makeRef("alert", [...publishedRefs, ...alerts.map((each) => asNode(each).ref)]) };
  }

  return (
    <div className="form-settings">
      <TextAt path={["title"]} label={t.name} />
      <TextAt path={["description"]} label={t.description} long optional />
      <TextAt path={["startMessage"]} label={t.startMessage} long optional />
      <Quoting path={["submitMessage"]}>
        <TextAt path={["submitMessage"]} label={t.submitMessage} long optional />
      </Quoting>
      {(["linear", "markdown", "quotes"] as const).map((key) => (
        <SwitchAt key={key} path={[key]} {...t.switches[key]} />
      ))}

      <Topic {...t.alerts} />
      <BuiltInAlerts />
      <ListAt path={["alerts"]} nameOf={nameOf} add={[t.addAlert, newAlert]}>
        {(path) => <Alert path={path} />}
      </ListAt>

      <Topic {...t.rules} />
      <ListAt path={["rules"]} nameOf={nameOf} add={[t.addRule, () => ({})]}>
        {(path) => <Rule path={path} />}
      </ListAt>

      <Topic {...t.screening} />
      <ListAt path={["screenOut"]} nameOf={nameOf} add={[t.addScreenOut, () => ({})]}>
        {(path) => <ScreenOut path={path} />}
      </ListAt>

      <Topic {...t.lists} />
      <Lists />
    </div>
  );
}
