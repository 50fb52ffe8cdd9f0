import { Activity, lazy, Suspense, useState } from "react";
import { Redirect, Route, Switch } from "wouter";
import { SignIn } from "../account/SignIn.tsx";
import { useMutation } from "../api/index.ts";
import { LocaleContext, type Language } from "../i18n/index.ts";
import { Loading, NotFound } from "../ui/index.ts";
import type { RouteEntry } from "../session/area.ts";
import { Boundary, Crashed } from "./Boundary.tsx";
import { Layout } from "./Layout.tsx";
import { publicRoutes } from "./routes.ts";
import { SetLanguageDocument } from "../session/session.generated.ts";
import { SessionContext, useSession } from "../session/session.ts";
import { useLocale, useProviderInView } from "./useLocale.ts";
import { useLook } from "./useLook.ts";
import { useSessionState } from "./useSessionState.ts";

const SecondStep = lazy(() => import("../account/second-factor/SecondStep.tsx"));

/** A page starts afresh for each `:id`, so it never shows one record's data under another's address. */
const draw = ({ path, page: Page }: RouteEntry) => (
  <Route key={path} path={path}>
    {(params: Record<string, string | undefined>) => (
      <Boundary key={`${path} ${params.id}`}>
        <Suspense fallback={<Loading />}>
          <Page />
        </Suspense>
      </Boundary>
    )}
  </Route>
);

/** Signing in happens in place, so a link from a mail still leads where it should. */
function PrivatePages() {
  const { isKnown, error, viewer, isExpired, awaiting, routes } = useSession();
  const [isHeld, setHeld] = useState(false);
  if (!isKnown) return error ? <Crashed /> : <Loading />;
  const home = routes.find(({ navigation }) => navigation);
  return (
    <>
      {awaiting || isHeld ? (
        <Boundary>
          <Suspense fallback={<Loading />}>
            <SecondStep onHold={setHeld} />
          </Suspense>
        </Boundary>
      ) : (
        (!viewer || isExpired) && <SignIn />
      )}
      {viewer && (
        <Activity key={viewer.id} mode={isExpired || isHeld ? "hidden" : "visible"}>
          <Switch>
            {routes.map(draw)}
            {home && (
              <Route path="/">
                <Redirect to={home.path} replace />
              </Route>
            )}
            <Route>
              <NotFound />
            </Route>
          </Switch>
        </Activity>
      )}
    </>
  );
}

export function App() {
  const provider = useProviderInView();
  const session = useSessionState(provider);
  const viewer = session.isExpired ? undefined : session.viewer;
  const [chosen, setChosen] = useState<Language>();
  const setLanguage = useMutation(SetLanguageDocument);
  const locale = useLocale(session, provider, chosen);
  const look = useLook(session, provider);

  return (
    <SessionContext value={session}>
      <LocaleContext value={locale}>
        <Layout
          look={look}
          error={setLanguage.error}
          onLanguage={(language) => (viewer ? setLanguage.run({ language }) : setChosen(language))}
        >
          <Switch>
            {publicRoutes.map(draw)}
            <Route>
              <PrivatePages />
            </Route>
          </Switch>
        </Layout>
      </LocaleContext>
    </SessionContext>
  );
}
