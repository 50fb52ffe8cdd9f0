import { useEffect, useState } from "react";
import { useLocation } from "wouter";
import { defineTexts } from "../i18n/index.ts";
import { ConfirmDialog } from "../ui/index.ts";

const useTexts = defineTexts({
  en: {
    title: "Leave without saving?",
    help: "What you changed on this page will be lost.",
    leave: "Leave without saving",
  },
  es: {
    title: "¿Salir sin guardar?",
    help: "Se perderá lo que cambiaste en esta página.",
    leave: "Salir sin guardar",
  },
});

/** Where a click takes this tab within the portal, if it leaves the page. */
function destinationOf(event: MouseEvent): string | undefined {
  const link = (event.target as Element).closest("a");
  if (!link || link.target || link.hasAttribute("download")) return;
  if (event.ctrlKey || event.metaKey || event.shiftKey || link.origin !== location.origin) return;
  const address = link.pathname + link.search;
  return address === location.pathname + location.search ? undefined : address;
}

/** Draw it while a page holds changes that are not saved. It asks before a link or a reload loses them. */
export function Unsaved() {
  const t = useTexts();
  const [, navigate] = useLocation();
  const [destination, setDestination] = useState<string>();
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    function hold(event: MouseEvent) {
      const address = destinationOf(event);
      if (!address) return;
      event.preventDefault();
      event.stopPropagation();
      setDestination(address);
    }
    addEventListener("click", hold, { capture: true, signal });
    addEventListener("beforeunload", (event) => event.preventDefault(), { signal });
    return () => listening.abort();
  }, []);
  if (!destination) return null;

  const close = () => setDestination(undefined);
  return (
    <ConfirmDialog
      warning
      title={t.title}
      confirm={t.leave}
      onConfirm={() => {
        close();
        navigate(destination);
      }}
      onCancel={close}
    >
      <p>{t.help}</p>
    </ConfirmDialog>
  );
}

/** For a form's values: whether they differ from those that it opened with, or last saved. */
export function useUnsaved(values: unknown): [isUnsaved: boolean, markSaved: () => void] {
  const now = JSON.stringify(values);
  const [saved, setSaved] = useState(now);
  return [now !== saved, () => setSaved(now)];
}
