import { useState } from "react";
import { Checkboxes, Fieldset, Select, TextField } from "../../ui/index.ts";
import { useAt, useEditing } from "../editor/context.ts";
import { FaultsAt, type At } from "../editor/controls.tsx";
import { ListAt } from "../editor/ListAt.tsx";
import { asList, asNode, getAt, type Path } from "../editor/model.ts";
import { useChoiceOptions } from "./Choices.tsx";
import { choicesPath, tagsOf, withTag } from "./choices.ts";
import { useForm, useNames } from "./context.tsx";
import { readableFrom, type Entry } from "./entries.ts";
import { useTexts } from "./texts.ts";
import { factsOf } from "./vocabulary.ts";

interface Props {
  path: Path;
  entry: Entry;
  sources: Entry[];
}

/** For one answer of the other question at a time, the choices that it brings. */
function Tags({ entry, source, tag }: { entry: Entry; source: Entry; tag: string }) {
  const t = useTexts();
  const { draft } = useEditing();
  const definition = useAt([]);
  const optionsOf = useChoiceOptions();
  const answers = optionsOf(source.node);
  const [answer, setAnswer] = useState(answers[0]?.value ?? "");
  const path = choicesPath(definition, entry);
  if (!path) return <p className="govuk-hint">{t.narrowBorrowed}</p>;
  const choices = asList(getAt(definition, path));
  const valueOf = (choice: unknown) => String(asNode(choice).value);
  const used = [...new Set(choices.flatMap((choice) => tagsOf(choice, tag)))].join(", ");
  const field = { label: t.narrowAnswer, value: answer, onChange: setAnswer };
  return (
    <>
      {answers.length > 0 ? (
        <Select {...field} options={answers} />
      ) : (
        <TextField {...field} hint={used && t.narrowUsed(used)} />
      )}
      {answer && (
        <Checkboxes
          label={t.narrowOffer}
          hint={t.narrowOfferHint}
          options={optionsOf(entry.node)}
          value={choices.filter((choice) => tagsOf(choice, tag).includes(answer)).map(valueOf)}
          onChange={(values) =>
            draft.set(
              path,
              choices.map((each) => withTag(each, tag, answer, values.includes(valueOf(each)))),
            )
          }
        />
      )}
    </>
  );
}

function By({ path, entry, sources }: Props) {
  const t = useTexts();
  const names = useNames();
  const { draft } = useEditing();
  const definition = useAt([]);
  const by = asNode(getAt(definition, path));
  const source = sources.find(({ id }) => id === by.field);
  const options = sources.map((each) => ({ value: each.id, label: names.entry(each) }));
  // A borrowed list's tags cannot be changed here, so its tag stays.
  const tagFor = (field: string) => (choicesPath(definition, entry) ? field : by.tag);
  return (
    <>
      <FaultsAt path={path} />
      <Select
        label={t.narrowBy}
        options={source ? options : [{ value: "", label: "" }, ...options]}
        value={source?.id ?? ""}
        onChange={(field) => draft.set(path, { ...by, field, tag: tagFor(field) })}
      />
      {source && <Tags key={source.id} {...{ entry, source }} tag={String(by.tag)} />}
    </>
  );
}

export function Narrowing({ path, entry, label, hint }: At & { entry: Entry }) {
  const t = useTexts();
  const { vocabulary } = useForm();
  const sources = readableFrom(useAt([]), entry).filter(
    ({ node }) =>
      !["presence", "items", "nothing"].includes(factsOf(vocabulary, node.type).comparesAs ?? ""),
  );
  const first = (sources.find(({ node }) => node.type === "choice") ?? sources[0])?.id;
  return (
    <Fieldset {...{ label, hint }}>
      <ListAt
        path={path}
        nameOf={() => label}
        add={first ? [t.addNarrowing, () => ({ field: first, tag: first })] : undefined}
      >
        {(path) => <By {...{ path, entry, sources }} />}
      </ListAt>
    </Fieldset>
  );
}
