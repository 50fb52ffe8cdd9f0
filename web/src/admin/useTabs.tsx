import type { ReactNode } from "react";
import { useLocation, useSearchParams } from "wouter";
import { Tabs } from "../ui/index.ts";

/** Tabs kept in the address, and which is chosen. One whose label is false is left out. */
export function useTabs<Key extends string>(
  label: string,
  labels: Record<Key, string | false>,
): [ReactNode, Key] {
  const [path] = useLocation();
  const [search] = useSearchParams();
  const keys = (Object.keys(labels) as Key[]).filter((key) => labels[key]);
  const current = keys.find((key) => key.toLowerCase() === search.get("tab")) ?? keys[0]!;
  const tabs = keys.map((key) => ({
    href: `${path}?tab=${key.toLowerCase()}`,
    label: labels[key] as string,
    current: key === current,
  }));
  return [<Tabs key="tabs" label={label} tabs={tabs} />, current];
}
