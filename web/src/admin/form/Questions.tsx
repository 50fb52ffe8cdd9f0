import { useCallback, useDeferredValue, useEffect, useRef, useState } from "react";
import { useLocation, useSearchParams } from "wouter";
import { useAt } from "../editor/context.ts";
import { addressOf } from "./context.tsx";
import { entriesOf, entryOf, sectionOf } from "./entries.ts";
import { Outline } from "./Outline.tsx";
import { Panel } from "./Panel.tsx";
import { Preview } from "./Preview.tsx";

/** The outline, the settings of what is chosen in it, and the preview. */
export function Questions() {
  const definition = useAt([]);
  const [params] = useSearchParams();
  const [, navigate] = useLocation();
  const at = params.get("at");
  // Undoing the making of a question leaves the reader in its section.
  const [lastSection, setLastSection] = useState<string>();
  const entry =
    entryOf(definition, at) ?? entryOf(definition, lastSection) ?? entriesOf(definition)[0];
  if (entry && sectionOf(entry).id !== lastSection) setLastSection(sectionOf(entry).id);

  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (at) box.current?.querySelector<HTMLElement>(".form-panel h2")?.focus();
  }, [at]);

  const select = useCallback(
    (id: string) => navigate(addressOf(id), { replace: true }),
    [navigate],
  );
  const outlined = useDeferredValue(definition);
  return (
    <div ref={box} className="form-columns">
      <Outline definition={outlined} id={entry?.id} select={select} />
      <div className="form-panel">{entry && <Panel key={entry.id} {...{ entry, select }} />}</div>
      <Preview entry={entry} />
    </div>
  );
}
