import { Link } from "wouter";
import { ButtonLink, Phone } from "../ui/index.ts";
import { useSession } from "../session/session.ts";
import { emergencyNumber, findNumbers } from "./numbers.ts";
import { usePlace } from "./place.ts";
import { useHelpTexts } from "./texts.ts";

/** Words, with each phone number in them as a link. */
export function Dialable({ line }: { line: string }) {
  return findNumbers(line).map(({ text, href }, index) =>
    href ? (
      <a key={index} href={href}>
        {text}
      </a>
    ) : (
      text
    ),
  );
}

export function Emergency() {
  const t = useHelpTexts();
  const number = emergencyNumber(usePlace()?.country);
  return <Dialable line={t.danger(number ?? t.emergencyServices)} />;
}

/** Under every page. It asks the API for nothing, so it is there when the page itself has failed. */
export function Help() {
  const t = useHelpTexts();
  const { viewer, isExpired } = useSession();
  const provider = usePlace();
  const person = isExpired ? undefined : viewer;
  const coordinator = person?.coordinator;
  return (
    <aside className="app-help" aria-labelledby="help">
      <div className="govuk-width-container">
        <h2 id="help" className="govuk-heading-m" tabIndex={-1}>
          {t.title}
        </h2>
        <p>
          <Emergency />
        </p>
        <dl>
          {provider?.crisisLine && (
            <div>
              <dt>{t.crisisLine}</dt>
              <dd>
                <Dialable line={provider.crisisLine} />
              </dd>
            </div>
          )}
          {provider?.phone && (
            <div>
              <dt>{provider.name}</dt>
              <dd>
                <Phone number={provider.phone} />
              </dd>
            </div>
          )}
          {person && (
            <div>
              <dt>{t.coordinator}</dt>
              <dd>{coordinator?.name ?? t.noCoordinator}</dd>
              {coordinator?.phone && (
                <dd>
                  <Phone number={coordinator.phone} />
                </dd>
              )}
              {coordinator && (
                <dd>
                  <a href={`mailto:${coordinator.email}`}>{coordinator.email}</a>
                </dd>
              )}
            </div>
          )}
        </dl>
        {person && (
          <ButtonLink href="/concerns" variant="secondary">
            {t.raise}
          </ButtonLink>
        )}
        {person && (
          <p>
            {t.isWatched} <Link href="/account">{t.stopMessages}</Link>
          </p>
        )}
        <p className="govuk-body-s">{t.aboutExit}</p>
      </div>
    </aside>
  );
}
