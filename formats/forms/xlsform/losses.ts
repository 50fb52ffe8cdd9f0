// What could not be converted, and everything that this affects.
import { NoEquivalent } from "../comparisons.ts";
import { descendants, type Item } from "./survey.ts";

/** One cause, and the items that it affects by what became of them. */
export interface Loss {
  cause: string;
  effects: Map<string, Set<Item>>;
}

/** Logic that the form language cannot say. Its message continues "…cannot be converted, because". */
export class Unsupported extends NoEquivalent {
  /** The earlier loss that this one follows from. */
  readonly loss?: Loss;

  constructor(cause: string | Loss) {
    super(typeof cause === "string" ? cause : cause.cause);
    if (typeof cause !== "string") this.loss = cause;
  }
}

export const nameOf = ({ ref, number }: Item): string => `${JSON.stringify(ref)} (row ${number})`;

export const refsOf = (items: Iterable<Item>): string =>
  [...items].map(({ ref }) => JSON.stringify(ref)).join(", ");

export const LEFT_OUT = "Left out";
export const SHOWN_MORE = "No longer hidden by it, and not required";
export const ASKED_INSTEAD = "Asked, and not worked out";
export const ASKED_ONCE = "Asked only once";

/** These effects reach all that an item holds, and whatever reads it. */
const changesValue = (effect: string): boolean =>
  [LEFT_OUT, SHOWN_MORE, ASKED_INSTEAD, ASKED_ONCE].includes(effect);

export class Losses {
  readonly #losses = new Map<string, Loss>();
  readonly #readers = new Map<Item, Set<Item>>();

  /** Records what became of an item. */
  add(cause: string | Loss, effect: string, item: Item): Loss {
    const loss =
      typeof cause === "string"
        ? (this.#losses.get(cause) ?? { cause, effects: new Map() })
        : cause;
    this.#losses.set(loss.cause, loss);
    const items = loss.effects.get(effect) ?? new Set();
    loss.effects.set(effect, items.add(item));
    return loss;
  }

  /** Runs the conversion of one cell. If that cannot be done, the effect is recorded and the loss returned. */
  attempt(item: Item, column: string, effect: string, convert: () => void): Loss | undefined {
    try {
      convert();
      return undefined;
    } catch (error) {
      if (!(error instanceof NoEquivalent)) throw error;
      const cause = `The ${column} of ${nameOf(item)} cannot be converted, because ${error.message}.`;
      return this.add((error instanceof Unsupported && error.loss) || cause, effect, item);
    }
  }

  noteRead(reader: Item, item: Item): void {
    this.#readers.set(item, (this.#readers.get(item) ?? new Set()).add(reader));
  }

  /** One for each cause. */
  warnings(): string[] {
    return [...this.#losses.values()].map(({ cause, effects }) => {
      const changed = new Set(
        [...effects].flatMap(([effect, items]) =>
          changesValue(effect) ? descendants([...items]) : [],
        ),
      );
      const reached = new Set(changed);
      for (const item of reached) {
        for (const reader of descendants([...(this.#readers.get(item) ?? [])])) reached.add(reader);
      }
      const lines = [...effects].map(([effect, items]) => {
        return `${effect}: ${refsOf(changesValue(effect) ? new Set(descendants([...items])) : items)}.`;
      });
      const others = [...reached].filter((item) => !changed.has(item));
      return [
        cause,
        ...lines,
        ...(others.length > 0 ? [`Depending on those: ${refsOf(others)}.`] : []),
      ].join(" ");
    });
  }
}
