import { useState } from "react";

/** A provider's logo, for beside its name. One that cannot be drawn leaves no gap. */
export function Logo({ url }: { url?: string | null }) {
  const [broken, setBroken] = useState<string>();
  if (!url || url === broken) return null;
  return <img className="app-logo" src={url} alt="" onError={() => setBroken(url)} />;
}
