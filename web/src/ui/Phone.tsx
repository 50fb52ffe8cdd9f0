/** A link that calls, or texts, an E.164 number. A North American one is grouped, for someone who must copy it. */
export function Phone({ number, toText }: { number: string; toText?: boolean }) {
  return (
    <a href={`${toText ? "sms" : "tel"}:${number}`}>
      {number.replace(/^\+1(\d{3})(\d{3})(\d{4})$/, "+1 $1-$2-$3")}
    </a>
  );
}
