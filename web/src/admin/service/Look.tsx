import { useState, type CSSProperties } from "react";
import { asApiError, emit } from "../../api/client.ts";
import { request, upload, useQuery, type ApiError } from "../../api/index.ts";
import type { LookFragment } from "../../session/session.generated.ts";
import { announce, Heading, Warning } from "../../staff/shared/StaffPage.tsx";
import {
  Button,
  Checkbox,
  Field,
  FileField,
  Form,
  Loaded,
  Logo,
  useCommonTexts,
} from "../../ui/index.ts";
import { Unsaved, useUnsaved } from "../Unsaved.tsx";
import { paint, toLogoFile } from "./logo.ts";
import {
  AdminCheckColourDocument,
  AdminLookDocument,
  AdminSetLogoDocument,
  AdminSetLookDocument,
} from "./look.generated.ts";
import { useTexts } from "./lookTexts.ts";
import "./service.scss";

const USUAL_COLOUR = "#17494d";

/** A new picture, the saved one, or none. */
type LogoChoice = ImageBitmap | string | null;

function Preview({ name, colour, logo }: { name: string; colour: string; logo: LogoChoice }) {
  const t = useTexts();
  return (
    <div className="service-preview" style={{ "--govuk-brand-colour": colour } as CSSProperties}>
      <div className="app-header">
        <span className="app-header__name">
          {logo instanceof ImageBitmap ? (
            // The content security policy lets no <img> show a file that is not uploaded yet.
            <canvas className="app-logo" ref={(canvas) => void (canvas && paint(canvas, logo))} />
          ) : (
            <Logo url={logo} />
          )}
          {name}
        </span>
      </div>
      <div className="app-card">{t.sample}</div>
    </div>
  );
}

function Editor({ look }: { look: LookFragment & { isInGuestMail: boolean } }) {
  const t = useTexts();
  const common = useCommonTexts();
  const [colour, setColour] = useState(look.colour ?? "");
  const [isInGuestMail, setInGuestMail] = useState(look.isInGuestMail);
  const [newLogo, setNewLogo] = useState<ImageBitmap | null>();
  const [removals, setRemovals] = useState(0);
  const [isUnreadable, setUnreadable] = useState(false);
  const [sending, setSending] = useState<{ pending?: boolean; error?: ApiError }>({});
  const [isUnsaved, markSaved] = useUnsaved([colour, isInGuestMail]);
  const logo = newLogo === undefined ? (look.logoUrl ?? null) : newLogo;
  const isWhole = /^#?([\da-f]{3}){1,2}$/i.test(colour.trim());
  const check = useQuery(AdminCheckColourDocument, { colour }, { skip: !isWhole }).data
    ?.checkColour;

  async function choose(input: HTMLInputElement) {
    const file = input.files?.[0];
    if (!file) return;
    const picture = await createImageBitmap(file).catch(() => undefined);
    setUnreadable(!picture);
    if (picture) setNewLogo(picture);
  }

  function remove() {
    setNewLogo(null);
    // Empties the picker, so that the same file can be chosen again.
    setRemovals(removals + 1);
  }

  async function submit() {
    if (sending.pending) return;
    setSending({ pending: true });
    try {
      // The colour goes first, so that its refusal changes nothing.
      await request(AdminSetLookDocument, { colour, isInGuestMail });
      if (newLogo !== undefined) {
        const file = newLogo && (await upload(await toLogoFile(newLogo)));
        await request(AdminSetLogoDocument, { fileId: file?.id });
      }
      markSaved();
      setNewLogo(undefined);
      setSending({});
      announce(t.saved);
    } catch (error) {
      setSending({ error: asApiError(error) });
    }
    emit("changed");
  }

  return (
    <Form onSubmit={submit} error={sending.error}>
      {(isUnsaved || newLogo !== undefined) && <Unsaved />}
      <p>{t.intro}</p>
      <FileField
        key={removals}
        label={t.logo}
        strong
        hint={t.logoHint}
        error={isUnreadable && t.noPicture}
        onChange={choose}
      />
      {logo && (
        <p>
          <Button variant="link" onClick={remove}>
            {t.remove}
          </Button>
        </p>
      )}
      <Field label={t.colour} strong hint={t.colourHint}>
        {(attributes) => (
          <div className="service-colour">
            <input
              className="govuk-input govuk-input--width-10"
              spellCheck={false}
              value={colour}
              onChange={({ target }) => setColour(target.value)}
              {...attributes}
            />
            <input
              type="color"
              aria-label={t.pick}
              value={check?.colour ?? USUAL_COLOUR}
              onChange={({ target }) => setColour(target.value)}
            />
          </div>
        )}
      </Field>
      <div role="status">
        {check && (check.passes ? <p>{t.passes}</p> : <Warning>{t.fails}</Warning>)}
      </div>
      {check && !check.passes && (
        <Button variant="secondary" onClick={() => setColour(check.nearest)}>
          {t.use(check.nearest)}
        </Button>
      )}
      <Heading>{check && !check.passes ? t.previewNearest : t.preview}</Heading>
      <Preview name={look.name} colour={check?.nearest ?? USUAL_COLOUR} logo={logo} />
      <div className="govuk-form-group">
        <Checkbox
          label={t.guestMail}
          hint={t.guestMailHint}
          checked={isInGuestMail}
          onChange={setInGuestMail}
        />
      </div>
      <Button type="submit" pending={sending.pending}>
        {common.save}
      </Button>
    </Form>
  );
}

export function Look() {
  const query = useQuery(AdminLookDocument);
  return (
    <Loaded query={query} pick={(data) => data.currentPerson?.provider?.look}>
      {(look) => <Editor look={look} />}
    </Loaded>
  );
}
