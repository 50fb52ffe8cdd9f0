import { Link } from "wouter";
import { Hidden } from "../../ui/index.ts";
import { useOutsiderTexts } from "./texts.ts";

export function AskedLink({ taskId, title }: { taskId: string; title: string }) {
  return (
    <Link href={`/requests/${taskId}`}>
      {useOutsiderTexts().asked}
      <Hidden>{title}</Hidden>
    </Link>
  );
}
