import { useQuery } from "../../api/index.ts";
import { Count } from "../../ui/index.ts";
import { useLive } from "../shared/useLive.ts";
import { StaffAlertCountsDocument } from "./alerts.generated.ts";
import { useAlertTexts } from "./texts.ts";

/** The number of open alerts, in the menu. It is live on every page, and red while one is urgent. */
export default function Badge() {
  const t = useAlertTexts();
  const { data, refetch } = useQuery(StaffAlertCountsDocument);
  useLive(refetch);
  const urgent = data?.urgent?.totalCount;
  return (
    <Count
      value={data?.all?.totalCount}
      meaning={urgent ? t.countedUrgent(urgent) : t.counted}
      urgent={!!urgent}
    />
  );
}
