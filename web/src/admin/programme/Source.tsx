import { useState } from "react";
import { asApiError, upload, type ApiError } from "../../api/index.ts";
import { Button, Details, FileField, Form, TextArea, TextField } from "../../ui/index.ts";
import { useProgrammeTexts } from "./texts.ts";

export interface Converted {
  definition: unknown;
  warnings: string[];
}

/** A file or pasted text, which the gateway turns into a definition. */
export function Source({ onConverted }: { onConverted(converted: Converted): void }) {
  const t = useProgrammeTexts();
  const [file, setFile] = useState<File>();
  const [text, setText] = useState("");
  const [options, setOptions] = useState({ code: "", encoding: "" });
  const [state, setState] = useState<{ pending?: boolean; error?: ApiError }>({});
  // A file input is emptied by drawing a new one.
  const [picker, setPicker] = useState(0);

  async function pick(file?: File) {
    setFile(file);
    // Shown so that a fault can be fixed here, unless it is a workbook or a web page.
    // Until it is changed the bytes are sent, whatever their encoding.
    const content = file && file.size < 2 ** 20 ? await file.text() : "";
    setText(/[\0\uFFFD]|^\s*</.test(content) ? "" : content);
  }

  function type(text: string) {
    setText(text);
    if (file) setPicker(picker + 1);
    setFile(undefined);
  }

  async function convert() {
    setState({ pending: true });
    const body =
      file ??
      new File(
        [text],
        /^\s*\{/.test(text) ? "pasted.json" : /^\s*[<[]/.test(text) ? "pasted" : "pasted.yaml",
      );
    const encoding = file ? options.encoding : "";
    const path = `/convert/form?${new URLSearchParams({ name: body.name, code: options.code, encoding })}`;
    try {
      onConverted(await upload<Converted>(body, { path }));
      setState({});
    } catch (error) {
      setState({ error: asApiError(error) });
    }
  }

  return (
    <Form onSubmit={convert} error={state.error}>
      <p>{t.uploadHelp}</p>
      <FileField key={picker} label={t.file} strong onChange={({ files }) => pick(files?.[0])} />
      <TextArea
        label={t.text}
        strong
        className="govuk-textarea app-source"
        rows={14}
        spellCheck={false}
        value={text}
        onChange={type}
      />
      <Details summary={t.more}>
        <TextField
          label={t.code}
          hint={t.codeHint}
          optional
          width={20}
          value={options.code}
          onChange={(code) => setOptions({ ...options, code })}
        />
        <TextField
          label={t.encoding}
          hint={t.encodingHint}
          optional
          width={20}
          value={options.encoding}
          onChange={(encoding) => setOptions({ ...options, encoding })}
        />
      </Details>
      <Button type="submit" pending={state.pending}>
        {t.check}
      </Button>
    </Form>
  );
}
