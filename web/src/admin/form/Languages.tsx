import { useState } from "react";
import { Link } from "wouter";
import { shippedLanguages } from "../../i18n/index.ts";
import { Button, Checkbox, Select } from "../../ui/index.ts";
import { useAt, useEditing } from "../editor/context.ts";
import { TextAt } from "../editor/controls.tsx";
import { getAt, pathText, wordsOf, type Path } from "../editor/model.ts";
import { listName } from "./Choices.tsx";
import { addressOf, useAllLanguages, useNames } from "./context.tsx";
import { entryAt, textPaths } from "./entries.ts";
import { useSettingsTexts } from "./settingsTexts.ts";

const PAGE = 25;

function untranslated(definition: unknown, language: string, own: string): Path[] {
  return textPaths(definition).filter((path) => !wordsOf(getAt(definition, path), language, own));
}

function Texts({ language, showsAll }: { language: string; showsAll: boolean }) {
  const t = useSettingsTexts();
  const names = useNames();
  const { draft, ownLanguage } = useEditing();
  // The list is fixed when it opens, so that a text stays while it is being translated.
  const [opened] = useState(draft.state.definition);
  const [count, setCount] = useState(PAGE);
  const paths = showsAll ? textPaths(opened) : untranslated(opened, language, ownLanguage);

  function draw(path: Path) {
    const entry = entryAt(opened, pathText(path));
    const key = path.at(-2) === "labels" ? "labels" : String(path.at(-1));
    const owner = entry
      ? names.entry(entry)
      : path[0] === "lists"
        ? listName(String(path[1]))
        : t.wholeForm;
    const text = getAt(opened, path);
    return (
      <li key={pathText(path)}>
        <TextAt
          path={path}
          label={`${owner} – ${getAt(t.places, [key]) ?? key}`}
          long={names.text(text).length > 50 || JSON.stringify(text).includes("\\n")}
        />
        {entry && key === "title" && <Link href={addressOf(entry.id)}>{t.open}</Link>}
      </li>
    );
  }

  return (
    <>
      <ol className="govuk-list form-texts">{paths.slice(0, count).map(draw)}</ol>
      {paths.length > PAGE && (
        <Button
          variant="secondary"
          pending={count >= paths.length}
          onClick={() => setCount(count + PAGE)}
        >
          {t.more(Math.min(count, paths.length), paths.length)}
        </Button>
      )}
    </>
  );
}

/** Every text that lacks a language, in one place. */
export function Languages() {
  const t = useSettingsTexts();
  const { ownLanguage } = useEditing();
  const definition = useAt([]);
  const languages = useAllLanguages();
  const missing = (language: string) => untranslated(definition, language, ownLanguage).length;
  const [language, setLanguage] = useState(
    () => (languages.find(({ value }) => missing(value) > 0) ?? languages.at(-1)!).value,
  );
  const [showsAll, setShowsAll] = useState(false);
  const count = missing(language);
  return (
    <div className="form-settings">
      <Select
        label={t.language}
        hint={language in shippedLanguages ? undefined : t.loadedLanguage}
        options={languages}
        value={language}
        onChange={setLanguage}
      />
      <p role="status">{count > 0 ? t.untranslated(count) : t.translated}</p>
      <div className="govuk-form-group">
        <Checkbox small label={t.showAllTexts} checked={showsAll} onChange={setShowsAll} />
      </div>
      <Texts key={`${language} ${showsAll}`} {...{ language, showsAll }} />
    </div>
  );
}
