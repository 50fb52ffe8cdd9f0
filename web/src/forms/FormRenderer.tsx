import { useLayoutEffect, useSyncExternalStore } from "react";
import { RichTexts } from "../ui/index.ts";
import { CheckStep } from "./CheckStep.tsx";
import "./forms.scss";
import { Overview } from "./Overview.tsx";
import { SectionStep } from "./SectionStep.tsx";
import { shownSections, type FormProps } from "./steps.ts";

/** Draws any form: its list of sections, a section a page, and the check before submitting. */
export function FormRenderer(props: FormProps) {
  return (
    <RichTexts markdown={props.definition.markdown}>
      <CurrentStep {...props} />
    </RichTexts>
  );
}

function CurrentStep(props: FormProps) {
  const { definition, draft, place } = props;
  useSyncExternalStore(draft.subscribe, () => draft.version);
  useLayoutEffect(() => draft.showStored(), [draft, place.step]);

  if (place.step === "check") return <CheckStep {...props} />;
  const shown = shownSections(definition, draft).find(
    ({ step, locked }) => step === place.step && !locked,
  );
  return shown ? (
    <SectionStep key={shown.step} shown={shown} {...props} />
  ) : (
    <Overview {...props} />
  );
}
