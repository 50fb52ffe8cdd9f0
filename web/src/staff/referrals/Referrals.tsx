import { useQuery } from "../../api/index.ts";
import { Loaded, Pagination, Tabs, usePager } from "../../ui/index.ts";
import { StaffPage } from "../shared/StaffPage.tsx";
import { useLive } from "../shared/useLive.ts";
import { useTabs } from "../shared/values.ts";
import { ReferralList } from "./ReferralList.tsx";
import { StaffReferralsDocument, StaffWaitingReferralsDocument } from "./referrals.generated.ts";
import { useTexts } from "./texts.ts";

function Waiting() {
  const t = useTexts();
  const pager = usePager();
  const query = useQuery(StaffWaitingReferralsDocument, { first: 25, after: pager.after });
  return (
    <>
      <Loaded query={query} pick={(data) => data.waitingReferrals?.nodes} empty={t.none}>
        {(referrals) => <ReferralList referrals={referrals} />}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.waitingReferrals?.pageInfo} />
    </>
  );
}

function Decided() {
  const pager = usePager();
  const query = useQuery(StaffReferralsDocument, {
    filter: { status: { in: ["ACCEPTED", "LINKED", "DECLINED"] } },
    after: pager.after,
  });
  return (
    <>
      <Loaded query={query} pick={(data) => data.referrals?.nodes}>
        {(referrals) => <ReferralList referrals={referrals} />}
      </Loaded>
      <Pagination pager={pager} pageInfo={query.data?.referrals?.pageInfo} />
    </>
  );
}

export default function Referrals() {
  const t = useTexts();
  const { tab, tabs } = useTabs(t.tabs);
  useLive();
  return (
    <StaffPage title={t.title} back="/">
      <Tabs label={t.title} tabs={tabs} />
      {tab === "waiting" ? <Waiting /> : <Decided />}
    </StaffPage>
  );
}
