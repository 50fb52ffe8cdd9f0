import type { PartItem, PartKind } from "../../api/index.ts";
import { inLanguage, useLanguage } from "../../i18n/index.ts";
import { asList, asNode, getAt } from "../editor/model.ts";
import { useChangeTexts } from "./changeTexts.ts";
import { useProgrammeTexts } from "./texts.ts";
import { kindOf, type Kind } from "./versions.ts";

export interface PartId {
  kind: PartKind;
  key: string;
}

export const idOf = ({ kind, key }: PartId): string => `${kind} ${key}`;

export function partIdOf(definition: unknown): PartId {
  const { code, role } = asNode(definition);
  const ids: Record<Kind, PartId> = {
    forms: { kind: "FORM", key: String(code) },
    workflows: { kind: "WORKFLOW", key: String(role) },
    "match-rules": { kind: "MATCH_RULES", key: "matching" },
  };
  return ids[kindOf(definition)];
}

export const editorOf = ({ kind, key }: PartId): string =>
  `/admin/edit/${{ FORM: `form/${key}`, WORKFLOW: `workflow/${key}`, MATCH_RULES: "match-rules" }[kind]}`;

export const versionPageOf = ({
  kind,
  versionId,
}: PartId & { versionId?: string | null }): string =>
  `/admin/${{ FORM: "forms", WORKFLOW: "workflows", MATCH_RULES: "match-rules" }[kind]}/${versionId}`;

const order: PartKind[] = ["WORKFLOW", "MATCH_RULES", "FORM"];
export const byKind = (a: PartId, b: PartId): number =>
  order.indexOf(a.kind) - order.indexOf(b.kind);

/** The editors' addresses for what has a page or a tab of its own, by the first key of a path. */
const pages: Record<string, string> = {
  "MATCH_RULES agreement": "/admin/edit/agreement",
  "MATCH_RULES checkIns": "/admin/edit/check-ins",
  "MATCH_RULES cards": "?tab=cards",
  "WORKFLOW actions": "?tab=actions",
  "FORM rules": "?tab=settings",
  "FORM alerts": "?tab=settings",
};

/** The innermost item with a ref on a fault's path, and the address of the editor that shows it. */
export function placeOf(part: PartId & { definition: unknown }, path: string) {
  const keys = path.match(/[^.[\]]+/g) ?? [];
  const node = keys
    .map((_key, index) => asNode(getAt(part.definition, keys.slice(0, index + 1))))
    .findLast((each) => "ref" in each || "do" in each);
  const page =
    pages[`${part.kind} ${keys[0]}`] ?? (node ? `?at=${encodeURIComponent(String(node.ref))}` : "");
  return { node, href: page.startsWith("/") ? page : editorOf(part) + page };
}

/** What a director calls a part, and an item of one. */
export function useNames() {
  const t = useProgrammeTexts();
  const words = useChangeTexts();
  const language = useLanguage();
  function text(value: unknown): string | undefined {
    const found = inLanguage(value, language);
    return typeof found === "string" ? found : undefined;
  }
  return {
    text,
    part: ({ kind, key, title }: PartId & { title?: string | null }): string =>
      kind === "FORM"
        ? (title ?? words.untitled)
        : kind === "WORKFLOW"
          ? t.workflowOf[key.toUpperCase()]!
          : t.rules,
    item(settings: unknown, item?: PartItem): string {
      const node = asNode(settings);
      if (item !== "ACTION" && !node.do)
        return text(node.title ?? node.label ?? node.reason) ?? words.untitled;
      const effects = asList(node.do).map((each) =>
        [
          words.effects[String(asNode(each).action)] ?? words.otherEffect,
          words.recipients[String(asNode(each).to)],
        ]
          .join(" ")
          .trim(),
      );
      const trigger = String(node.on);
      const when =
        words.triggers[trigger] ?? words.triggers[trigger.split("_")[0]!] ?? words.otherTrigger;
      return `${node.waitingOn === "staff" ? words.staffIdle : when}: ${[...new Set(effects)].join(", ")}`;
    },
  };
}
