import { useState } from "react";
import { Link } from "wouter";
import { useMutation, useQuery } from "../../api/index.ts";
import { byLanguage, useLanguages, type ByLanguage } from "../../i18n/index.ts";
import { announce, Heading, Warning } from "../../staff/shared/StaffPage.tsx";
import { excerpt, optionsOf } from "../../staff/shared/values.ts";
import {
  Button,
  Checkbox,
  Form,
  Loaded,
  Select,
  TextArea,
  TextField,
  useCommonTexts,
} from "../../ui/index.ts";
import { Unsaved, useUnsaved } from "../Unsaved.tsx";
import {
  AdminFrontDoorDocument,
  AdminSaveFrontDoorDocument,
  type AdminFrontDoorQuery,
} from "./PublicPage.generated.ts";
import { useTexts } from "./publicPageTexts.ts";

const KEYS = ["introduction", "crisisLine", "elsewhere", "privacyNotice"] as const;
type Question = { question?: ByLanguage; answer?: ByLanguage };
type PageTexts = { [Key in (typeof KEYS)[number]]?: ByLanguage } & { questions?: Question[] };

/** Without its blank languages, and nothing at all if none is left. */
function tidy(text?: ByLanguage): ByLanguage | undefined {
  const entries = Object.entries(byLanguage(text)).filter(([, words]) => words.trim());
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function Editor({ data: { frontDoor, currentPerson, forms } }: { data: AdminFrontDoorQuery }) {
  const languages = useLanguages();
  const t = useTexts();
  const common = useCommonTexts();
  const provider = currentPerson!.provider!;
  const save = useMutation(AdminSaveFrontDoorDocument);
  const [ways, setWays] = useState({
    screeningForm: frontDoor!.screeningForm ?? "",
    referralForm: frontDoor!.referralForm ?? "",
    referralsOpen: frontDoor!.referralsOpen,
  });
  const [texts, setTexts] = useState(frontDoor!.texts as PageTexts);
  const [language, setLanguage] = useState(provider.language);
  const [gaps, setGaps] = useState<number[]>([]);
  const [isUnsaved, markSaved] = useUnsaved([ways, texts]);
  const questions = texts.questions ?? [];
  const setQuestions = (questions: Question[]) => setTexts({ ...texts, questions });
  const published = forms?.nodes ?? [];
  const isTwin = (title: unknown) => published.filter((form) => form.title === title).length > 1;
  // The API names these faults by their place in the definition, which means nothing to a director.
  const isUnfit = save.error?.code === "INVALID_DEFINITION";
  const formOptions = [
    { value: "", label: t.none },
    ...published.map(({ code, title }) => ({
      value: code,
      label: isTwin(title) ? `${title} (${code})` : title,
    })),
  ];

  /** Ties a field to one language of a text. The hint shows what to translate. */
  function bind(text: ByLanguage | undefined, set: (text: ByLanguage) => void, hint?: string) {
    const all = byLanguage(text);
    const other = Object.entries(tidy(text) ?? {}).find(([tag]) => tag !== language)?.[1];
    return {
      lang: language,
      hint: [hint, other && t.otherwise(excerpt(other, 120))].filter(Boolean).join("\n"),
      value: all[language] ?? "",
      onChange: (words: string) => set({ ...all, [language]: words }),
    };
  }

  async function submit() {
    const tidied = questions.map(({ question, answer }) => ({
      question: tidy(question),
      answer: tidy(answer),
    }));
    const found = tidied.flatMap(({ question, answer }, i) => (!question === !answer ? [] : i + 1));
    setGaps(found);
    if (found.length > 0) return;
    const whole = {
      ...Object.fromEntries(KEYS.map((key) => [key, tidy(texts[key])])),
      questions: tidied.filter(({ question }) => question),
    };
    if (!(await save.run({ input: { ...ways, texts: whole } }))) return;
    markSaved();
    announce(t.saved);
  }

  return (
    <Form
      onSubmit={submit}
      error={isUnfit ? undefined : save.error}
      problems={[...(isUnfit ? [t.unfit] : []), ...gaps.map((n) => t.incomplete(n))].map(
        (message) => ({ message }),
      )}
    >
      {isUnsaved && <Unsaved />}
      <p>
        <a href={`/welcome/${provider.slug}`} target="_blank" rel="noreferrer">
          {t.view}
        </a>
      </p>
      <Heading>{t.ways}</Heading>
      <p>
        {provider.guestSignUpOpen ? t.guestsOpen : t.guestsClosed}{" "}
        <Link href="/admin/settings">{t.settings}</Link>
      </p>
      {provider.guestSignUpOpen && !provider.phone && !ways.referralForm && (
        <Warning>{t.deadEnd}</Warning>
      )}
      <Select
        label={t.screening}
        hint={t.screeningHint}
        options={formOptions}
        value={ways.screeningForm}
        onChange={(screeningForm) => setWays({ ...ways, screeningForm })}
      />
      <Select
        label={t.referral}
        hint={t.referralHint}
        options={formOptions}
        value={ways.referralForm}
        onChange={(referralForm) => setWays({ ...ways, referralForm })}
      />
      <div className="govuk-form-group">
        <Checkbox
          label={t.referralsOpen}
          checked={ways.referralsOpen}
          onChange={(referralsOpen) => setWays({ ...ways, referralsOpen })}
        />
      </div>

      <Heading>{t.words}</Heading>
      <p className="app-text">{t.wordsHint}</p>
      <Select
        label={t.language}
        options={optionsOf<string>({ [provider.language]: provider.language, ...languages })}
        value={language}
        onChange={setLanguage}
      />
      {KEYS.map((key) => {
        const [label, hint] = t.fields[key];
        const field = bind(texts[key], (text) => setTexts({ ...texts, [key]: text }), hint);
        return key === "crisisLine" ? (
          <TextField key={key} label={label} {...field} />
        ) : (
          <TextArea key={key} label={label} {...field} />
        );
      })}

      <Heading>{t.questions}</Heading>
      {questions.map((each, index) => {
        const set = (key: keyof Question) => (text: ByLanguage) =>
          setQuestions(questions.with(index, { ...each, [key]: text }));
        return (
          <div key={index} className="app-card">
            <TextField label={t.question(index + 1)} {...bind(each.question, set("question"))} />
            <TextArea label={t.answer(index + 1)} rows={3} {...bind(each.answer, set("answer"))} />
            <Button variant="link" onClick={() => setQuestions(questions.toSpliced(index, 1))}>
              {t.remove(index + 1)}
            </Button>
          </div>
        );
      })}
      <div>
        <Button variant="secondary" onClick={() => setQuestions([...questions, {}])}>
          {t.add}
        </Button>
      </div>
      <Button type="submit" pending={save.pending}>
        {common.save}
      </Button>
    </Form>
  );
}

export function PublicPage() {
  const query = useQuery(AdminFrontDoorDocument, {}, { whole: (data) => ({ after: data.forms }) });
  return (
    <Loaded query={query} pick={(data) => data}>
      {(data) => <Editor data={data} />}
    </Loaded>
  );
}
