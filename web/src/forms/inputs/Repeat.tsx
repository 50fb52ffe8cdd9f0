import { useEffect, useRef, useState, type ComponentType } from "react";
import { Button, ConfirmDialog, Fieldset, Hidden } from "../../ui/index.ts";
import { answerTo, asList, asObject, cellPath, type FormField } from "../definition.ts";
import { useFormTexts } from "../texts.ts";
import { useSection, type InputProps, type QuestionProps } from "./props.ts";

interface RepeatProps extends InputProps {
  /** Draws the cells of a row. */
  Cells: ComponentType<{ questions: QuestionProps[] }>;
}

const newRow = (cells: FormField[]) =>
  Object.fromEntries(
    cells.filter((cell) => "default" in cell).map((cell) => [cell.ref, cell.default]),
  );

/** Rows are edited in place. */
export function Repeat({ field, frame, value, update, Cells }: RepeatProps) {
  const t = useFormTexts();
  const { draft } = useSection();
  const [removing, setRemoving] = useState<number>();
  // Rows have no identity, so after a removal all are drawn afresh: else one would keep another's state.
  const [removals, setRemovals] = useState(0);
  const [additions, setAdditions] = useState(0);
  const addButton = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const rows = asList(value);
  const { answers, hiddenPaths } = draft.evaluation;
  const judgedRows = asList(answerTo(answers, field.ref));
  const cells = field.fields ?? [];
  const nameOf = (index: number) => `${field.itemTitle ?? t.item} ${index + 1}`;

  useEffect(() => {
    if (removals) addButton.current?.focus();
  }, [removals]);
  useEffect(() => {
    if (additions)
      list.current?.lastElementChild
        ?.querySelector<HTMLElement>("input:not([hidden]), textarea, select, button")
        ?.focus();
  }, [additions]);

  function cellsOf(row: unknown, index: number): QuestionProps[] {
    // Until the API has seen a new row, a cell that depends on others waits.
    const isShown = (cell: FormField) =>
      index < judgedRows.length
        ? !hiddenPaths.includes(cellPath(field, index, cell))
        : !cell.visibleIf && !cell.narrowBy && cell.display !== false;
    return cells.filter(isShown).map((cell) => ({
      field: cell,
      path: cellPath(field, index, cell),
      value: answerTo(cell.type === "calculated" ? judgedRows[index] : row, cell.ref),
      update: (change, how) =>
        update(
          (all) =>
            asList(all).map((one, at) =>
              at === index
                ? { ...asObject(one), [cell.ref]: change(answerTo(one, cell.ref)) ?? null }
                : one,
            ),
          how,
        ),
    }));
  }

  function remove() {
    update((all) => asList(all).filter((_, index) => index !== removing));
    setRemoving(undefined);
    setRemovals(removals + 1);
  }

  return (
    <Fieldset {...frame}>
      <div ref={list} key={removals}>
        {rows.map((row, index) => (
          <div key={index} className="app-row">
            <Fieldset label={<span className="govuk-caption-m">{nameOf(index)}</span>}>
              <Cells questions={cellsOf(row, index)} />
              {/* An upload under way is bound for a row by its number. */}
              <Button
                variant="link"
                className="govuk-!-margin-top-3"
                pending={draft.uploads.size > 0}
                onClick={() => setRemoving(index)}
              >
                {t.remove} {nameOf(index)}
              </Button>
            </Fieldset>
          </div>
        ))}
      </div>
      {!(rows.length >= Number(field.max)) && (
        <Button
          ref={addButton}
          variant="secondary"
          className="govuk-!-margin-bottom-0"
          onClick={() => {
            update((all) => [...asList(all), newRow(cells)]);
            setAdditions(additions + 1);
          }}
        >
          {rows.length > 0 ? t.addAnother : t.add}
          <Hidden>{field.itemTitle ?? field.title}</Hidden>
        </Button>
      )}
      {removing !== undefined && (
        <ConfirmDialog
          title={t.removeTitle(nameOf(removing))}
          confirm={t.remove}
          warning
          onConfirm={remove}
          onCancel={() => setRemoving(undefined)}
        >
          <p>{t.removeRow}</p>
        </ConfirmDialog>
      )}
    </Fieldset>
  );
}
