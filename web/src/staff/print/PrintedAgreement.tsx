import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { DocumentView, type Document } from "../../forms/DocumentView.tsx";
import { Loaded, Page } from "../../ui/index.ts";
import { StaffPrintedAgreementDocument } from "./print.generated.ts";
import { Lines, Printed, usePaperLanguage } from "./Printed.tsx";
import { usePrintTexts } from "./texts.ts";

export default function PrintedAgreement() {
  const id = useParams().id!;
  const query = useQuery(StaffPrintedAgreementDocument, { id, language: usePaperLanguage() });
  return (
    <Loaded page query={query} pick={(data) => data.match?.agreement}>
      {({ document, signatures }) => (
        <Page title={(document as Document).title} back={`/matches/${id}`}>
          <Printed>
            <DocumentView document={document as Document} />
            <Unsigned signed={signatures.map(({ party }) => party)} />
          </Printed>
        </Page>
      )}
    </Loaded>
  );
}

function Unsigned({ signed }: { signed: string[] }) {
  const t = usePrintTexts();
  return Object.entries(t.parties).map(
    ([party, title]) =>
      !signed.includes(party) && (
        <div key={party} className="print-question">
          <h2 className="govuk-heading-s govuk-!-margin-bottom-0">{title}</h2>
          <Lines captions={t.signature} />
        </div>
      ),
  );
}
