// An editor's model is the definition itself. Each edit copies only the way to what it changes, so
// whatever has no control stays as it is, and what did not change keeps its identity.

export type Path = readonly (string | number)[];

/** An object of a definition. A draft may hold anything under any key. */
export type Node = Record<string, unknown>;

export const isNode = (value: unknown): value is Node =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const asNode = (value: unknown): Node => (isNode(value) ? value : {});

const none: readonly unknown[] = [];
export const asList = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : none);

export const getAt = (root: unknown, path: Path): unknown =>
  path.reduce<unknown>(
    (value, key) =>
      typeof value === "object" && value !== null && Object.hasOwn(value, key)
        ? (value as Node)[key]
        : undefined,
    root,
  );

/** `undefined` removes the key or the item. What is missing on the way is made. */
export function setAt(root: unknown, path: Path, value: unknown): unknown {
  if (getAt(root, path) === value) return root;
  const [key, ...rest] = path;
  if (key === undefined) return value;
  const child = setAt(getAt(root, [key]), rest, value);
  if (typeof key === "number") {
    return asList(root).toSpliced(key, 1, ...(child === undefined ? [] : [child]));
  }
  const node = { ...asNode(root), [key]: child };
  if (child === undefined) delete node[key];
  return node;
}

/** Puts items into a list, at its end unless told where. */
export function insertAt(root: unknown, list: Path, items: unknown[], index = Infinity): unknown {
  return setAt(root, list, asList(getAt(root, list)).toSpliced(index, 0, ...items));
}

export function moveAt(root: unknown, list: Path, from: number, to: number): unknown {
  const items = asList(getAt(root, list));
  if (from === to || !(from in items) || !(to in items)) return root;
  return setAt(root, list, items.toSpliced(from, 1).toSpliced(to, 0, items[from]));
}

/** A path as the API's faults give it, such as `sections[0].fields[2].title`. */
export const pathText = (path: Path): string =>
  path.map((key, i) => (typeof key === "number" ? `[${key}]` : i ? `.${key}` : key)).join("");

export const isWithin = (place: string, path: Path): boolean => {
  const start = pathText(path);
  return !start || (place.startsWith(start) && /^($|[.[])/.test(place.slice(start.length)));
};

/** A ref made from words, such as `any_pets`, that is none of `taken`. */
export function makeRef(words: string, taken: Iterable<unknown>, fallback = "item"): string {
  const used = new Set(taken);
  const plain = words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const stem =
    plain
      .match(/[a-z][a-z0-9]*/g)
      ?.slice(0, 5)
      .join("_")
      .slice(0, 40) ?? fallback;
  let ref = stem;
  for (let count = 2; used.has(ref); count++) ref = `${stem}_${count}`;
  return ref;
}

/** A text's words in just this language. Plain words count as the provider's own language. */
export function wordsOf(text: unknown, language: string, own: string): string {
  const words = typeof text === "string" ? language === own && text : getAt(text, [language]);
  return typeof words === "string" ? words : "";
}

/** The text with its words in one language changed, or `undefined` if no words are left. */
export function withWords(text: unknown, language: string, words: string, own: string): unknown {
  if (typeof text === "string" && language === own) return words || undefined;
  const all = typeof text === "string" ? { [own]: text } : asNode(text);
  const changed = setAt(all, [language], words || undefined) as Node;
  return Object.keys(changed).length > 0 ? changed : undefined;
}
