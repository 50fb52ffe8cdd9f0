import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded, Page } from "../../ui/index.ts";
import { StaffPrintableFormsDocument } from "./print.generated.ts";
import { usePrintTexts } from "./texts.ts";

export default function Forms() {
  const query = useQuery(
    StaffPrintableFormsDocument,
    {},
    { whole: (data) => ({ after: data.forms }) },
  );
  return (
    <Page title={usePrintTexts().allForms} back="/">
      <Loaded query={query} pick={(data) => data.forms?.nodes}>
        {(forms) => (
          <ul className="govuk-list govuk-list--spaced">
            {forms.map(({ id, title }) => (
              <li key={id}>
                <Link href={`/print/form/${id}`}>{title}</Link>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Page>
  );
}
