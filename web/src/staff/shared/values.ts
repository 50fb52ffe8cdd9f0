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

function withValue(params: URLSearchParams, name: string, value: string, usual: string) {
  const next = new URLSearchParams(params);
  if (value === usual) next.delete(name);
  else next.set(name, value);
  return next;
}

/** Like `useValues`, for filters, kept in the address so that Back returns to them. */
export function useFilters<Name extends string>(defaults: Record<Name, string>) {
  const [params, setParams] = useSearchParams();
  const values = { ...defaults };
  for (const name in values) values[name] = params.get(name) ?? defaults[name];

  const bind: Bind<Name> = (name) => ({
    value: values[name],
    onChange: (value) =>
      setParams(withValue(params, name, value, defaults[name]), { replace: true }),
  });
  return { values, bind };
}

/** Tabs kept in the address. The first is the default, and one whose label is false is left out. */
export function useTabs<Key extends string>(labels: Record<Key, string | false>) {
  const [params] = useSearchParams();
  const keys = (Object.keys(labels) as Key[]).filter((key) => labels[key]);
  const tab = keys.find((key) => key === params.get("tab")) ?? keys[0]!;
  const tabs = keys.map((key) => ({
    key,
    label: labels[key] as string,
    href: `${location.pathname}?${withValue(params, "tab", key, keys[0]!)}`,
    current: key === tab,
  }));
  return { tab, tabs };
}

export const optionsOf = <Value extends string>(labels: Record<Value, string>) =>
  Object.entries<string>(labels).map(([value, label]) => ({ value: value as Value, label }));

export const byLabel = (a: { label: string }, b: { label: string }) =>
  a.label.localeCompare(b.label);

/** An empty field is left out, so that the API's default applies. */
export const given = <Value extends string = string>(text: string) =>
  (text || undefined) as Value | undefined;

export const excerpt = (text: string, length: number) =>
  text.length > length ? `${text.slice(0, length)}…` : text;
