import { useQuery } from "../../api/index.ts";
import { Loaded, Table } from "../../ui/index.ts";
import { optionsOf } from "../shared/values.ts";
import { Bar } from "./Bar.tsx";
import { StaffFunnelDocument } from "./reports.generated.ts";
import type { Range } from "./range.ts";
import { useTexts } from "./texts.ts";

export function Funnel({ range }: { range: Range }) {
  const t = useTexts();
  const query = useQuery(StaffFunnelDocument, { range });
  return (
    <>
      <p>{t.funnelIntro}</p>
      <Loaded query={query} pick={(data) => data.funnelReport} empty={t.none}>
        {(report) =>
          optionsOf(t.roles).map(({ value, label }) => {
            const rows = report.filter(({ role }) => role === value);
            const most = Math.max(1, ...rows.map(({ reached }) => reached));
            return (
              rows.length > 0 && (
                <Table
                  key={value}
                  caption={label}
                  showCaption
                  rows={rows}
                  rowKey={({ stage }) => stage}
                  columns={[
                    { header: t.stage, cell: ({ title }) => title },
                    {
                      header: t.reached,
                      cell: ({ reached, completed }) => (
                        <Bar fraction={reached / most} part={completed / most}>
                          {reached}
                        </Bar>
                      ),
                    },
                    { header: t.completed, numeric: true, cell: ({ completed }) => completed },
                  ]}
                />
              )
            );
          })
        }
      </Loaded>
    </>
  );
}
