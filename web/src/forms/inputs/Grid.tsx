import { useLayoutEffect, useRef, useState, useSyncExternalStore, type ReactNode } from "react";
import { classes, Fieldset, Hidden, useCommonTexts, type FieldProps } from "../../ui/index.ts";
import { asList } from "../definition.ts";
import { useFormTexts } from "../texts.ts";
import { Clear } from "./choices.tsx";
import { useSection, type InputProps } from "./props.ts";

const WIDEST_PHONE_PX = 640;

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

interface GridProps {
  heading?: FieldProps;
  rows: InputProps[];
  /** The same rows as ordinary questions. */
  stacked: ReactNode;
}

/** Questions with the same choices: a table where one fits, and else one under another. */
export function Grid({ heading, rows, stacked }: GridProps) {
  const t = useFormTexts();
  const table = useRef<HTMLTableElement>(null);
  const width = useSyncExternalStore(onResize, () => innerWidth);
  const [tooNarrow, setTooNarrow] = useState(WIDEST_PHONE_PX);
  useLayoutEffect(() => {
    const drawn = table.current;
    if (drawn && drawn.offsetWidth > drawn.parentElement!.clientWidth) setTooNarrow(width);
  }, [width]);

  if (width <= tooNarrow) {
    if (!heading) return stacked;
    return (
      <Fieldset {...heading} optional={false}>
        <div className="app-grid-line">{stacked}</div>
      </Fieldset>
    );
  }
  const { choices = [], multiple } = rows[0]!.field;
  const hint = heading?.hint || (multiple && t.chooseAll);
  return (
    <div>
      <table ref={table} className="govuk-table app-grid">
        {heading && (
          <caption className="govuk-table__caption">
            {heading.label}
            {hint && <div className="govuk-hint">{hint}</div>}
          </caption>
        )}
        <thead>
          <tr>
            <td className="govuk-table__cell" />
            {choices.map(({ value, label }) => (
              <th key={value} scope="col" className="govuk-table__header">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={row.path} {...row} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Row({ field, path, frame, value, update }: InputProps) {
  const t = useFormTexts();
  const common = useCommonTexts();
  const isReadOnly = useSection().draft.evaluation.readOnlyFields.includes(path);
  const { id, label, hint, error, optional } = frame;
  const { choices = [], multiple } = field;
  const block = multiple ? "govuk-checkboxes" : "govuk-radios";
  const chosen = choices.map((choice) => choice.value).filter((one) => asList(value).includes(one));
  const choose = (one: string, isOn: boolean) =>
    update(() =>
      !multiple ? one : isOn ? [...chosen, one] : chosen.filter((other) => other !== one),
    );

  return (
    <tr className={classes(!!error && "app-grid__row--error")}>
      <th scope="row" className="govuk-table__header">
        {label}
        {optional && !isReadOnly && <span className="app-optional"> {common.optional}</span>}
        <div id={`${id}-notes`} className="govuk-hint">
          {hint}
          {isReadOnly && t.readOnly}
          {error && (
            <p className="govuk-error-message govuk-!-margin-0">
              <Hidden>{common.error}: </Hidden>
              {error}
            </p>
          )}
        </div>
        {!multiple && !isReadOnly && (
          <Clear
            {...{ field, frame }}
            isAnswered={value != null}
            onClear={() => update(() => null)}
          />
        )}
      </th>
      {choices.map((choice, index) => {
        // A link to the question leads to its first choice.
        const inputId = index === 0 ? id : `${id}:${index}`;
        return (
          <td key={choice.value} className="govuk-table__cell">
            <div className={`${block}__item`}>
              <input
                id={inputId}
                className={`${block}__input`}
                type={multiple ? "checkbox" : "radio"}
                name={id}
                aria-describedby={`${id}-notes`}
                disabled={isReadOnly}
                checked={chosen.includes(choice.value)}
                onChange={({ target }) => choose(choice.value, target.checked)}
              />
              <label className={`${block}__label`} htmlFor={inputId}>
                <Hidden>
                  {field.title}: {choice.label}
                </Hidden>
              </label>
            </div>
          </td>
        );
      })}
    </tr>
  );
}
