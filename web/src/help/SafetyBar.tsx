import { useEffect } from "react";
import { Button } from "../ui/index.ts";
import { quickExit } from "./exit.ts";
import { useHelpTexts } from "./texts.ts";

export function ExitButton() {
  return (
    <Button variant="warning" className="app-exit" onClick={quickExit}>
      {useHelpTexts().exit}
    </Button>
  );
}

/** Shift, pressed three times in five seconds with no other key or click between, as on GOV.UK. */
function useExitKeys(): void {
  useEffect(() => {
    let presses: number[] = [];
    let isAlone = false;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const down = (event: Event) => {
      isAlone = (event as KeyboardEvent).key === "Shift";
      if (!isAlone) presses = [];
    };
    const up = ({ key, timeStamp }: KeyboardEvent) => {
      if (key !== "Shift" || !isAlone) return;
      presses = [...presses.filter((time) => timeStamp - time < 5000), timeStamp];
      if (presses.length === 3) quickExit();
    };
    // A phone's keyboard reports letters only as input.
    for (const type of ["keydown", "pointerdown", "input"]) addEventListener(type, down, options);
    addEventListener("keyup", up, options);
    return () => listening.abort();
  }, []);
}

/** Stays at the top of the screen, however long the page is. */
export function SafetyBar() {
  const t = useHelpTexts();
  useExitKeys();
  return (
    <nav className="app-safety" aria-label={t.safety}>
      <div className="govuk-width-container">
        <Button
          variant="link"
          onClick={() => {
            // Not a link to a fragment, since that may hold a link's token.
            const help = document.getElementById("help");
            help?.focus({ preventScroll: true });
            help?.scrollIntoView();
          }}
        >
          {t.getHelp}
        </Button>
        <ExitButton />
      </div>
    </nav>
  );
}
