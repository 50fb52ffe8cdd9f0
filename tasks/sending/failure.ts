/** A failed try. Staff read its message, so it quotes nothing that was sent. */
export class SendFailure extends Error {
  /** Trying again would not help. */
  readonly isPermanent: boolean;
  /** The recipient wants to hear no more. */
  readonly isOptOut: boolean;

  constructor(message: string, { isPermanent = false, isOptOut = false } = {}) {
    super(message);
    this.isPermanent = isPermanent || isOptOut;
    this.isOptOut = isOptOut;
  }
}

/** Any other error is the network's, and is known by its code alone. */
export function toFailure(thrown: unknown): SendFailure {
  if (thrown instanceof SendFailure) return thrown;
  const { code, name, cause } = thrown as Error & { code?: unknown; cause?: { code?: unknown } };
  const known = [cause?.code, code].find((each) => typeof each === "string");
  return new SendFailure(`There was no answer (${known ?? name}).`);
}
