import { Hidden, Loaded, Table, Tabs } from "../../ui/index.ts";
import { Actions, StaffPage } from "../shared/StaffPage.tsx";
import { useTabs } from "../shared/values.ts";
import { Import } from "./Import.tsx";
import { useTexts } from "./texts.ts";
import { useForms } from "./useForms.ts";

export default function Transfer() {
  const t = useTexts();
  const { tab, tabs } = useTabs(t.tabs);
  return (
    <StaffPage title={t.title} back="/people">
      <Tabs label={t.title} tabs={tabs} />
      {tab === "export" ? <Export /> : <Import />}
    </StaffPage>
  );
}

function Export() {
  const t = useTexts();
  const { query, forms } = useForms();
  const rows = [
    { title: t.people, path: "people" },
    ...forms.map(({ title, code }) => ({ title, path: `responses/${encodeURIComponent(code)}` })),
  ];
  return (
    <>
      <p>{t.exportIntro}</p>
      <Loaded query={query} pick={(data) => data}>
        {() => (
          <Table
            caption={t.tabs.export}
            rows={rows}
            rowKey={({ path }) => path}
            columns={[
              { header: t.contents, cell: ({ title }) => title },
              {
                header: t.download,
                cell: ({ title, path }) => (
                  <Actions>
                    <a href={`/exports/${path}.xlsx`}>
                      Excel<Hidden>{title}</Hidden>
                    </a>
                    <a href={`/exports/${path}.csv`}>
                      CSV<Hidden>{title}</Hidden>
                    </a>
                  </Actions>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </>
  );
}
