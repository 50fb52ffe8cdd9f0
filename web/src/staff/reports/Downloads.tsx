import { Actions } from "../shared/StaffPage.tsx";
import type { Range } from "./period.tsx";
import { useTexts } from "./texts.ts";

interface DownloadsProps {
  name: string;
  range?: Range;
  options?: Record<string, unknown>;
}

export function Downloads({ name, range, options = {} }: DownloadsProps) {
  const t = useTexts();
  const asked = Object.entries({ ...range, options: JSON.stringify(options) });
  const search = new URLSearchParams(asked.filter(([, value]) => value));
  return (
    <Actions spaced>
      <a href={`/reports/${name}.xlsx?${search}`}>{t.excel}</a>
      <a href={`/reports/${name}.csv?${search}`}>{t.csv}</a>
    </Actions>
  );
}
