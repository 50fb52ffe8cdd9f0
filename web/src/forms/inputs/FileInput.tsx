import { useRef, useState } from "react";
import { asApiError, type ApiError } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Button, ErrorText, Fieldset, Hidden, useCommonTexts } from "../../ui/index.ts";
import { asList } from "../definition.ts";
import { useFormTexts } from "../texts.ts";
import { useSection, type InputProps } from "./props.ts";

/** For the file picker only. The API judges a file by its content. */
const extensions: Record<string, string> = {
  pdf: ".pdf",
  jpeg: "image/jpeg",
  png: "image/png",
  heic: ".heic",
  webp: "image/webp",
  word: ".doc,.docx",
};

interface Transfer {
  file: File;
  fraction: number;
  controller: AbortController;
  error?: ApiError;
}

export function FileInput({ field, frame, value, update }: InputProps) {
  const t = useFormTexts();
  const common = useCommonTexts();
  const format = useFormat();
  const { draft } = useSection();
  const [transfers, setTransfers] = useState<Transfer[]>([]);
  const picker = useRef<HTMLInputElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const kinds = field.accept ?? Object.keys(extensions);

  const drop = (file: File) => setTransfers((all) => all.filter((one) => one.file !== file));

  async function send(file: File) {
    const controller = new AbortController();
    const note = (change: Partial<Transfer>) =>
      setTransfers((all) => all.map((one) => (one.file === file ? { ...one, ...change } : one)));
    drop(file);
    setTransfers((all) => [...all, { file, fraction: 0, controller }]);
    try {
      await draft.upload(
        file,
        (fraction) => note({ fraction }),
        controller.signal,
        (id) => update((ids) => [...asList(ids), id]),
      );
      drop(file);
    } catch (error) {
      note({ error: asApiError(error) });
    }
  }

  /** The button goes with its line, so the focus must move. */
  const lineButton = (label: string, name: string, act: () => unknown) => (
    <Button
      variant="link"
      onClick={() => {
        act();
        button.current?.focus();
      }}
    >
      {label}
      <Hidden>{name}</Hidden>
    </Button>
  );

  /** Some phones offer their camera only to an input that asks for nothing else. */
  function choose(isPhoto: boolean) {
    const input = picker.current!;
    input.toggleAttribute("capture", isPhoto);
    input.accept = isPhoto ? extensions.jpeg! : accept;
    input.click();
  }

  const accept = kinds.map((kind) => extensions[kind]).join();
  const hasCamera = kinds.includes("jpeg") && matchMedia("(pointer: coarse)").matches;
  const types = kinds.map((kind) => (kind === "word" ? "Word" : kind.toUpperCase())).join(", ");
  return (
    <Fieldset
      {...frame}
      hint={
        <>
          {frame.hint}
          <div>{types}</div>
        </>
      }
    >
      <ul className="app-files" aria-live="polite">
        {asList(value).map((id) => {
          const file = draft.files.find((file) => file.id === id);
          const name = file?.name ?? t.file;
          return (
            <li key={String(id)}>
              <span>
                {file?.url ? (
                  <a href={file.url} download>
                    {name}
                  </a>
                ) : (
                  name
                )}{" "}
                {file && <span className="app-muted">({format.fileSize(file.size)})</span>}
              </span>
              {lineButton(t.remove, name, () =>
                update((ids) => asList(ids).filter((other) => other !== id)),
              )}
            </li>
          );
        })}
        {transfers.map(({ file, fraction, controller, error }, index) => (
          <li key={index}>
            {error ? (
              <span className="govuk-error-message">
                {file.name}: <ErrorText error={error} />
              </span>
            ) : (
              <span>
                {t.uploading(file.name)}
                <progress value={fraction} aria-label={file.name} aria-live="off" />
              </span>
            )}
            {error?.code === "OFFLINE" && lineButton(common.tryAgain, file.name, () => send(file))}
            {lineButton(common.cancel, file.name, () => {
              controller.abort();
              drop(file);
            })}
          </li>
        ))}
      </ul>
      <input
        ref={picker}
        type="file"
        hidden
        multiple={field.max !== 1}
        accept={accept}
        onChange={({ target }) => {
          for (const file of target.files ?? []) void send(file);
          target.value = "";
        }}
      />
      {hasCamera && (
        <Button variant="secondary" className="govuk-!-margin-right-2" onClick={() => choose(true)}>
          {t.takePhoto}
        </Button>
      )}
      <Button
        ref={button}
        variant="secondary"
        className="govuk-!-margin-bottom-0"
        onClick={() => choose(false)}
      >
        {t.chooseFile}
      </Button>
    </Fieldset>
  );
}
