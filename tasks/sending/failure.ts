/** A failure that any message would meet: the service refuses us, or is not there. */
export type ServiceFault = "refused" | "away";

interface Traits {
  isPermanent?: boolean;
  isOptOut?: boolean;
  serviceFault?: ServiceFault;
  retryAfter?: number;
}

/** A failed try. Staff read its message, so it quotes nothing that was sent. */
export class SendFailure extends Error {
  /** Trying again would not help. */
  readonly isPermanent: boolean;
  /** The recipient wants to hear no more. */
  readonly isOptOut: boolean;
  readonly serviceFault?: ServiceFault;
  /** How many seconds the receiver asked us to wait. */
  readonly retryAfter?: number;

  constructor(message: string, { isPermanent = false, isOptOut = false, ...more }: Traits = {}) {
    super(message);
    this.isPermanent = isPermanent || isOptOut;
    this.isOptOut = isOptOut;
    this.serviceFault = more.serviceFault;
    this.retryAfter = more.retryAfter;
  }
}

/** Any other error is the network's, and is known by its code alone. */
export function toFailure(thrown: unknown): SendFailure {
  if (thrown instanceof SendFailure) return thrown;
  const { code, name, cause } = thrown as Error & { code?: unknown; cause?: { code?: unknown } };
  const known = [cause?.code, code].find((each) => typeof each === "string");
  return new SendFailure(`There was no answer (${known ?? name}).`, { serviceFault: "away" });
}
