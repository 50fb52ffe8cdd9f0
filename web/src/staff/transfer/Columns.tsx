import { useFormTexts } from "../../forms/texts.ts";
import { inLanguage, useLanguage } from "../../i18n/index.ts";
import { Hidden, Select, Table } from "../../ui/index.ts";
import { Aside } from "../shared/StaffPage.tsx";
import type { Layout } from "./report.ts";
import { useTexts } from "./texts.ts";
import "./columns.scss";

/** What staff chose in place of what the import would take. `columns` is by letter. */
export interface Choices {
  sheet: string;
  columns: Record<string, string>;
}

function useTargets({ details, questions }: Layout) {
  const t = useTexts();
  const parts: Record<string, string> = useFormTexts().address;
  const detailLabels: Record<string, string> = t.details;
  const language = useLanguage();
  return [
    { value: "none", label: t.leaveOut },
    ...details.map((value) => ({ value, label: detailLabels[value] ?? value })),
    ...questions.map(({ target, title, part, repeat, row }) => {
      const place = row !== undefined && `${inLanguage(repeat, language)} ${row}`;
      const words = [place, inLanguage(title, language), part && parts[part]];
      return { value: target, label: t.answer(words.filter(Boolean).join(", ")) };
    }),
  ];
}

export function Columns({
  layout,
  choices,
  onChange,
}: {
  layout: Layout;
  choices: Choices;
  onChange(choices: Choices): void;
}) {
  const t = useTexts();
  const targets = useTargets(layout);
  const sheet = choices.sheet || layout.sheet;
  return (
    <>
      {layout.sheets.length > 1 && (
        <Select
          label={t.sheet}
          options={layout.sheets.map((name) => ({ value: name, label: name }))}
          value={sheet}
          onChange={(sheet) => onChange({ sheet, columns: {} })}
        />
      )}
      {sheet === layout.sheet && (
        <div className="app-import-columns">
          <Table
            caption={t.columns}
            showCaption
            rows={layout.columns}
            rowKey={({ letter }) => letter}
            columns={[
              {
                header: t.column,
                cell: ({ letter, header, example }) => (
                  <>
                    {letter}: {header || t.noHeader}
                    <Aside>{example}</Aside>
                  </>
                ),
              },
              {
                header: t.holds,
                cell: ({ letter, header, target }) => (
                  <Select
                    label={<Hidden>{t.holdsLabel(letter, header)}</Hidden>}
                    options={targets}
                    value={choices.columns[letter] ?? target}
                    onChange={(chosen) =>
                      onChange({ ...choices, columns: { ...choices.columns, [letter]: chosen } })
                    }
                  />
                ),
              },
            ]}
          />
        </div>
      )}
    </>
  );
}
