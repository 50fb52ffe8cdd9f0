import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Loaded, Pagination, Table, usePager } from "../../ui/index.ts";
import { useLive } from "../shared/useLive.ts";
import { StaffPage } from "../shared/StaffPage.tsx";
import { StaffReviewQueueDocument } from "./reviews.generated.ts";
import { useTexts } from "./texts.ts";

export default function Queue() {
  const t = useTexts();
  const format = useFormat();
  const pager = usePager();
  const query = useQuery(StaffReviewQueueDocument, { after: pager.after });
  useLive();
  return (
    <StaffPage title={t.title} wide>
      <Loaded query={query} pick={(data) => data.reviewQueue?.nodes} empty={t.none}>
        {(reviews) => (
          <Table
            caption={t.title}
            rows={reviews}
            rowKey={({ id }) => id}
            columns={[
              {
                header: t.applicant,
                cell: ({ id, response, alias }) => (
                  <Link href={`/reviews/${id}`}>{response?.person?.name ?? alias}</Link>
                ),
              },
              { header: t.form, cell: ({ form }) => form.title },
              { header: t.level, cell: ({ title }) => title },
              { header: t.since, cell: ({ createdAt }) => format.date(createdAt) },
              { header: t.reviewer, cell: ({ reviewer }) => reviewer?.name ?? t.unassigned },
            ]}
          />
        )}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.reviewQueue?.pageInfo} />
    </StaffPage>
  );
}
