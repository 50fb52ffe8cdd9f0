import { useQuery, type MatchStatus } from "../../api/index.ts";
import { ButtonLink, Loaded, Pagination, Tabs, usePager } from "../../ui/index.ts";
import { useLive } from "../shared/useLive.ts";
import { Actions, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useTabs } from "../shared/values.ts";
import { Concerns } from "./Concerns.tsx";
import { StaffMatchesDocument } from "./matches.generated.ts";
import { MatchTable } from "./MatchTable.tsx";
import { useTexts } from "./texts.ts";

const statuses: Record<string, MatchStatus[]> = {
  open: ["PROPOSED", "CHOSEN", "ACCEPTED", "CONFIRMED", "AGREED"],
  staying: ["STAYING"],
  closed: ["ENDED", "CANCELLED"],
};

export default function Matches() {
  const t = useTexts();
  const s = useStaffTexts();
  const { tab, tabs } = useTabs(t.tabs);
  const pager = usePager(tab);
  const query = useQuery(
    StaffMatchesDocument,
    { statuses: statuses[tab], after: pager.after },
    { whole: ({ concerns }) => ({ concerns }) },
  );
  useLive();
  return (
    <StaffPage title={t.title} wide>
      <Concerns concerns={query.data?.concerns?.nodes ?? []} linked />
      <Actions spaced>
        <ButtonLink href="/matches/new">{t.propose}</ButtonLink>
      </Actions>
      <Tabs label={s.status} tabs={tabs} />
      <Loaded query={query} pick={(data) => data.matches?.nodes} empty={t.none}>
        {(matches) => <MatchTable matches={matches} />}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.matches?.pageInfo} />
    </StaffPage>
  );
}
