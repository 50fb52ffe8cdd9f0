import type { Placed } from "../logic/scope.ts";
import { ruleName } from "./model/outline.ts";

const address = (params: Record<string, string>) =>
  `${location.pathname}?${new URLSearchParams(params)}`;

export const stepAddress = (ref: unknown): string => address({ at: String(ref) });
export const stageAddress = (ref: unknown): string => address({ stage: String(ref) });
export const ruleAddress = (rule?: Placed): string =>
  address({ tab: "actions", ...(rule && { action: ruleName(rule) }) });
