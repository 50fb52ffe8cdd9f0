import { useState } from "react";
import { useSearchParams } from "wouter";
import { Button, Hidden } from "../../../ui/index.ts";
import { useAt, useDraftState, useEditing, useFaultsAt } from "../../editor/context.ts";
import { ListAt } from "../../editor/ListAt.tsx";
import { asNode, type Node } from "../../editor/model.ts";
import type { Placed } from "../../logic/scope.ts";
import { Trial } from "../../programme/DryRun.tsx";
import { freshRef } from "../model/edits.ts";
import { indexOf, ruleName, stepsOf } from "../model/outline.ts";
import { useWorkflowTexts } from "../texts.ts";
import { RuleFields } from "./RuleFields.tsx";
import { useSentences } from "./sentences.ts";
import { useActionTexts } from "./texts.ts";

function Rule({ rule, isOpen, toggle }: { rule: Placed; isOpen: boolean; toggle(): void }) {
  const t = useActionTexts();
  const { toMend, actionNumber } = useWorkflowTexts();
  const say = useSentences(useAt([]));
  const hasFault = !!useFaultsAt(rule.path);
  return (
    <>
      <p className="app-text govuk-!-margin-bottom-2">
        {say.rule(rule.node)}{" "}
        <Button variant="link" aria-expanded={isOpen} onClick={toggle}>
          {isOpen ? t.close : t.change}
          <Hidden>{actionNumber(indexOf(rule) + 1)}</Hidden>
        </Button>
      </p>
      {hasFault && !isOpen && <p className="govuk-error-message">{toMend}</p>}
      {isOpen && <RuleFields rule={rule} />}
    </>
  );
}

export function Actions() {
  const t = useActionTexts();
  const { actionNumber } = useWorkflowTexts();
  const { draft, parts } = useEditing();
  const workflow = useAt([]);
  const [params] = useSearchParams();
  const asked = params.get("action");
  // A link to another action, such as a fault's, takes over from what was opened by hand.
  const [opened, setOpened] = useState({ asked, name: asked });
  const open = opened.asked === asked ? opened.name : asked;
  const hasFaults = useDraftState(({ faults }) => !!faults?.length);
  const hasNewForm = stepsOf(workflow).some(({ node }) =>
    parts.some(({ kind, key, version }) => kind === "FORM" && key === node.form && !version),
  );

  function named(rule: Node) {
    const ref = freshRef("action", workflow, draft.state.part.published);
    setOpened({ asked, name: ref });
    return { ...rule, ref };
  }

  return (
    <div className="workflow-columns workflow-columns--actions">
      <section>
        <h2 className="govuk-heading-m">{t.title}</h2>
        <p className="govuk-hint">{t.help}</p>
        <ListAt
          path={["actions"]}
          nameOf={(_, index) => actionNumber(index + 1)}
          add={[
            t.add,
            () => named({ on: "task_completed", do: [{ action: "notify", to: "participant" }] }),
          ]}
          copyOf={(rule) => named(asNode(rule))}
        >
          {(path, item) => {
            const rule = { path, node: asNode(item) };
            const isOpen = ruleName(rule) === open;
            const toggle = () => setOpened({ asked, name: isOpen ? null : ruleName(rule) });
            return <Rule {...{ rule, isOpen, toggle }} />;
          }}
        </ListAt>
      </section>
      <section className="workflow-trial">
        <h2 className="govuk-heading-m">{t.dryRun}</h2>
        <Trial
          definition={workflow}
          level={3}
          obstacle={hasNewForm ? t.publishFormFirst : hasFaults ? t.mendFirst : undefined}
        />
      </section>
    </div>
  );
}
