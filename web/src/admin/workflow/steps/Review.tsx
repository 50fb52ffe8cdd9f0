import { Details } from "../../../ui/index.ts";
import { useEditing } from "../../editor/context.ts";
import { FaultsAt, SwitchAt, TextAt } from "../../editor/controls.tsx";
import { ListAt } from "../../editor/ListAt.tsx";
import { asList, asNode, type Path } from "../../editor/model.ts";
import { useWording } from "../../logic/index.ts";
import { formIn, itemsAt } from "../../logic/scope.ts";
import { useCatalogue } from "../Catalogue.tsx";
import { GroupAt, TicksAt, useCaution } from "../controls.tsx";
import type { Step } from "../model/outline.ts";
import { useWorkflowTexts } from "../texts.ts";
import { useStepTexts } from "./texts.ts";

function Reviewers({ path }: { path: Path }) {
  const t = useStepTexts();
  const staff = useCatalogue().people?.nodes ?? [];
  return (
    <TicksAt
      path={[...path, "reviewers"]}
      label={t.reviewers}
      hint={t.reviewersHint}
      options={staff.flatMap(({ name, email, status }) =>
        email && status === "ACTIVE" ? [{ value: email, label: name }] : [],
      )}
      lost={(email) => t.notActive(staff.find((each) => each.email === email)?.name ?? email)}
    />
  );
}

export function Review({ step: { node, path } }: { step: Step }) {
  const t = useStepTexts();
  const { without } = useWorkflowTexts();
  const { text } = useWording();
  const { parts, ownLanguage } = useEditing();
  const [dialog, ask] = useCaution();
  const count = asList(node.review).length;
  const sections = itemsAt(formIn(parts, node.form), ["sections"]).map((section, index) => ({
    value: String(section.node.ref),
    label: text(section.node.title) || t.section(index + 1),
  }));
  const refs = sections.map(({ value }) => value);
  return (
    <>
      <p className="govuk-hint">{count > 0 ? t.reviewHint : t.noReview}</p>
      <ListAt
        path={[...path, "review"]}
        nameOf={(level, index) => text(asNode(level).title) || t.level(index + 1)}
        add={[t.addLevel, () => ({ title: { [ownLanguage]: t.level(count + 1) } })]}
        onRemove={(_, remove) => ask(count === 1 ? without.review : undefined, remove)}
      >
        {(at, level, index) => (
          <>
            <TextAt path={[...at, "title"]} label={t.level(index + 1)} />
            <Reviewers path={at} />
            <Details
              summary={asNode(level).blind || asNode(level).split ? t.levelMoreSet : t.levelMore}
            >
              <SwitchAt
                path={[...at, "selfAssign"]}
                label={t.selfAssign}
                hint={t.selfAssignHint}
                usual
              />
              <SwitchAt path={[...at, "blind"]} label={t.blind} hint={t.blindHint} />
              {(refs.length > 1 || "split" in asNode(level)) && (
                <GroupAt
                  path={[...at, "split"]}
                  label={t.split}
                  hint={t.splitHint}
                  start={[{ sections: refs.slice(0, 1) }, { sections: refs.slice(1) }]}
                >
                  <ListAt
                    path={[...at, "split"]}
                    nameOf={(_, index) => t.part(index + 1)}
                    add={[t.addPart, () => ({ sections: [] })]}
                  >
                    {(part, _, index) => (
                      <>
                        <TicksAt
                          path={[...part, "sections"]}
                          label={t.part(index + 1)}
                          options={sections}
                          usual={[]}
                        />
                        <Reviewers path={part} />
                      </>
                    )}
                  </ListAt>
                  {asList(asNode(level).split).length < 2 && <FaultsAt path={[...at, "split"]} />}
                </GroupAt>
              )}
            </Details>
          </>
        )}
      </ListAt>
      {dialog}
    </>
  );
}
