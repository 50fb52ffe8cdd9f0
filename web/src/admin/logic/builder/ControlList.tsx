import { useState } from "react";
import { Button, Checkboxes, classes, Field, Hidden, TextField } from "../../../ui/index.ts";
import type { Control, Input, Menu, MenuOption } from "./controls.ts";
import { useBuilderTexts } from "./texts.ts";

/** Takes the whole new expression, and how it came about. */
export type Change = (expression: unknown, by: "menu" | "typing" | "button") => void;

/** A menu of more questions than this gets a search box. */
const MANY = 120;

const folded = (words: string) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function MenuView({ menu, change }: { menu: Menu; change: Change }) {
  const t = useBuilderTexts();
  const [search, setSearch] = useState("");
  const isLong = menu.options.filter((option) => option.isQuestion).length > MANY;
  const words = isLong ? folded(search).split(/\s+/).filter(Boolean) : [];
  const fits = ({ label, group }: MenuOption) =>
    words.every((word) => folded(`${label} ${group}`).includes(word));
  const shown = menu.options.filter(
    (each) => !each.isQuestion || each.value === menu.value || fits(each),
  );
  const runs: MenuOption[][] = [];
  for (const option of shown) {
    if (runs.length > 0 && runs.at(-1)![0]!.group === option.group) runs.at(-1)!.push(option);
    else runs.push([option]);
  }
  const draw = (run: MenuOption[]) =>
    run.map(({ value, label }, index) => (
      <option key={index} value={value}>
        {label}
      </option>
    ));
  const found =
    words.length > 0 && t.found(shown.filter((each) => each.isQuestion && fits(each)).length);
  const isWide = menu.options.some((option) => option.isQuestion);
  return (
    <>
      {isLong && (
        <div className="logic-search">
          <TextField type="search" label={t.find} value={search} onChange={setSearch} />
          <span role="status">{found}</span>
        </div>
      )}
      <div className={classes("logic-control", isWide && "logic-control--wide")}>
        <Field label={menu.label}>
          {(attributes) => (
            <select
              {...attributes}
              className="govuk-select"
              value={menu.value}
              onChange={({ target }) => change(menu.pick(target.value), "menu")}
            >
              {runs.map((run, index) =>
                run[0]!.group ? (
                  <optgroup key={index} label={run[0]!.group}>
                    {draw(run)}
                  </optgroup>
                ) : (
                  draw(run)
                ),
              )}
            </select>
          )}
        </Field>
      </div>
    </>
  );
}

function InputView({ input, change }: { input: Input; change: Change }) {
  const t = useBuilderTexts();
  const { kind, label, value } = input;
  // What is typed on the way to a number, such as "1.", shows while it means that number.
  const [typed, setTyped] = useState("");
  const isTyped = kind === "number" && typed !== "" && String(Number(typed)) === value;
  return (
    <div className="logic-control">
      <TextField
        label={label}
        type={kind === "date" || kind === "time" ? kind : "text"}
        error={input.isInvalid && t.notANumber}
        value={isTyped ? typed : value}
        onChange={(text) => {
          setTyped(text);
          change(input.enter(text), "typing");
        }}
      />
    </div>
  );
}

function ControlView({ control, change }: { control: Control; change: Change }) {
  switch (control.type) {
    case "menu":
      return <MenuView menu={control} change={change} />;
    case "input":
      return <InputView input={control} change={change} />;
    case "checks":
      return (
        <div className="logic-checks govuk-checkboxes--small">
          <Checkboxes
            label={control.label}
            strong={false}
            options={control.options}
            value={control.value}
            onChange={(values) => change(control.check(values), "menu")}
          />
        </div>
      );
    case "button":
      return (
        <Button variant="link" onClick={() => change(control.press(), "button")}>
          {control.label}
          {control.about && <Hidden>{control.about}</Hidden>}
        </Button>
      );
    case "note":
      return <p className="logic-note">{control.label}</p>;
    case "box":
      return (
        <div role="group" aria-label={control.label} className="logic-box">
          {control.isLabelShown && <p className="logic-note">{control.label}</p>}
          <Controls controls={control.controls} change={change} />
        </div>
      );
  }
}

export function Controls({ controls, change }: { controls: Control[]; change: Change }) {
  const draw = (areButtons: boolean) =>
    controls
      .filter((control) => (control.type === "button") === areButtons)
      .map((control, index) => <ControlView key={index} control={control} change={change} />);
  return (
    <>
      <div className="logic-controls">{draw(false)}</div>
      <div className="logic-actions">{draw(true)}</div>
    </>
  );
}
