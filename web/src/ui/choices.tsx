import { useId, type ReactNode } from "react";
import { classes } from "./classes.ts";
import { Fieldset, type FieldProps, type Option } from "./fields.tsx";

interface ItemProps {
  label: ReactNode;
  hint?: string;
  name?: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

function Item({
  type,
  label,
  hint,
  onChange,
  ...input
}: ItemProps & { type: "radio" | "checkbox" }) {
  const id = useId();
  const block = type === "radio" ? "govuk-radios" : "govuk-checkboxes";
  return (
    <div className={`${block}__item`}>
      <input
        className={`${block}__input`}
        id={id}
        type={type}
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChange(event.target.checked)}
        {...input}
      />
      <label className={`govuk-label ${block}__label`} htmlFor={id}>
        {label}
      </label>
      {hint && (
        <div id={`${id}-hint`} className={`govuk-hint ${block}__hint`}>
          {hint}
        </div>
      )}
    </div>
  );
}

/** One box on its own. `small` suits a table row or a filter. */
export function Checkbox({ small, ...item }: ItemProps & { small?: boolean }) {
  return (
    <div className={classes("govuk-checkboxes", small && "govuk-checkboxes--small")}>
      <Item type="checkbox" {...item} />
    </div>
  );
}

interface GroupProps<Value extends string> extends FieldProps {
  options: Option<Value>[];
  /** Drawn after the options. */
  children?: ReactNode;
}

export function Radios<Value extends string>({
  options,
  value,
  onChange,
  inline,
  children,
  ...field
}: GroupProps<Value> & {
  value: Value | undefined;
  onChange(value: Value): void;
  inline?: boolean;
}) {
  const name = useId();
  return (
    <Fieldset {...field}>
      <div className={classes("govuk-radios", inline && "govuk-radios--inline")}>
        {options.map(({ value: own, label, hint }) => (
          <Item
            key={own}
            type="radio"
            {...{ name, label, hint }}
            checked={own === value}
            onChange={() => onChange(own)}
          />
        ))}
      </div>
      {children}
    </Fieldset>
  );
}

export function Checkboxes<Value extends string>({
  options,
  value,
  onChange,
  children,
  ...field
}: GroupProps<Value> & { value: Value[]; onChange(value: Value[]): void }) {
  return (
    <Fieldset {...field}>
      <div className="govuk-checkboxes">
        {options.map(({ value: own, label, hint }) => (
          <Item
            key={own}
            type="checkbox"
            {...{ label, hint }}
            checked={value.includes(own)}
            onChange={(checked) =>
              onChange(checked ? [...value, own] : value.filter((other) => other !== own))
            }
          />
        ))}
      </div>
      {children}
    </Fieldset>
  );
}
