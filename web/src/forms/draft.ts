import { asApiError, type ApiError } from "../api/index.ts";
import { answerTo, type Answers, type Evaluation, type FileInfo } from "./definition.ts";

/** Where a draft goes: to a task, or nowhere for a preview. */
export interface Backend {
  /** Set where leaving the page loses the answers, so that nobody is told that they are saved. */
  readonly isUnkept?: boolean;
  save(changes: Answers): Promise<Evaluation>;
  upload(
    file: File,
    onProgress: (fraction: number) => void,
    signal: AbortSignal,
  ): Promise<FileInfo>;
}

const RETRY_MS = 4000;
/** The same save may work later. */
const isPassing = ({ code }: ApiError) =>
  ["OFFLINE", "UNAUTHENTICATED", "RATE_LIMITED", "INTERNAL_ERROR", "CONFLICT"].includes(code);

/**
 * Answers being typed, and their saving. What was typed lies over what the API last said, so a reply
 * never changes an input. It lives outside React, so that it goes on saving after its page is left.
 */
export class Draft {
  evaluation: Evaluation;
  /** Why saving is held up. It is tried again until it works. */
  interruption?: ApiError;
  /** Answers that the API would not take, by ref. They stay on screen. */
  readonly refusals = new Map<string, ApiError>();
  readonly uploads = new Set<Promise<unknown>>();
  hasSaved = false;
  version = 0;

  readonly #backend: Backend;
  readonly #typed = new Map<string, unknown>();
  readonly #unsaved = new Set<string>();
  readonly #uploaded: FileInfo[] = [];
  readonly #listeners = new Set<() => void>();
  #queue: Promise<unknown> = Promise.resolve();
  #timer?: number;

  constructor(backend: Backend, evaluation: Evaluation) {
    this.#backend = backend;
    this.evaluation = evaluation;
  }

  get isUnkept(): boolean {
    return !!this.#backend.isUnkept;
  }

  get isSaving(): boolean {
    return this.#unsaved.size > 0 || this.uploads.size > 0;
  }

  /** Whether closing the tab would lose something. */
  get isDirty(): boolean {
    return this.isSaving || this.refusals.size > 0;
  }

  get files(): FileInfo[] {
    return [...(this.evaluation.files ?? []), ...this.#uploaded];
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  value(ref: string): unknown {
    return this.#typed.has(ref) ? this.#typed.get(ref) : answerTo(this.evaluation.answers, ref);
  }

  set(ref: string, value: unknown, delayMs = 0): void {
    this.#typed.set(ref, value ?? null);
    this.#unsaved.add(ref);
    this.refusals.delete(ref);
    this.#schedule(delayMs);
    this.#notify();
  }

  /** Takes what the API said, unless a later reply has already come. */
  receive(evaluation: Evaluation): void {
    if ((evaluation.revision ?? 0) < (this.evaluation.revision ?? 0)) return;
    this.evaluation = evaluation;
    this.#notify();
  }

  /** Between pages: lets the stored answers show, tidied as they are, in place of the typed ones. */
  showStored(): void {
    for (const ref of this.#typed.keys()) {
      if (!this.#unsaved.has(ref) && !this.refusals.has(ref)) this.#typed.delete(ref);
    }
    this.#notify();
  }

  async upload(
    file: File,
    onProgress: (fraction: number) => void,
    signal: AbortSignal,
    attach: (id: string) => void,
  ): Promise<void> {
    const work = this.#backend.upload(file, onProgress, signal).then((info) => {
      this.#uploaded.push(info);
      attach(info.id);
    });
    this.uploads.add(work);
    this.#notify();
    try {
      await work;
    } finally {
      this.uploads.delete(work);
      this.#notify();
    }
  }

  /** Sends what is unsaved now. One save runs at a time, so they arrive in order. */
  save(): Promise<unknown> {
    clearTimeout(this.#timer);
    return (this.#queue = this.#queue.then(() => this.#send([...this.#unsaved])));
  }

  /** Waits for uploads and saves, and tries refused answers again. False if the API was not reached. */
  async finish(): Promise<boolean> {
    await Promise.allSettled(this.uploads);
    for (const ref of this.refusals.keys()) this.#unsaved.add(ref);
    do await this.save();
    while (this.#unsaved.size > 0 && !this.interruption);
    return !this.interruption;
  }

  async #send(refs: string[]): Promise<void> {
    if (refs.length === 0) return;
    const sent = refs.map((ref) => [ref, this.#typed.get(ref)] as const);
    let refusal: ApiError | undefined;
    try {
      this.receive(await this.#backend.save(Object.fromEntries(sent)));
      this.hasSaved = true;
    } catch (thrown) {
      refusal = asApiError(thrown);
      if (isPassing(refusal)) {
        this.interruption = refusal;
        this.#schedule(RETRY_MS);
        return this.#notify();
      }
      if (refs.length > 1) {
        // A save is refused whole, and one bad answer must not hold back the others.
        for (const ref of refs) await this.#send([ref]);
        return;
      }
    }
    this.interruption = undefined;
    for (const [ref, value] of sent) {
      if (this.#typed.get(ref) !== value) continue; // Typed over since, so still unsaved.
      this.#unsaved.delete(ref);
      if (refusal) this.refusals.set(ref, refusal);
      else this.refusals.delete(ref);
    }
    this.#dropUncorrectable();
    this.#notify();
  }

  /** A refused answer to a question that is now hidden or read-only could never be put right. */
  #dropUncorrectable(): void {
    const { visibleFields, readOnlyFields } = this.evaluation;
    for (const ref of this.refusals.keys()) {
      if (visibleFields.includes(ref) && !readOnlyFields.includes(ref)) continue;
      this.refusals.delete(ref);
      this.#typed.delete(ref);
    }
  }

  #schedule(delayMs: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), delayMs);
  }

  #notify(): void {
    this.version++;
    for (const listener of this.#listeners) listener();
  }
}
