import { useState } from "react";
import { Link, useLocation } from "wouter";
import { useMutation, useQuery, type ChecklistStep } from "../../api/index.ts";
import { useViewer } from "../../session/session.ts";
import { Actions, StaffPage } from "../../staff/shared/StaffPage.tsx";
import { Button, ErrorSummary, Form, Hidden, Loaded, Tag, TextField } from "../../ui/index.ts";
import { TestSend } from "../messages/TestSend.tsx";
import "./service.scss";
import {
  AdminChecklistDocument,
  AdminSetOwnNameDocument,
  AdminUpdateChecklistDocument,
  type AdminChecklistQuery,
} from "./start.generated.ts";
import { useTexts } from "./startTexts.ts";

/** The other steps are done on this page. */
const PAGES: Partial<Record<ChecklistStep, string>> = {
  LOOK: "/admin/settings?tab=look",
  CONTACT: "/admin/settings",
  AREAS: "/admin/lists?question=guest-application/areas",
  COLLEAGUES: "/admin/staff",
  PUBLIC_LINK: "/admin/settings?tab=public",
};

function OwnName({ isDone }: { isDone: boolean }) {
  const t = useTexts();
  const viewer = useViewer();
  const [name, setName] = useState(isDone ? viewer.name : "");
  const save = useMutation(AdminSetOwnNameDocument);
  return (
    <Form onSubmit={() => save.run({ name })} error={save.error}>
      <TextField label={t.name} autoComplete="name" width={20} value={name} onChange={setName} />
      <Button type="submit" variant="secondary" pending={save.pending}>
        {t.steps.OWN_NAME.go}
      </Button>
    </Form>
  );
}

function Checklist({ data }: { data: AdminChecklistQuery }) {
  const t = useTexts();
  const [, navigate] = useLocation();
  const update = useMutation(AdminUpdateChecklistDocument);
  const { items, isPutAway } = data.checklist!;
  const { slug, guestSignUpOpen } = data.currentPerson!.provider!;
  const done = items.filter(({ isDone }) => isDone).length;

  async function toggle() {
    if ((await update.run({ input: { isPutAway: !isPutAway } })) && !isPutAway) navigate("/");
  }

  return (
    <>
      <ErrorSummary error={update.error} />
      <p role="status">{done === items.length ? t.allDone : t.progress(done, items.length)}</p>
      <p>
        <Link href="/guides/first-hour">{t.guide}</Link>
      </p>
      <ol className="service-steps">
        {items.map(({ step, isDone, isTicked, canTick }) => {
          const { title, why, go, tick } = t.steps[step];
          const page = PAGES[step];
          return (
            <li key={step}>
              <div className="service-steps__title">
                <h2 className="govuk-heading-s">{title}</h2>
                <Tag colour={isDone ? "green" : "blue"}>{isDone ? t.done : t.toDo}</Tag>
              </div>
              <p>{why}</p>
              {step === "OWN_NAME" && <OwnName isDone={isDone} />}
              {step === "TEST_MAIL" && <TestSend />}
              {step === "PUBLIC_LINK" && (
                <>
                  <p className="app-text">
                    <Link href={`/welcome/${slug}`}>{`${location.origin}/welcome/${slug}`}</Link>
                  </p>
                  {!guestSignUpOpen && <p>{t.guestsClosed}</p>}
                </>
              )}
              {page && (
                <Actions spaced>
                  <Link href={page}>{go}</Link>
                  {step === "LOOK" && <Link href="/admin/settings">{t.rename}</Link>}
                  {canTick && (
                    <Button
                      variant="link"
                      pending={update.pending}
                      onClick={() =>
                        update.run({ input: isTicked ? { untick: step } : { tick: step } })
                      }
                    >
                      {isTicked ? t.untick : tick}
                      {isTicked && <Hidden>{title}</Hidden>}
                    </Button>
                  )}
                </Actions>
              )}
            </li>
          );
        })}
      </ol>
      <Button variant="secondary" pending={update.pending} onClick={toggle}>
        {isPutAway ? t.bringBack : t.putAway}
      </Button>
      {!isPutAway && <p className="app-muted">{t.putAwayHint}</p>}
    </>
  );
}

export default function Start() {
  const query = useQuery(AdminChecklistDocument);
  return (
    <StaffPage title={useTexts().title} back="/admin">
      <Loaded query={query} pick={(data) => data}>
        {(data) => <Checklist data={data} />}
      </Loaded>
    </StaffPage>
  );
}
