import { ApiError, cookieHeaders, languageHeaders, readReply } from "./client.ts";

export interface UploadedFile {
  id: string;
  name: string;
  size: number;
  url: string;
}

interface UploadOptions {
  path?: string;
  onProgress?(fraction: number): void;
  signal?: AbortSignal;
}

/** Posts a file as the body. `fetch` cannot report the progress of an upload. */
export async function upload<Reply = UploadedFile>(
  file: File,
  { path = "/files", onProgress, signal }: UploadOptions = {},
): Promise<Reply> {
  const text = await new Promise<string>((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open("POST", path);
    const name = encodeURIComponent(file.name).replace(
      /['()*]/g,
      (c) => `%${c.charCodeAt(0).toString(16)}`,
    );
    const headers = {
      ...cookieHeaders,
      ...languageHeaders,
      "content-type": "application/octet-stream",
      "content-disposition": `attachment; filename*=UTF-8''${name}`,
    };
    for (const [key, value] of Object.entries(headers)) xhr.setRequestHeader(key, value);
    xhr.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
    xhr.onload = () => resolve(xhr.responseText);
    xhr.onerror = xhr.onabort = () => reject(new ApiError("OFFLINE"));
    signal?.addEventListener("abort", () => xhr.abort());
    xhr.send(file);
  });
  return readReply<Reply>(text);
}
