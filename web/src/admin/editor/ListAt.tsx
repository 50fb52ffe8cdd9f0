import { useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { Button, Hidden } from "../../ui/index.ts";
import { useAt, useEditing } from "./context.ts";
import { asList, insertAt, moveAt, type Path } from "./model.ts";
import { useEditorTexts } from "./texts.ts";

interface ListProps {
  path: Path;
  /** An item's name, for its buttons. */
  nameOf(item: unknown, index: number): string;
  /** The words on the button that adds an item, and how to make one. */
  add?: [label: string, make: () => unknown];
  /** Makes an item's copy, with refs of its own. Without it, items cannot be copied. */
  copyOf?(item: unknown): unknown;
  /** In place of deleting at once, such as to show what depends on the item. */
  onRemove?(item: unknown, remove: () => void): void;
  /** Whether an empty list stays. Otherwise its key goes with its last item. */
  keepEmpty?: boolean;
  children(path: Path, item: unknown, index: number): ReactNode;
}

/** A list of the draft, whose items can be added, reordered, copied and deleted. The focus follows. */
export function ListAt({ path, nameOf, add, copyOf, onRemove, keepEmpty, children }: ListProps) {
  const t = useEditorTexts();
  const { draft } = useEditing();
  const items = asList(useAt(path));
  const box = useRef<HTMLDivElement>(null);
  const [after, setAfter] = useState<{ index: number; button?: string; said?: string }>();

  useLayoutEffect(() => {
    if (!after) return;
    const item = box.current?.firstElementChild?.children[after.index];
    const target = after.button
      ? item?.lastElementChild?.querySelector<HTMLElement>(`[name=${after.button}]`)
      : item?.querySelector<HTMLElement>("input, select, textarea, summary, a, button");
    (target ?? box.current)?.focus();
  }, [after]);

  function insert(item: unknown, index: number) {
    draft.edit((definition) => insertAt(definition, path, [item], index));
    setAfter({ index });
  }

  function move(from: number, to: number, button: string) {
    if (!(to in items)) return;
    draft.edit((definition) => moveAt(definition, path, from, to));
    setAfter({ index: to, button, said: t.moved(nameOf(items[from], from), to + 1, items.length) });
  }

  function remove(index: number) {
    draft.set(items.length > 1 || keepEmpty ? [...path, index] : path, undefined);
    setAfter({ index: Math.min(index, items.length - 2) });
  }

  return (
    <div ref={box} tabIndex={-1} className="editor-list">
      <ol>
        {items.map((item, index) => {
          const button = (
            name: "up" | "down" | "copy" | "remove",
            run: () => void,
            idle = false,
          ) => (
            <Button variant="link" name={name} pending={idle} onClick={run}>
              {t[name]}
              <Hidden>{nameOf(item, index)}</Hidden>
            </Button>
          );
          const removeThis = () => remove(index);
          return (
            <li key={index}>
              {children([...path, index], item, index)}
              <div className="editor-list__actions">
                {items.length > 1 && button("up", () => move(index, index - 1, "up"), index === 0)}
                {items.length > 1 &&
                  button("down", () => move(index, index + 1, "down"), index === items.length - 1)}
                {copyOf && button("copy", () => insert(copyOf(item), index + 1))}
                {button("remove", onRemove ? () => onRemove(item, removeThis) : removeThis)}
              </div>
            </li>
          );
        })}
      </ol>
      {add && (
        <Button variant="secondary" onClick={() => insert(add[1](), items.length)}>
          {add[0]}
        </Button>
      )}
      <span role="status" className="govuk-visually-hidden">
        {after?.said}
      </span>
    </div>
  );
}
