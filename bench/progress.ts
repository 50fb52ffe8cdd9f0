const started = performance.now();

/** On standard error, so that standard output holds only the result. */
export function progress(message: string): void {
  console.error(
    `[${String(Math.round((performance.now() - started) / 1000)).padStart(3)} s] ${message}`,
  );
}
