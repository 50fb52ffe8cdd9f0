import type { ReactNode } from "react";
import { useParams } from "wouter";
import { useEditing } from "../editor/context.ts";
import { EditorPage } from "../editor/EditorPage.tsx";
import { isWithin } from "../editor/model.ts";
import { useWording } from "../logic/index.ts";
import type { Placed } from "../logic/scope.ts";
import { Actions } from "./actions/Actions.tsx";
import { ruleAddress, stageAddress, stepAddress } from "./addresses.ts";
import { WithCatalogue } from "./Catalogue.tsx";
import { indexOf, rulesOf, stagesOf, stepsOf } from "./model/outline.ts";
import { Steps } from "./steps/Steps.tsx";
import { useWorkflowTexts } from "./texts.ts";
import "./workflow.scss";

function View({ children }: { children: ReactNode }) {
  return <WithCatalogue parts={useEditing().parts}>{children}</WithCatalogue>;
}

export default function WorkflowEditor() {
  const t = useWorkflowTexts();
  const { text } = useWording();
  const { role } = useParams<{ role: string }>();

  function placeOf(place: string, workflow: unknown) {
    const holds = ({ path }: Placed) => isWithin(place, path);
    const rule = rulesOf(workflow).find(holds);
    if (rule) return { name: t.actionNumber(indexOf(rule) + 1), href: ruleAddress(rule) };
    const item = stepsOf(workflow).find(holds) ?? stagesOf(workflow).find(holds);
    return (
      item && {
        name: text(item.node.title) || t.untitled,
        href: (item.parent ? stepAddress : stageAddress)(item.node.ref),
      }
    );
  }

  return (
    <EditorPage
      kind="WORKFLOW"
      partKey={role}
      title={() => (role === "host" ? t.hostTitle : t.guestTitle)}
      views={{
        steps: [
          t.steps,
          <View>
            <Steps />
          </View>,
        ],
        actions: [
          t.actions,
          <View>
            <Actions />
          </View>,
        ],
      }}
      placeOf={placeOf}
    />
  );
}
