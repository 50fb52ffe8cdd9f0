import { useParams } from "wouter";
import { MatchView } from "./MatchView.tsx";

export default function MatchPage() {
  return <MatchView id={useParams<{ id: string }>().id} />;
}
