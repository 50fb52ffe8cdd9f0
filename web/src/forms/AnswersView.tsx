import type { ReactNode } from "react";
import { SummaryList, type SummaryRow } from "../ui/index.ts";
import { AnswerValue } from "./AnswerValue.tsx";
import {
  answerTo,
  asList,
  cellPath,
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
  files?: FileInfo[];
  headingLevel?: 2 | 3 | 4;
  /** Drawn under an answer, such as a comment on it. */
  extra?(field: FormField, path: string): ReactNode;
  /** Drawn beside an answer, such as a link to change it. */
  action?(field: FormField, path: string): ReactNode;
}

/** Answers by section, read-only. A repeat gives a line of its own, and then one for each cell. */
export function AnswersView(props: AnswersViewProps) {
  const { answers, visibleFields, hiddenPaths, withheldFields = [], files } = props;
  const t = useFormTexts();
  const Heading = `h${props.headingLevel ?? 2}` as const;

  const line = (
    field: FormField,
    path: string,
    label: ReactNode,
    value: ReactNode,
  ): SummaryRow => ({
    label,
    value: (
      <>
        {value}
        {props.extra?.(field, path)}
      </>
    ),
    action: props.action?.(field, path),
  });
  const worded = (field: FormField, value: unknown) => <AnswerValue {...{ field, value, files }} />;
  const withheld = <span className="app-muted">{t.withheld}</span>;

  function cellLines(repeat: FormField, row: unknown, index: number): SummaryRow[] {
    return (repeat.fields ?? []).flatMap((cell) => {
      const path = cellPath(repeat, index, cell);
      const value = answerTo(row, cell.ref);
      const isWithheld = withheldFields.includes(cell.ref);
      const wasAsked = hiddenPaths ? !hiddenPaths.includes(path) : value != null || isWithheld;
      if (cell.type === "statement" || !wasAsked) return [];
      const label = (
        <>
          <span className="app-muted">
            {repeat.itemTitle ?? t.item} {index + 1}:
          </span>{" "}
          {cell.title}
        </>
      );
      return line(cell, path, label, isWithheld ? withheld : worded(cell, value));
    });
  }

  function fieldLines(field: FormField): SummaryRow[] {
    const { ref, title, type } = field;
    const value = answerTo(answers, ref);
    if (withheldFields.includes(ref)) return [line(field, ref, title, withheld)];
    if (type === "statement" || !(visibleFields?.includes(ref) ?? value != null)) return [];
    if (type !== "repeat" || value == null) return [line(field, ref, title, worded(field, value))];
    const rows = asList(value);
    return [
      line(field, ref, title, rows.length),
      ...rows.flatMap((row, index) => cellLines(field, row, index)),
    ];
  }

  return (
    <div className="app-answers">
      {(props.definition as FormDefinition).sections.map(({ ref, title, fields }) => {
        const rows = fields.flatMap(fieldLines);
        return (
          rows.length > 0 && (
            <div key={ref}>
              {title && (
                <Heading className={Heading === "h2" ? "govuk-heading-m" : "govuk-heading-s"}>
                  {title}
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
