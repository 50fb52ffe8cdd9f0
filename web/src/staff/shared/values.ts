import { useState } from "react";
import { useSearchParams } from "wouter";

export type Bind<Name> = (name: Name) => { value: string; onChange(value: string): void };

/** A form's texts, and the props that tie a field to one of them. */
export function useValues<Name extends string>(initial: Record<Name, string>) {
  const [values, setValues] = useState(initial);
  const bind: Bind<Name> = (name) => ({
    value: values[name],
    onChange: (value) => setValues((last) => ({ ...last, [name]: value })),
  });
  return { values, bind, reset: () => setValues(initial) };
}

/** The same for filters, kept in the address so that Back returns to them. */
export function useFilters<Name extends string>(defaults: Record<Name, string>) {
  const [params, setParams] = useSearchParams();
  const values = { ...defaults };
  for (const name in values) values[name] = params.get(name) ?? defaults[name];

  function withValue(name: Name, value: string) {
    const next = new URLSearchParams(params);
    if (value === defaults[name]) next.delete(name);
    else next.set(name, value);
    return next;
  }
  const bind: Bind<Name> = (name) => ({
    value: values[name],
    onChange: (value) => setParams(withValue(name, value), { replace: true }),
  });
  const hrefWith = (name: Name, value: string) => `${location.pathname}?${withValue(name, value)}`;

  /** Tabs that set one filter. */
  const tabs = (name: Name, labels: Record<string, string>) =>
    Object.entries(labels).map(([value, label]) => ({
      value,
      label,
      href: hrefWith(name, value),
      current: values[name] === value,
    }));
  return { values, bind, tabs };
}

export const optionsOf = <Value extends string>(labels: Record<Value, string>) =>
  Object.entries<string>(labels).map(([value, label]) => ({ value: value as Value, label }));

export const byLabel = (a: { label: string }, b: { label: string }) =>
  a.label.localeCompare(b.label);

/** An empty field is left out, so that the API's default applies. */
export const given = <Value extends string = string>(text: string) =>
  (text || undefined) as Value | undefined;
