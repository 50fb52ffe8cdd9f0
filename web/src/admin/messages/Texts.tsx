import { Link, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { inLanguage, useLanguage } from "../../i18n/index.ts";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { byLabel, optionsOf, useFilters } from "../../staff/shared/values.ts";
import { ButtonLink, Loaded, NotFound, Select, Table, Tag, TextField } from "../../ui/index.ts";
import { useSections } from "../texts.ts";
import { EditText } from "./EditText.tsx";
import { AdminTextsDocument, type WordingFragment } from "./messages.generated.ts";
import { useMessageTexts } from "./texts.ts";

/** No topic can have this name. */
const NEW = "+";

const plain = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export default function Texts() {
  const { id } = useParams<{ id?: string }>();
  const query = useQuery(AdminTextsDocument);
  return (
    <Loaded page query={query} pick={(data) => data.messageTexts}>
      {(texts) => {
        const text = texts.find(({ topic }) => topic === id);
        if (!id) return <TextList texts={texts} />;
        return text || id === NEW ? <EditText key={id} text={text} /> : <NotFound />;
      }}
    </Loaded>
  );
}

function TextList({ texts }: { texts: WordingFragment[] }) {
  const t = useMessageTexts();
  const language = useLanguage();
  const { values, bind } = useFilters({ search: "", to: "" });
  const read = (text: unknown) =>
    (inLanguage(text, language) ?? "").replace(
      /{{\s*(\w+)\s*}}/g,
      (all, name: string) => `[${t.placeholders[name] ?? all}]`,
    );
  const words = plain(values.search).split(/\s+/);
  const found = texts
    .map((text) => ({ ...text, label: read(text.name), subject: read(text.subject) }))
    .filter(({ audience }) => !values.to || audience === values.to)
    .filter(({ label, subject, body }) =>
      words.every((word) => plain(`${label} ${subject} ${read(body)}`).includes(word)),
    )
    .sort(byLabel);
  return (
    <StaffPage title={useSections().texts[0]!} back="/admin" wide>
      <ButtonLink href={`/admin/texts/${NEW}`} variant="secondary">
        {t.add}
      </ButtonLink>
      <div className="staff-filters">
        <TextField label={t.search} type="search" width={20} {...bind("search")} />
        <Select
          label={t.to}
          options={optionsOf({ "": t.anyone, ...t.audiences })}
          {...bind("to")}
        />
      </div>
      <p role="status">{t.found(found.length)}</p>
      {optionsOf(t.audiences).map(({ value, label }) => {
        const rows = found.filter(({ audience }) => audience === value);
        return (
          rows.length > 0 && (
            <Table
              key={value}
              caption={label}
              showCaption
              rows={rows}
              rowKey={({ topic }) => topic}
              columns={[
                {
                  header: t.sentWhen,
                  cell: ({ topic, label, edited, builtIn }) => (
                    <>
                      <Link href={`/admin/texts/${topic}`}>{label}</Link>{" "}
                      {edited && builtIn && <Tag>{t.reworded}</Tag>}
                    </>
                  ),
                },
                { header: t.subject, cell: ({ subject }) => subject },
              ]}
            />
          )
        );
      })}
    </StaffPage>
  );
}
