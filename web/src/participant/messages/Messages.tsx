import { Link } from "wouter";
import { emit, useSubscription } from "../../api/index.ts";
import { Emergency } from "../../help/Help.tsx";
import { useViewer } from "../../session/session.ts";
import { useThreadTexts } from "../../threads/texts.ts";
import { Thread } from "../../threads/Thread.tsx";
import { Inset, Page } from "../../ui/index.ts";
import { OwnTasksChangedDocument } from "../live.generated.ts";

export default function Messages() {
  const t = useThreadTexts();
  const { id } = useViewer();
  useSubscription(OwnTasksChangedDocument, {}, () => emit("changed"));
  return (
    <Page title={t.title} back="/notifications">
      <Inset>
        {t.notWatched} <Emergency /> {t.ifUnsafe} <Link href="/concerns">{t.raise}</Link>.
      </Inset>
      <Thread personId={id} />
    </Page>
  );
}
