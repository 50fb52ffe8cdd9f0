import { useState } from "react";
import { asApiError, upload, type ApiError } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Button, ErrorText, FileField, Hidden } from "../../ui/index.ts";

const useTexts = defineTexts({
  en: { files: "Files", remove: "Remove", uploading: "Uploading…" },
  es: { files: "Archivos", remove: "Quitar", uploading: "Subiendo…" },
});

type Attachment = { id: string; name: string };

/** A field that uploads each file as it is picked. Its form must wait while it `isBusy`. */
export function useAttachments() {
  const t = useTexts();
  const [files, setFiles] = useState<Attachment[]>([]);
  const [underWay, setUnderWay] = useState(0);
  const [error, setError] = useState<ApiError>();

  async function add(file: File) {
    setError(undefined);
    setUnderWay((count) => count + 1);
    await upload(file).then(
      (added) => setFiles((last) => [...last, added]),
      (error) => setError(asApiError(error)),
    );
    setUnderWay((count) => count - 1);
  }
  function reset(to: Attachment[] = []) {
    setFiles(to);
    setError(undefined);
  }
  const field = (
    <>
      <FileField
        label={t.files}
        optional
        multiple
        error={error && <ErrorText error={error} />}
        onChange={(input) => {
          for (const file of input.files ?? []) void add(file);
          input.value = "";
        }}
      />
      <div role="status">
        {files.map((file) => (
          <p key={file.id} className="app-text">
            {file.name}{" "}
            <Button
              variant="link"
              onClick={() => setFiles(files.filter((other) => other !== file))}
            >
              {t.remove}
              <Hidden>{file.name}</Hidden>
            </Button>
          </p>
        ))}
        {underWay > 0 && <p>{t.uploading}</p>}
      </div>
    </>
  );
  return { fileIds: files.map(({ id }) => id), isBusy: underWay > 0, reset, field };
}
