import { Link, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { inLanguage, useLanguage } from "../../i18n/index.ts";
import { StaffPage } from "../../staff/shared/StaffPage.tsx";
import { ButtonLink, Loaded, NotFound, Table, Tag } from "../../ui/index.ts";
import { useSections } from "../texts.ts";
import { EditText } from "./EditText.tsx";
import { AdminTextsDocument } from "./messages.generated.ts";
import { useMessageTexts } from "./texts.ts";

/** No topic can have this name. */
const NEW = "+";

export default function Texts() {
  const t = useMessageTexts();
  const title = useSections().texts[0]!;
  const language = useLanguage();
  const { id } = useParams<{ id?: string }>();
  const query = useQuery(AdminTextsDocument);
  return (
    <Loaded page query={query} pick={(data) => data.messageTexts}>
      {(texts) => {
        const text = texts.find(({ topic }) => topic === id);
        if (id) return text || id === NEW ? <EditText text={text} /> : <NotFound />;
        return (
          <StaffPage title={title} back="/admin" wide>
            <ButtonLink href={`/admin/texts/${NEW}`} variant="secondary">
              {t.add}
            </ButtonLink>
            <Table
              caption={title}
              rows={texts}
              rowKey={({ topic }) => topic}
              columns={[
                {
                  header: t.topic,
                  cell: ({ topic }) => <Link href={`/admin/texts/${topic}`}>{topic}</Link>,
                },
                { header: t.subject, cell: ({ subject }) => inLanguage(subject, language) },
                {
                  header: t.wording,
                  cell: ({ edited }) => (edited ? <Tag>{t.own}</Tag> : t.builtIn),
                },
              ]}
            />
          </StaffPage>
        );
      }}
    </Loaded>
  );
}
