// Sharp at three times the size that is shown, and under the API's limit whatever the picture is.
const WIDTH = 480;
const HEIGHT = 150;

export function paint(canvas: HTMLCanvasElement, picture: ImageBitmap): void {
  const scale = Math.min(1, WIDTH / picture.width, HEIGHT / picture.height);
  canvas.width = Math.max(1, Math.round(picture.width * scale));
  canvas.height = Math.max(1, Math.round(picture.height * scale));
  const context = canvas.getContext("2d")!;
  context.imageSmoothingQuality = "high";
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
}

/** A small PNG, so that nobody has to resize a logo themselves. */
export async function toLogoFile(picture: ImageBitmap): Promise<File> {
  const canvas = document.createElement("canvas");
  paint(canvas, picture);
  const blob = await new Promise<Blob | null>((done) => canvas.toBlob(done, "image/png"));
  return new File([blob!], "logo.png");
}
