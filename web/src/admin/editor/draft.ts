import { asApiError, request, type ApiError } from "../../api/index.ts";
import {
  CheckDraftDocument,
  ProgramPartsDocument,
  SaveDraftDocument,
  type CheckDraftMutation,
  type PartFragment,
} from "./editor.generated.ts";
import { pathText, setAt, type Path } from "./model.ts";

export type Part = PartFragment;
export type Fault = NonNullable<NonNullable<CheckDraftMutation["checkDraft"]>["faults"]>[number] & {
  /** As the API said it. `message` is in plain words. */ original?: string | null;
};

export interface DraftState {
  /** As the database last had it. */
  part: Part;
  definition: unknown;
  /** Those of the last save. They are undefined until the first check is back. */
  faults?: Fault[];
  /** Why the last save failed. Any failure but a conflict or a refusal is tried again. */
  error?: ApiError;
  past: unknown[];
  future: unknown[];
}

const PAUSE_MS = 600;
const RETRY_MS = 4000;
const UNDO_STEPS = 200;

/** One part of the programme while it is edited: its undo history, its autosave and its faults. */
export class Draft {
  state: DraftState;
  #listeners = new Set<() => void>();
  #timer?: ReturnType<typeof setTimeout>;
  #saving: Promise<unknown> = Promise.resolve();
  #typingAt?: string;
  #isChecking = false;

  /** Puts a fault in plain words. */
  wordsOf = (message?: string | null): string => message ?? "";

  constructor(part: Part) {
    this.state = { part, definition: part.definition, past: [], future: [] };
  }

  get isSaved(): boolean {
    return this.state.definition === this.state.part.definition;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  /** One step that can be undone. */
  edit(change: (definition: unknown) => unknown, typingAt?: string): void {
    const { definition, past } = this.state;
    const changed = change(definition);
    if (changed === definition) return;
    const isSameStep = typingAt !== undefined && typingAt === this.#typingAt;
    this.#show(changed, isSameStep ? past : [...past, definition].slice(-UNDO_STEPS), []);
    this.#typingAt = typingAt;
  }

  set(path: Path, value: unknown): void {
    this.edit((definition) => setAt(definition, path, value));
  }

  /** Like `set`, but all that is typed in one place is one step. */
  type(path: Path, value: unknown): void {
    this.edit((definition) => setAt(definition, path, value), pathText(path));
  }

  undo(): void {
    const { definition, past, future } = this.state;
    if (past.length > 0) this.#show(past.at(-1), past.slice(0, -1), [...future, definition]);
  }

  redo(): void {
    const { definition, past, future } = this.state;
    if (future.length > 0) this.#show(future.at(-1), [...past, definition], future.slice(0, -1));
  }

  /** Saves now, after any save that is under way. Gives whether all is saved. */
  async save(): Promise<boolean> {
    clearTimeout(this.#timer);
    await (this.#saving = this.#saving.then(() => this.#send()));
    return this.isSaved;
  }

  /** Reads the part again. Unless `keepMine`, it replaces what is on screen, which undo brings back. */
  async reload(keepMine = false): Promise<void> {
    try {
      const { programParts } = await request(ProgramPartsDocument);
      const last = this.state.part;
      const part = programParts.find(({ kind, key }) => kind === last.kind && key === last.key);
      // A new form whose draft a colleague discarded is saved as new again.
      this.#update({ part: part ?? { ...last, revision: "", definition: null }, error: undefined });
      if (part && !keepMine) this.edit(() => part.definition);
      await this.save();
      void this.check();
    } catch (error) {
      this.#update({ error: asApiError(error) });
    }
  }

  /** Asks for the faults of what is saved. A check of a long form is slow, so only one runs at a time. */
  async check(): Promise<void> {
    if (this.#isChecking) return;
    this.#isChecking = true;
    const { kind, key, revision } = this.state.part;
    const plain = ({ path, message }: Fault): Fault => ({
      path,
      message: this.wordsOf(message),
      original: message,
    });
    let faults: Fault[];
    try {
      faults =
        (await request(CheckDraftDocument, { kind, key })).checkDraft?.faults?.map(plain) ?? [];
    } catch (error) {
      const { code, message } = asApiError(error);
      faults =
        code === "LIMIT_EXCEEDED" ? [plain({ path: "", message })] : (this.state.faults ?? []);
    }
    this.#isChecking = false;
    if (revision === this.state.part.revision) this.#update({ faults });
    else await this.check();
  }

  async #send(): Promise<void> {
    const { part, definition, error } = this.state;
    if (error?.code === "CONFLICT") return;
    if (this.isSaved) return this.#update({ error: undefined });
    try {
      const { kind, key, revision } = part;
      const variables = { kind, key, definition, revision: revision || null };
      const saved = (await request(SaveDraftDocument, variables)).saveDraft?.part;
      this.#update({ part: { ...part, ...saved, definition }, error: undefined });
      void this.check();
    } catch (thrown) {
      const error = asApiError(thrown);
      this.#update({ error });
      const mayPass = ["OFFLINE", "RATE_LIMITED"].includes(error.code);
      if (mayPass) this.#saveIn(RETRY_MS);
    }
  }

  #show(definition: unknown, past: unknown[], future: unknown[]): void {
    this.#typingAt = undefined;
    this.#update({ definition, past, future });
    this.#saveIn(PAUSE_MS);
  }

  #saveIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.save(), delay);
  }

  #update(changes: Partial<DraftState>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.#listeners) listener();
  }
}
