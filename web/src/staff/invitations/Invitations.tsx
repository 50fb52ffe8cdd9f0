import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { ButtonLink, Loaded, Pagination, Table, Tag, usePager } from "../../ui/index.ts";
import { Safety } from "../person/Reach.tsx";
import { useLive } from "../shared/useLive.ts";
import { InvitationActions } from "../shared/personActions.tsx";
import { Actions, Aside, PersonLink, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { StaffInvitationsDocument } from "./invitations.generated.ts";
import { useTexts } from "./texts.ts";

export default function Invitations() {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const pager = usePager();
  const query = useQuery(StaffInvitationsDocument, { after: pager.after });
  useLive();
  return (
    <StaffPage title={t.title} back="/people" wide>
      <Actions spaced>
        <ButtonLink href="/invite">{t.invite}</ButtonLink>
      </Actions>
      <Loaded
        query={query}
        empty={t.none}
        pick={({ people }) =>
          people?.nodes.map((person) => ({ ...person, latest: person.invitations.nodes.at(0) }))
        }
      >
        {(people) => (
          <Table
            caption={t.title}
            rows={people}
            rowKey={({ id }) => id}
            columns={[
              {
                header: s.name,
                cell: (row) => (
                  <>
                    <PersonLink person={row} />
                    <Aside>
                      {row.email} {row.reach && <Safety reach={row.reach} channel="EMAIL" />}
                    </Aside>
                  </>
                ),
              },
              { header: s.role, cell: ({ role }) => s.roles[role] },
              {
                header: t.sentOn,
                cell: ({ latest }) => (latest ? format.date(latest.createdAt) : "–"),
              },
              {
                header: s.status,
                cell: ({ latest }) => (
                  <Tag colour={latest?.status === "OPEN" ? "blue" : "grey"}>
                    {latest ? t.statuses[latest.status] : t.unsent}
                  </Tag>
                ),
              },
              {
                header: s.actions,
                hideHeader: true,
                cell: (row) => (
                  <Actions>
                    <InvitationActions person={row} />
                  </Actions>
                ),
              },
            ]}
          />
        )}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.people?.pageInfo} />
    </StaffPage>
  );
}
