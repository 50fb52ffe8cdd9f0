import { Component, type ReactNode } from "react";
import { Button, Page, useCommonTexts } from "../ui/index.ts";
import { useAppTexts } from "./texts.ts";

export function Crashed() {
  const common = useCommonTexts();
  return (
    <Page title={common.problem}>
      <p>{useAppTexts().crashed}</p>
      <Button onClick={() => location.reload()}>{common.tryAgain}</Button>
    </Page>
  );
}

/** Catches a page that fails to draw, or whose code could not be fetched. */
export class Boundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  render() {
    return this.state.hasFailed ? <Crashed /> : this.props.children;
  }
}
