import { useState, type ReactNode } from "react";
import { upload, useMutation, type ApiError } from "../api/index.ts";
import { Button, ConfirmDialog, ErrorSummary, Field, Hidden, Tag, TextField } from "../ui/index.ts";
import {
  AddProfilePhotoDocument,
  RemoveProfilePhotoDocument,
  type PhotoFactsFragment,
} from "./cards.generated.ts";
import { shrink } from "./shrink.ts";
import { useCardTexts } from "./texts.ts";
import "./cards.scss";

const colours = { WAITING: "yellow", APPROVED: "green", REFUSED: "red" } as const;

/** A photo as its owner and staff see it, above what they can do with it. */
export function Photo({ photo, children }: { photo: PhotoFactsFragment; children: ReactNode }) {
  const t = useCardTexts();
  return (
    <div className="card-photo">
      <a href={photo.url}>
        <img src={photo.url} alt={photo.description} loading="lazy" />
      </a>
      <p className="app-text" aria-hidden>
        {photo.description}
      </p>
      <p className="app-text">
        <Tag colour={colours[photo.status]}>{t.statuses[photo.status]}</Tag> {photo.reason}
      </p>
      {children}
    </div>
  );
}

export function RemovePhoto({ photo }: { photo: PhotoFactsFragment }) {
  const t = useCardTexts();
  const remove = useMutation(RemoveProfilePhotoDocument);
  return (
    <div className="govuk-body">
      <ErrorSummary error={remove.error} />
      <Button
        variant="link"
        pending={remove.pending}
        onClick={() => remove.run({ photoId: photo.id })}
      >
        {t.remove}
        <Hidden>({photo.description})</Hidden>
      </Button>
    </div>
  );
}

function AddDialog({ personId, close }: { personId: string; close(): void }) {
  const t = useCardTexts();
  const add = useMutation(AddProfilePhotoDocument);
  const [file, setFile] = useState<File>();
  const [description, setDescription] = useState("");
  const [isSending, setSending] = useState(false);
  const [faults, setFaults] = useState<{ file?: string; description?: string; upload?: ApiError }>(
    {},
  );

  async function send() {
    setSending(true);
    try {
      const picture = file && (await shrink(file));
      setFaults({
        file: picture ? undefined : file ? t.unreadable : t.noPicture,
        description: description.trim() ? undefined : t.noDescription,
      });
      if (!picture || !description.trim()) return;
      const { id: fileId } = await upload(picture);
      if (await add.run({ input: { fileId, description, personId } })) close();
    } catch (error) {
      setFaults({ upload: error as ApiError });
    } finally {
      setSending(false);
    }
  }
  return (
    <ConfirmDialog
      title={t.add}
      confirm={t.send}
      pending={isSending}
      error={faults.upload ?? add.error}
      onConfirm={send}
      onCancel={close}
    >
      <p>{t.addHelp}</p>
      <Field label={t.picture} error={faults.file}>
        {(attributes) => (
          <input
            {...attributes}
            className="govuk-file-upload"
            type="file"
            accept="image/*"
            onChange={({ target }) => setFile(target.files?.[0])}
          />
        )}
      </Field>
      <TextField
        label={t.description}
        hint={t.descriptionHint}
        error={faults.description}
        value={description}
        onChange={setDescription}
      />
    </ConfirmDialog>
  );
}

export function AddPhoto({ personId }: { personId: string }) {
  const t = useCardTexts();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="secondary" onClick={() => setOpen(true)}>
        {t.add}
      </Button>
      {isOpen && <AddDialog personId={personId} close={() => setOpen(false)} />}
    </>
  );
}
