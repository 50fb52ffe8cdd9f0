import { useId, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { useQuery } from "../../api/index.ts";
import { Button, classes, Hidden, Loaded } from "../../ui/index.ts";
import { useAt, useEditing, useFaultsAt } from "../editor/context.ts";
import { pathText, type Path } from "../editor/model.ts";
import { ExpressionLanguageDocument } from "./builder/builder.generated.ts";
import { conditionControls } from "./builder/conditions.ts";
import { kindOfType, type Context, type Control, type Language } from "./builder/controls.ts";
import { Controls, type Change } from "./builder/ControlList.tsx";
import { PLAIN_KINDS } from "./builder/kinds.ts";
import { useBuilderTexts } from "./builder/texts.ts";
import { valueControls } from "./builder/values.ts";
import "./logic.scss";
import { nodesOf, type Scope } from "./scope.ts";
import { conditionSentence, sentenceOf } from "./sentence.ts";
import { isUnfinished, NO_CONDITION } from "./shapes.ts";
import { useWording } from "./useSentence.ts";

interface Props {
  path: Path;
  /** The start of the sentence, such as "Shown if". */
  label: string;
  hint?: string;
  scope: Scope;
  /** What it means to have none, such as "Always shown". */
  absent?: string;
  /** Whether there must be one, so that it cannot be removed. */
  required?: boolean;
  /** Whether the menus are open from the start while there is none. */
  startOpen?: boolean;
}

interface Layout {
  expression: unknown;
  sentence: string;
  add: string;
  controlsOf(context: Context): Control[];
}

/** Moves the focus to the first gap, or else the first control, whenever `turn` changes from 0. */
function Focusing({ turn, children }: { turn: number; children: ReactNode }) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (turn === 0) return;
    const all = [
      ...box.current!.querySelectorAll<HTMLInputElement>(".logic-control :is(select, input)"),
    ];
    (all.find((control) => control.value === "") ?? all[0] ?? box.current)?.focus();
  }, [turn]);
  return (
    <div ref={box} tabIndex={-1} className="logic-menus">
      {children}
    </div>
  );
}

/** Nothing can be shown, or calculated, by its own answer. */
function useWithoutItself(path: Path, scope: Scope): Scope {
  const owner = useAt(path.slice(0, -1));
  if (path.at(-1) !== "visibleIf" && path.at(-1) !== "calculate") return scope;
  const refs = nodesOf({ sections: [owner] }).map(({ node }) => node.ref);
  return scope.map((each) => (refs.includes(each.ref) ? { ...each, isUnlisted: true } : each));
}

function Menus({
  path,
  controlsOf,
  takesFocus,
  ...props
}: Props & Layout & { takesFocus: boolean }) {
  const scope = useWithoutItself(path, props.scope);
  const t = useBuilderTexts();
  const wording = useWording();
  const { draft } = useEditing();
  const query = useQuery(ExpressionLanguageDocument);
  const [turn, setTurn] = useState(Number(takesFocus));
  const change: Change = (expression, by) => {
    draft[by === "typing" ? "type" : "set"](path, expression);
    if (by === "button") setTurn(turn + 1);
  };
  return (
    <Loaded query={query} pick={(data) => data.expressionLanguage as Language}>
      {(language) => (
        <Focusing turn={turn}>
          <Controls
            controls={controlsOf({ language, wording, t, scope, conditionControls })}
            change={change}
          />
        </Focusing>
      )}
    </Loaded>
  );
}

function ExpressionAt(props: Props & Layout) {
  const { path, label, hint, absent, required, startOpen, expression, sentence, add } = props;
  const t = useBuilderTexts();
  const id = useId();
  const { draft } = useEditing();
  const faults = useFaultsAt(path);
  const toggle = useRef<HTMLButtonElement>(null);
  const isAbsent = expression === undefined;
  const hasGap = isUnfinished(expression);
  const [opened, setOpened] = useState<"at first" | "by hand" | undefined>(
    hasGap || (isAbsent && startOpen) ? "at first" : undefined,
  );
  const error = hasGap ? t.unfinished : faults;

  function remove() {
    draft.set(path, undefined);
    setOpened(undefined);
    toggle.current?.focus();
  }

  return (
    <div
      role="group"
      aria-label={label}
      className={classes("logic-expression", !!error && !opened && "logic-expression--error")}
    >
      <p className="logic-sentence app-text" aria-live="polite">
        {isAbsent && !opened && absent ? (
          absent
        ) : (
          <>
            <strong>{label}</strong> {isAbsent ? "…" : sentence}
          </>
        )}
      </p>
      {hint && <div className="govuk-hint app-text">{hint}</div>}
      {opened && <Menus {...props} takesFocus={opened === "by hand"} />}
      {error && (
        <p id={id} className={hasGap && opened ? "logic-note" : "govuk-error-message"}>
          {error}
        </p>
      )}
      <div className="logic-actions">
        <Button
          ref={toggle}
          variant="link"
          aria-describedby={error && id}
          onClick={() => setOpened(opened ? undefined : "by hand")}
        >
          {opened ? t.done : isAbsent ? add : t.change}
          <Hidden>{label}</Hidden>
        </Button>
        {!isAbsent && !required && (
          <Button variant="link" onClick={remove}>
            {t.remove}
            <Hidden>{label}</Hidden>
          </Button>
        )}
      </div>
    </div>
  );
}

const whole = (expression: unknown) => expression;

/** A condition of the draft, as a sentence that opens into menus. `true` and `false` count as none. */
export function ConditionAt(props: Props) {
  const found = useAt(props.path);
  const condition = typeof found === "boolean" ? undefined : found;
  return (
    <ExpressionAt
      key={pathText(props.path)}
      {...props}
      expression={condition}
      sentence={conditionSentence(condition, props.scope, useWording())}
      add={useBuilderTexts().addCondition}
      controlsOf={(context) => conditionControls(condition ?? NO_CONDITION, context, whole)}
    />
  );
}

/** A calculation of the draft. `as` is the field type of its result. */
export function ValueAt({ as, ...props }: Props & { as?: unknown }) {
  const t = useBuilderTexts();
  const value = useAt(props.path);
  function controlsOf(context: Context) {
    const kind = kindOfType(context.language, as);
    return valueControls(value, kind ? [kind] : PLAIN_KINDS, context, whole, { label: t.value });
  }
  return (
    <ExpressionAt
      key={pathText(props.path)}
      required
      startOpen
      {...props}
      expression={value}
      sentence={sentenceOf(value, props.scope, useWording())}
      add={t.addCalculation}
      controlsOf={controlsOf}
    />
  );
}
