import { createContext, use, useEffect, useState, type ReactNode } from "react";
import { useSearchParams } from "wouter";
import {
  asApiError,
  request,
  useQuery,
  type ApiError,
  type PublicFormPurpose,
} from "../api/index.ts";
import { withQuotes, type Answers, type FormDefinition } from "../forms/definition.ts";
import { Draft, type Backend } from "../forms/draft.ts";
import { FormRenderer } from "../forms/FormRenderer.tsx";
import { shownSections, type FrameProps, type Place } from "../forms/steps.ts";
import { useLanguage } from "../i18n/index.ts";
import { ErrorSummary, Loaded, Page, RichText, RichTexts } from "../ui/index.ts";
import { Closed, HelpNow, useHome, useSlug, type PageProps } from "./parts.tsx";
import {
  EvaluatePublicFormDocument,
  OpenPublicFormDocument,
  type OpenPublicFormQuery,
} from "./public.generated.ts";

export interface Filled {
  ticket: string;
  answers: Answers;
  language: string;
}

interface Props extends PageProps {
  purpose: PublicFormPurpose;
  /** Drawn under each step. */
  footer?: ReactNode;
  /** Gets answers that have no problems, and the form's last words. What it throws is shown. */
  onFinish(filled: Filled, submitMessage: ReactNode): Promise<void>;
}

/** Keeps the answers in memory, and has the API judge them. */
class PublicBackend implements Backend {
  readonly isUnkept = true;
  filled: Filled;

  constructor(ticket: string, language: string) {
    this.filled = { ticket, language, answers: {} };
  }

  speak(language: string): void {
    this.filled.language = language;
  }

  async save(changes: Answers) {
    const answers = { ...this.filled.answers, ...changes };
    const data = await request(EvaluatePublicFormDocument, { ...this.filled, answers });
    this.filled.answers = answers;
    return data.evaluatePublicForm!;
  }

  upload(): never {
    throw new Error("A public form has no files.");
  }
}

const Surroundings = createContext<{ top?: ReactNode; footer?: ReactNode }>({});

function Frame({ children, ...frame }: FrameProps) {
  const { top, footer } = use(Surroundings);
  return (
    <Page {...frame} back={useHome()}>
      {top}
      {children}
      {footer}
    </Page>
  );
}

function Filling({
  page,
  purpose,
  footer,
  onFinish,
  form,
}: Props & { form: NonNullable<OpenPublicFormQuery["publicForm"]> }) {
  const language = useLanguage();
  const definition = form.definition as FormDefinition;
  const [backend] = useState(() => new PublicBackend(form.ticket, language));
  const [draft] = useState(() => new Draft(backend, form.evaluation));
  const [state, setState] = useState<{ pending?: boolean; error?: ApiError }>({});
  // The step is in the address, so that Back goes back a step and keeps the answers.
  const [search, setSearch] = useSearchParams();
  const first = shownSections(definition, draft)[0]?.step ?? "check";
  const step = search.get("step") ?? first;
  useEffect(() => backend.speak(language), [backend, language]);

  async function run() {
    if (draft.evaluation.problems.length > 0) return;
    setState({ pending: true });
    const { submitMessage } = withQuotes(definition, "", draft.evaluation.quotedTexts);
    try {
      await onFinish(
        backend.filled,
        <RichTexts markdown={definition.markdown}>
          <RichText text={submitMessage} />
        </RichTexts>,
      );
    } catch (error) {
      setState({ error: asApiError(error) });
    }
  }

  async function go({ step = "all", path }: Place) {
    setState({});
    // A screening is too short to need checking.
    const isDone = purpose === "SCREENING" && step === "check" && !draft.evaluation.problems.length;
    if (!isDone) return setSearch({ step, ...(path && { at: path }) });
    await run();
  }

  const top = (
    <>
      {step !== "check" && <ErrorSummary error={state.error} />}
      <HelpNow page={page} />
      {step === first && <RichText text={definition.startMessage} />}
    </>
  );
  return (
    <Surroundings value={{ top, footer }}>
      <FormRenderer
        {...{ definition, draft, go, Frame }}
        headingLevel={2}
        place={{ step, path: search.get("at") ?? undefined }}
        submission={{ ...state, run }}
      />
    </Surroundings>
  );
}

/** A form that needs no account, in the same renderer as any other. */
export function PublicForm(props: Props) {
  const query = useQuery(OpenPublicFormDocument, {
    provider: useSlug(),
    purpose: props.purpose,
    language: useLanguage(),
  });
  if (query.data?.publicForm === null) return <Closed page={props.page} />;
  return (
    <Loaded page query={query} pick={(data) => data.publicForm}>
      {(form) => <Filling {...props} form={form} />}
    </Loaded>
  );
}
