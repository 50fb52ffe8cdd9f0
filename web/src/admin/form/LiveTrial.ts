import { asApiError, request, type ApiError } from "../../api/index.ts";
import type { Answers, FormDefinition } from "../../forms/definition.ts";
import { Draft as AnswerDraft } from "../../forms/draft.ts";
import { pretendUpload } from "../../forms/FormPreview.tsx";
import type { Fault } from "../editor/draft.ts";
import { TrialFormDocument } from "./form.generated.ts";
import { answersFor, withoutFaults } from "./trial.ts";

export interface Shown {
  /** The last that could be drawn. It stays until a newer one can. */
  form?: { definition: FormDefinition; draft: AnswerDraft; language: string };
  /** Whether something unfinished was left out. */
  isPartial?: boolean;
  error?: ApiError;
}

/** Leaving out a question can break another that reads it, and so on. */
const MOST_ROUNDS = 10;

/** Trial answers to a form that keeps changing. One request runs at a time, and only the newest form is sent. */
export class LiveTrial {
  shown: Shown = {};
  #answers: Answers = {};
  #sound?: { definition: unknown; language: string };
  #wanted?: unknown;
  #queue: Promise<unknown> = Promise.resolve();
  #listeners = new Set<() => void>();

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  show(definition: unknown, language: string): void {
    const wanted = (this.#wanted = { definition, language });
    void this.#inTurn(async () => wanted === this.#wanted && this.#load(definition, language));
  }

  async #load(whole: unknown, language: string): Promise<void> {
    let definition = whole;
    for (let round = 1; ; round++) {
      try {
        const { localizeForm, previewForm } = await this.#ask(definition, language, true);
        this.#sound = { definition, language };
        const draft = this.shown.form?.draft ?? new AnswerDraft(this.#backend, previewForm!);
        draft.receive(previewForm!);
        const form = { definition: localizeForm as FormDefinition, draft, language };
        return this.#update({ form, isPartial: definition !== whole });
      } catch (thrown) {
        const error = asApiError(thrown);
        const less = withoutFaults(definition, (error.details.faults ?? []) as Fault[]);
        if (less === definition || round === MOST_ROUNDS) {
          return this.#update({ ...this.shown, error });
        }
        definition = less;
      }
    }
  }

  #backend = {
    isUnkept: true,
    upload: pretendUpload(),
    save: (changes: Answers) =>
      this.#inTurn(async () => {
        const { definition, language } = this.#sound!;
        const { previewForm } = await this.#ask(definition, language, false, changes);
        this.#answers = { ...this.#answers, ...changes };
        return previewForm!;
      }),
  };

  #ask(definition: unknown, language: string, isNew: boolean, changes?: Answers) {
    const answers = answersFor(definition, { ...this.#answers, ...changes });
    return request(TrialFormDocument, { definition, answers, language, isNew });
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #update(shown: Shown): void {
    this.shown = shown;
    for (const listener of this.#listeners) listener();
  }
}
