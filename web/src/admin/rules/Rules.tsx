import { useEffect, useRef } from "react";
import { useSearchParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Warning } from "../../staff/shared/StaffPage.tsx";
import { Button, Details, Failure, Hidden, Tag } from "../../ui/index.ts";
import { useAt, useDraftState, useEditing, useFaultsAt } from "../editor/context.ts";
import { ListAt } from "../editor/ListAt.tsx";
import { asNode, type Path } from "../editor/model.ts";
import { useWording } from "../logic/index.ts";
import { ListGap } from "../lists/ListGap.tsx";
import { freeRef } from "./edits.ts";
import { useQuestions } from "./questions.tsx";
import { RuleControls, RuleSentence, type Scopes } from "./Rule.tsx";
import { DraftedRulesEffectDocument, type DraftedRulesEffectQuery } from "./rules.generated.ts";
import { useRuleTexts } from "./texts.ts";

type Effect = DraftedRulesEffectQuery["draftedRulesEffect"];

/** Counts again after each save, but not while a count is under way. */
function useRulesEffect() {
  const query = useQuery(DraftedRulesEffectDocument);
  const { loading, refetch } = query;
  const revision = useDraftState(({ part }) => part.revision);
  const counted = useRef(revision);
  useEffect(() => {
    if (loading || counted.current === revision) return;
    counted.current = revision;
    refetch();
  }, [revision, loading, refetch]);
  return query;
}

function Totals({ guests, hosts, guestsWithoutHost }: Effect) {
  const t = useRuleTexts();
  return (
    <>
      <p>{t.today(guests, hosts)}</p>
      {guests * hosts === 0 ? (
        <p>{t.noPairs}</p>
      ) : guestsWithoutHost > 0 ? (
        <Warning>{t.withoutHost(guestsWithoutHost, guests)}</Warning>
      ) : (
        <p>{t.allHaveHost}</p>
      )}
    </>
  );
}

interface ItemProps {
  path: Path;
  scopes: Scopes;
  effect?: Effect;
  isOpen: boolean;
  onToggle(): void;
}

function Item({ path, scopes, effect, isOpen, onToggle }: ItemProps) {
  const t = useRuleTexts();
  const rule = asNode(useAt(path));
  const name = useWording().text(rule.reason) || t.newRule;
  const hasFaults = !!useFaultsAt(path);
  const { pairs, guestsWithoutHost, listGap } =
    effect?.rules.find(({ ref }) => ref === rule.ref) ?? {};
  const all = effect ? effect.guests * effect.hosts : 0;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isOpen) box.current?.scrollIntoView({ block: "nearest" });
  }, [isOpen]);

  return (
    <>
      <div ref={box} className="rules-heading">
        <h2 className="govuk-heading-s app-text">{name}</h2>
        {hasFaults && <Tag colour="red">{t.toMend}</Tag>}
        <Button variant="link" aria-expanded={isOpen} onClick={onToggle}>
          {isOpen ? t.close : t.change}
          <Hidden>{name}</Hidden>
        </Button>
      </div>
      {isOpen ? <RuleControls {...{ path, scopes }} /> : <RuleSentence {...{ rule, scopes }} />}
      {!isOpen && rule.kind === "preference" && (
        <p className="rules-count">
          {t.weight}: {String(rule.weight ?? 1)}
        </p>
      )}
      <p className="rules-count" aria-live={isOpen ? "polite" : undefined}>
        {all > 0 &&
          (pairs == null
            ? t.notCounted
            : (rule.kind === "preference" ? t.prefers : t.rulesOut)(pairs, all))}{" "}
        {!!guestsWithoutHost && <strong>{t.aloneWithoutHost(guestsWithoutHost)}</strong>}
      </p>
      {!!listGap && (
        <Warning>
          <ListGap gap={listGap} />
        </Warning>
      )}
    </>
  );
}

export function Rules() {
  const t = useRuleTexts();
  const { text } = useWording();
  const { draft } = useEditing();
  const [params, setParams] = useSearchParams();
  const scopes = { guest: useQuestions(["guestForm"]), host: useQuestions(["hostForm"]) };
  const query = useRulesEffect();
  const effect = query.data?.draftedRulesEffect;
  const open = (at?: string) => setParams(at === undefined ? {} : { at }, { replace: true });

  function make(from: unknown) {
    const ref = freeRef(draft.state.definition, draft.state.part.published);
    open(ref);
    return { ...asNode(from), ref };
  }

  return (
    <div className="rules-column">
      <div role="status">{effect && <Totals {...effect} />}</div>
      <Failure query={query} />
      <Details summary={t.fairness}>
        <p>{t.unlawful}</p>
        <p>{t.unanswered}</p>
      </Details>
      <ListAt
        path={["rules"]}
        keepEmpty
        nameOf={(rule) => text(asNode(rule).reason) || t.newRule}
        add={[t.addRule, () => make({ kind: "exclusion" })]}
        copyOf={make}
      >
        {(path, rule) => {
          const ref = String(asNode(rule).ref);
          const isOpen = params.get("at") === ref;
          return (
            <Item
              key={ref}
              {...{ path, scopes, effect, isOpen }}
              onToggle={() => open(isOpen ? undefined : ref)}
            />
          );
        }}
      </ListAt>
    </div>
  );
}
