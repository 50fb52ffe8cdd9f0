import type { ReactNode } from "react";
import { RichTexts, RichTitle, SummaryList, usePlainTitle, type SummaryRow } from "../ui/index.ts";
import { AnswerValue } from "./AnswerValue.tsx";
import {
  answerTo,
  asList,
  cellPath,
  withQuotes,
  type FileInfo,
  type FormDefinition,
  type FormField,
} from "./definition.ts";
import "./forms.scss";
import { useFormTexts } from "./texts.ts";

interface AnswersViewProps {
  /** A `localizedDefinition`. */
  definition: unknown;
  answers: unknown;
  /** The questions that were asked. Without it, only those with an answer are listed. */
  visibleFields?: string[];
  hiddenPaths?: string[];
  withheldFields?: string[];
  /** Without it, a text has "…" where it quotes an answer. */
  quotedTexts?: unknown;
  files?: FileInfo[];
  headingLevel?: 2 | 3 | 4;
  /** Drawn under an answer, such as a comment on it. The field's title comes in plain words. */
  extra?(field: FormField, path: string): ReactNode;
  /** Drawn beside an answer that is not calculated, such as a link to change it. */
  action?(field: FormField, path: string): ReactNode;
}

/** Answers by section, read-only. A repeat gives a line of its own, and then one for each cell. */
export function AnswersView(props: AnswersViewProps) {
  return (
    <RichTexts markdown={(props.definition as FormDefinition).markdown}>
      <Sections {...props} />
    </RichTexts>
  );
}

function Sections(props: AnswersViewProps) {
  const { answers, visibleFields, hiddenPaths, withheldFields = [], files, quotedTexts } = props;
  const t = useFormTexts();
  const plain = usePlainTitle();
  const Heading = `h${props.headingLevel ?? 2}` as const;

  const titleAt = (part: { title?: string }, path: string, rowName?: string) => (
    <>
      {rowName && <span className="app-muted">{rowName}: </span>}
      <RichTitle text={withQuotes(part, path, quotedTexts).title} />
    </>
  );

  function line(field: FormField, path: string, value: ReactNode, rowName?: string): SummaryRow {
    const named = { ...field, title: plain(withQuotes(field, path, quotedTexts).title) };
    return {
      label: titleAt(field, path, rowName),
      value: (
        <>
          {value}
          {props.extra?.(named, path)}
        </>
      ),
      action: field.type !== "calculated" && props.action?.(named, path),
    };
  }
  const worded = (field: FormField, value: unknown) => <AnswerValue {...{ field, value, files }} />;
  const withheld = <span className="app-muted">{t.withheld}</span>;

  function rowLines(repeat: FormField, row: unknown, index: number): SummaryRow[] {
    const name = `${repeat.itemTitle ?? t.item} ${index + 1}`;
    return linesOf(
      repeat.fields ?? [],
      (heading) => titleAt(heading, cellPath(repeat, index, heading), name),
      (cell) => {
        const path = cellPath(repeat, index, cell);
        const value = answerTo(row, cell.ref);
        const isWithheld = withheldFields.includes(cell.ref);
        const wasAsked = hiddenPaths ? !hiddenPaths.includes(path) : value != null || isWithheld;
        return wasAsked
          ? [line(cell, path, isWithheld ? withheld : worded(cell, value), name)]
          : [];
      },
    );
  }

  function fieldLines(field: FormField): SummaryRow[] {
    const { ref, type } = field;
    const value = answerTo(answers, ref);
    if (withheldFields.includes(ref)) return [line(field, ref, withheld)];
    if (!(visibleFields?.includes(ref) ?? value != null)) return [];
    if (type !== "repeat" || value == null) return [line(field, ref, worded(field, value))];
    const rows = asList(value);
    return [
      line(field, ref, rows.length),
      ...rows.flatMap((row, index) => rowLines(field, row, index)),
    ];
  }

  return (
    <div className="app-answers">
      {(props.definition as FormDefinition).sections.map((section) => {
        const rows = linesOf(
          section.fields,
          (heading) => titleAt(heading, heading.ref),
          fieldLines,
        );
        return (
          rows.length > 0 && (
            <div key={section.ref}>
              {section.title && (
                <Heading className={Heading === "h2" ? "govuk-heading-m" : "govuk-heading-s"}>
                  {titleAt(section, section.ref)}
                </Heading>
              )}
              <SummaryList rows={rows} />
            </div>
          )
        );
      })}
    </div>
  );
}

/** A statement gets a line only as the heading of a grid, whose rows make no sense without it. */
function linesOf(
  fields: FormField[],
  label: (heading: FormField) => ReactNode,
  lines: (field: FormField) => SummaryRow[],
): SummaryRow[] {
  return fields.flatMap((field) => {
    if (field.grid || field.display === false) return [];
    if (field.type !== "statement") return lines(field);
    const rows = fields.filter(({ grid }) => grid === field.ref).flatMap(lines);
    if (rows.length === 0) return [];
    return [
      { label: label(field), value: null },
      ...rows.map((row) => ({ ...row, label: <div className="app-grid-line">{row.label}</div> })),
    ];
  });
}
