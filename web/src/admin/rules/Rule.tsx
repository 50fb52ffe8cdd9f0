import { Button, Details, Radios } from "../../ui/index.ts";
import { useAt, useEditing } from "../editor/context.ts";
import { FaultsAt, NumberAt, TextAt } from "../editor/controls.tsx";
import { ListAt } from "../editor/ListAt.tsx";
import { asNode, getAt, type Node, type Path } from "../editor/model.ts";
import { ConditionAt, useSentence, useWording, type Scope } from "../logic/index.ts";
import { findIn } from "../logic/scope.ts";
import { quoted } from "../logic/sentence.ts";
import { casesOf, SIDES, withKind, withSecondCase, withShared, type Side } from "./edits.ts";
import { QuestionAt } from "./questions.tsx";
import { useRuleTexts } from "./texts.ts";

export type Scopes = Record<Side, Scope>;

const SHOWN_CASES = 2;

export function RuleSentence({ rule, scopes }: { rule: Node; scopes: Scopes }) {
  const t = useRuleTexts();
  const { text } = useWording();
  const read = { guest: useSentence(scopes.guest), host: useSentence(scopes.host) };
  const start = <strong>{rule.kind === "preference" ? t.preferWhen : t.neverWhen}</strong>;

  if ("shared" in rule) {
    const titleOf = (side: Side) =>
      quoted(text(findIn(scopes[side], getAt(rule, ["shared", side]))?.title) || "…");
    return (
      <p className="app-text">
        {start} {t.share(titleOf("guest"), titleOf("host"))}
      </p>
    );
  }

  const cases = casesOf(rule).map((pair, index) => {
    const words = (side: Side) => (side in asNode(pair) ? read[side](asNode(pair)[side]) : "…");
    return (
      <p key={index} className="app-text">
        {index === 0 ? start : <strong>{t.orWhen}</strong>} {t.forGuest} {words("guest")}{" "}
        <strong>{t.and}</strong> {t.forHost} {words("host")}
      </p>
    );
  });
  if (cases.length <= SHOWN_CASES) return cases;
  return (
    <>
      {cases[0]}
      <Details summary={t.moreCases(cases.length - 1)}>{cases.slice(1)}</Details>
    </>
  );
}

function Case({ path, scopes }: { path: Path; scopes: Scopes }) {
  const t = useRuleTexts();
  return SIDES.map((side) => (
    <ConditionAt
      key={side}
      required
      startOpen
      path={[...path, side]}
      label={t.condition[side]}
      scope={scopes[side]}
    />
  ));
}

export function RuleControls({ path, scopes }: { path: Path; scopes: Scopes }) {
  const t = useRuleTexts();
  const { draft } = useEditing();
  const rule = asNode(useAt(path));
  const isPreference = rule.kind === "preference";
  return (
    <>
      <Radios
        label={t.kind}
        options={[
          { value: "exclusion", label: t.never, hint: t.neverHint },
          { value: "preference", label: t.prefer, hint: t.preferHint },
        ]}
        value={String(rule.kind)}
        onChange={(kind) => draft.set(path, withKind(rule, kind))}
      />
      <Radios
        label={t.when}
        options={[
          { value: "conditions", label: t.byConditions },
          { value: "shared", label: t.byShared },
        ]}
        value={"shared" in rule ? "shared" : "conditions"}
        onChange={(way) => draft.set(path, withShared(rule, way === "shared"))}
      />
      {"shared" in rule ? (
        <>
          {SIDES.map((side) => (
            <QuestionAt
              key={side}
              path={[...path, "shared", side]}
              label={t.question[side]}
              scope={scopes[side]}
              fits={({ type }) => type === "choice"}
            />
          ))}
          {SIDES.every((side) => side in asNode(rule.shared)) && (
            <FaultsAt path={[...path, "shared"]} />
          )}
        </>
      ) : "anyOf" in rule ? (
        <ListAt
          path={[...path, "anyOf"]}
          nameOf={(_, index) => t.caseNumber(index + 1)}
          add={[t.addCase, () => ({})]}
          copyOf={(pair) => pair}
        >
          {(at) => <Case path={at} scopes={scopes} />}
        </ListAt>
      ) : (
        <>
          <Case {...{ path, scopes }} />
          <Button variant="secondary" onClick={() => draft.set(path, withSecondCase(rule))}>
            {t.addCase}
          </Button>
        </>
      )}
      <TextAt
        path={[...path, "reason"]}
        label={t.reason}
        hint={isPreference ? t.preferReasonHint : t.neverReasonHint}
      />
      {isPreference && <NumberAt path={[...path, "weight"]} label={t.weight} hint={t.weightHint} />}
      {!isPreference && <p className="govuk-hint">{t.unlawful}</p>}
    </>
  );
}
