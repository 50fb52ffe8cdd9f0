import { Link } from "wouter";
import { asList, asNode } from "../editor/model.ts";
import { useWording } from "../logic/useSentence.ts";
import { listAddress } from "./changes.ts";
import { useListTexts } from "./texts.ts";

/** How two questions that a rule compares differ, as the API gives it, and the way to mend that. */
export function ListGap({ gap }: { gap: unknown }) {
  const t = useListTexts();
  const { text } = useWording();
  const { form, ref, title, onlyGuests, onlyHosts } = asNode(gap);
  const [guests, hosts] = [onlyGuests, onlyHosts].map((each) => asList(each).map(text).join(", "));
  return (
    <>
      {t.gap(text(title))} {guests && t.onlyGuests(guests)} {hosts && t.onlyHosts(hosts)}{" "}
      <Link href={listAddress(form, ref)}>{t.mend}</Link>
    </>
  );
}
