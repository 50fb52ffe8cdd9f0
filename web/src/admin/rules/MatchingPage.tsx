import type { ComponentProps } from "react";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { ButtonLink } from "../../ui/index.ts";
import { EditorPage } from "../editor/EditorPage.tsx";
import { getAt } from "../editor/model.ts";
import { useWording } from "../logic/index.ts";
import "./rules.scss";
import { useRuleTexts } from "./texts.ts";

const RULES = "/admin/edit/match-rules";

/** The rules, the agreement and the check-ins are one draft, so each page leads to the others' faults. */
export function MatchingPage({
  title,
  views,
}: { title: string } & Pick<ComponentProps<typeof EditorPage>, "views">) {
  const t = useRuleTexts();
  const { text } = useWording();

  function placeOf(path: string, definition: unknown) {
    const [key, next] = path.split(/[.[\]]+/);
    if (key === "agreement") return { name: t.agreement, href: "/admin/edit/agreement" };
    if (key === "checkIns" || key === "followUps")
      return { name: t.checkIns, href: "/admin/edit/check-ins" };
    if (key === "cards" && next === "guest")
      return { name: t.cards.guest, href: `${RULES}?tab=guest-card` };
    if (key === "cards") return { name: t.cards.host, href: `${RULES}?tab=cards` };
    if (key !== "rules") return { name: t.settings, href: `${RULES}?tab=settings` };
    if (!next) return { name: t.rules, href: RULES };
    const of = (name: string) => getAt(definition, ["rules", Number(next), name]);
    return {
      name: text(of("reason")) || t.newRule,
      href: `${RULES}?${new URLSearchParams({ at: String(of("ref")) })}`,
    };
  }

  const missing = (
    <StaffPage title={title} back="/admin/programme">
      <p>{t.missing}</p>
      <ButtonLink href="/admin/default">{t.startFromDefault}</ButtonLink>
    </StaffPage>
  );
  return (
    <EditorPage
      kind="MATCH_RULES"
      partKey="matching"
      title={() => title}
      {...{ views, placeOf, missing }}
    />
  );
}
