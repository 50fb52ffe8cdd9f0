import { createRoot } from "react-dom/client";
import { listen } from "./api/index.ts";
import { App } from "./app/App.tsx";
import { isBackAfterExit, quickExit } from "./help/exit.ts";
import "./styles/index.scss";

if (isBackAfterExit()) {
  quickExit();
} else {
  const root = createRoot(document.getElementById("root")!);
  listen("left", () => root.unmount());
  root.render(<App />);
}
