import { ButtonLink } from "../../ui/index.ts";
import { useStepTexts } from "./texts.ts";

export function Done() {
  const t = useStepTexts();
  return (
    <>
      <p role="status">{t.done}</p>
      <ButtonLink href="/">{t.next}</ButtonLink>
    </>
  );
}
