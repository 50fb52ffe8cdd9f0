import { useState } from "react";
import { useMutation, useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import {
  Button,
  Form,
  Loaded,
  Notification,
  Page,
  Tag,
  TextField,
  useCommonTexts,
} from "../../ui/index.ts";
import {
  OwnHomePageDocument,
  PauseOwnHomeDocument,
  SaveOwnHomeDocument,
  type OwnHomeFragment,
} from "./MyHome.generated.ts";

const useTexts = defineTexts({
  en: {
    title: "Your room and dates",
    none: "You can set these once you have been approved as a host.",
    offered: "Offered to guests",
    paused: "Paused",
    notOffered: "Not offered now",
    taken: (taken: number, capacity: number) => `Places taken: ${taken} of ${capacity}.`,
    capacity: "How many guests can you host at once?",
    capacityHint: "A couple or a family counts as one.",
    needsNumber: "Enter a whole number",
    from: "First day you can host",
    until: "Last day you can host",
    saved: "Your changes are saved.",
    breakTitle: "Taking a break",
    breakHelp: "While you pause, no new guest can choose you. Matches and stays under way go on.",
    pause: "Pause hosting",
    pausedByStaff: "Staff have paused your home. Your coordinator can tell you more.",
    resume: "Start hosting again",
  },
  es: {
    title: "Tu habitación y tus fechas",
    none: "Podrás indicarlas cuando te aprobemos como anfitrión(a).",
    offered: "Se ofrece a huéspedes",
    paused: "En pausa",
    notOffered: "No se ofrece ahora",
    taken: (taken, capacity) => `Lugares ocupados: ${taken} de ${capacity}.`,
    capacity: "¿A cuántos huéspedes puedes recibir a la vez?",
    capacityHint: "Una pareja o una familia cuenta como uno.",
    needsNumber: "Escribe un número entero",
    from: "Primer día en que puedes hospedar",
    until: "Último día en que puedes hospedar",
    saved: "Tus cambios se guardaron.",
    breakTitle: "Tomar un descanso",
    breakHelp:
      "Durante la pausa, ningún huésped nuevo puede elegirte. Los emparejamientos y estancias en curso siguen.",
    pause: "Hacer una pausa",
    pausedByStaff:
      "El equipo puso tu hogar en pausa. Tu coordinador(a) puede darte más información.",
    resume: "Volver a hospedar",
  },
});

function Home({ home }: { home: OwnHomeFragment }) {
  const t = useTexts();
  const common = useCommonTexts();
  const save = useMutation(SaveOwnHomeDocument);
  const pause = useMutation(PauseOwnHomeDocument);
  const [capacity, setCapacity] = useState(String(home.capacity));
  const [from, setFrom] = useState(home.availableFrom ?? "");
  const [until, setUntil] = useState(home.availableUntil ?? "");
  const [outcome, setOutcome] = useState<"saved" | "needsNumber">();
  const { id: homeId, paused, isOffered } = home;
  const problem = outcome === "needsNumber" && t.needsNumber;

  async function submit() {
    if (!/^\s*\d{1,6}\s*$/.test(capacity)) return setOutcome("needsNumber");
    setOutcome(undefined);
    const values = { homeId, capacity: Number(capacity), from: from || null, until: until || null };
    if (await save.run(values)) setOutcome("saved");
  }
  return (
    <>
      {outcome === "saved" && (
        <Notification success>
          <p>{t.saved}</p>
        </Notification>
      )}
      <p role="status">
        <Tag colour={isOffered ? "green" : "grey"}>
          {isOffered ? t.offered : paused ? t.paused : t.notOffered}
        </Tag>{" "}
        {t.taken(home.taken, home.capacity)}
      </p>
      <Form
        onSubmit={submit}
        error={save.error}
        problems={problem ? [{ id: "capacity", message: problem }] : []}
      >
        <TextField
          id="capacity"
          label={t.capacity}
          hint={t.capacityHint}
          error={problem}
          inputMode="numeric"
          width={4}
          value={capacity}
          onChange={setCapacity}
        />
        <TextField type="date" label={t.from} optional width={10} value={from} onChange={setFrom} />
        <TextField
          type="date"
          label={t.until}
          optional
          width={10}
          value={until}
          onChange={setUntil}
        />
        <Button type="submit" pending={save.pending}>
          {common.save}
        </Button>
      </Form>
      <h2 className="govuk-heading-m">{t.breakTitle}</h2>
      {paused && !home.canResume ? (
        <p>{t.pausedByStaff}</p>
      ) : (
        <Form onSubmit={() => pause.run({ homeId, paused: !paused })} error={pause.error}>
          <p>{t.breakHelp}</p>
          <Button type="submit" variant="secondary" pending={pause.pending}>
            {paused ? t.resume : t.pause}
          </Button>
        </Form>
      )}
    </>
  );
}

export default function MyHome() {
  const t = useTexts();
  const query = useQuery(OwnHomePageDocument);
  return (
    <Page title={t.title} back="/">
      <Loaded query={query} pick={(data) => data.currentPerson?.home} empty={t.none}>
        {(home) => <Home home={home} />}
      </Loaded>
    </Page>
  );
}
