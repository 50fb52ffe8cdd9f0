import { createContext, use, useState, type ReactNode } from "react";
import { asApiError, type ApiError } from "../../api/index.ts";
import { Page, RichText } from "../../ui/index.ts";
import type { FormDefinition } from "../definition.ts";
import { Draft, type Backend } from "../draft.ts";
import { FormRenderer } from "../FormRenderer.tsx";
import { shownSections, type FrameProps, type Place } from "../steps.ts";
import type { RequestedFragment } from "./requests.generated.ts";

interface Props {
  form: RequestedFragment;
  save: Backend["save"];
  /** What it throws is shown. */
  submit(): Promise<void>;
  /** Drawn above the first step, and under each. */
  intro: ReactNode;
  footer?: ReactNode;
}

const Surroundings = createContext<{ top?: ReactNode; footer?: ReactNode }>({});

function Frame({ children, ...frame }: FrameProps) {
  const { top, footer } = use(Surroundings);
  return (
    <Page {...frame}>
      {top}
      {children}
      {footer}
    </Page>
  );
}

function upload(): never {
  throw new Error("An outsider's form has no files.");
}

/** An outsider's form. The step stays out of the address, which holds their token. */
export function RequestedForm({ form, save, submit, intro, footer }: Props) {
  const definition = form.definition as FormDefinition;
  const [draft] = useState(() => new Draft({ save, upload }, form.evaluation));
  const first = shownSections(definition, draft)[0]?.step ?? "check";
  const [place, go] = useState<Place>({ step: first });
  const [state, setState] = useState<{ pending?: boolean; error?: ApiError }>({});

  async function run() {
    if (draft.evaluation.problems.length > 0) return;
    setState({ pending: true });
    await submit().catch((error) => setState({ error: asApiError(error) }));
  }
  const top = place.step === first && (
    <>
      {intro}
      <RichText text={definition.startMessage} />
    </>
  );
  return (
    <Surroundings value={{ top, footer }}>
      <FormRenderer
        {...{ definition, draft, place, go, Frame }}
        headingLevel={2}
        submission={{ ...state, run }}
      />
    </Surroundings>
  );
}
