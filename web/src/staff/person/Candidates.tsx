import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import {
  ButtonLink,
  Empty,
  Hidden,
  Loaded,
  Pagination,
  Table,
  Tag,
  usePager,
} from "../../ui/index.ts";
import { StaffRecordChoiceDocument } from "../assist/assist.generated.ts";
import { useAssistTexts } from "../assist/texts.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, Aside, Heading, PersonLink } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { StaffCandidatesDocument } from "./Matching.generated.ts";
import { useMatchingTexts } from "./matchingTexts.ts";

const useOwnTexts = defineTexts({
  en: {
    partial:
      "Only the guest, their own coordinator and admins see the whole list. For others, it leaves out hosts whose fit depends on restricted answers.",
  },
  es: {
    partial:
      "Solo la persona huésped, quien la coordina y la administración ven la lista completa. Para el resto, faltan los anfitriones cuyo encaje depende de respuestas restringidas.",
  },
});

export function Candidates({ id }: { id: string }) {
  const t = useMatchingTexts();
  const s = useStaffTexts();
  const { partial } = useOwnTexts();
  const { choose } = useAssistTexts();
  const pager = usePager();
  const query = useQuery(StaffCandidatesDocument, { id, after: pager.after });
  const pair = `/matches/new?guest=${id}`;
  return (
    <Loaded query={query} pick={(data) => data.candidates}>
      {({ nodes, pageInfo }, { ruleCosts, person }) => {
        const costs = ruleCosts?.filter(({ hostsExcluded }) => hostsExcluded) ?? [];
        const isPartial = ruleCosts?.some(({ hostsExcluded }) => hostsExcluded == null);
        return (
          <>
            <Heading>{t.candidates}</Heading>
            {isPartial && <p>{partial}</p>}
            {nodes.length === 0 ? (
              !isPartial && <Empty>{t.noCandidates}</Empty>
            ) : (
              <Table
                caption={t.candidates}
                rows={nodes}
                rowKey={({ homeId }) => homeId}
                columns={[
                  {
                    header: s.roles.HOST,
                    cell: ({ home, isFavorite }) => (
                      <>
                        <PersonLink person={home?.person} /> {isFavorite && <Tag>{t.favorite}</Tag>}
                      </>
                    ),
                  },
                  { header: t.why, cell: ({ reasons }) => <Aside>{reasons.join("\n")}</Aside> },
                  {
                    header: s.actions,
                    hideHeader: true,
                    cell: ({ home, homeId }) =>
                      home && (
                        <Actions>
                          <Link href={`${pair}&host=${home.person.id}`}>
                            {t.explain}
                            <Hidden>{home.person.name}</Hidden>
                          </Link>
                          <Action
                            words={choose}
                            subject={home.person.name}
                            offered={!!person?.canAssist}
                            operation={StaffRecordChoiceDocument}
                            variables={() => ({ homeId, personId: id })}
                          />
                        </Actions>
                      ),
                  },
                ]}
              />
            )}
            <Pagination pager={pager} pageInfo={pageInfo} />
            <Actions spaced>
              <ButtonLink variant="secondary" href={pair}>
                {t.propose}
              </ButtonLink>
            </Actions>
            {isPartial && <p className="app-muted">{t.hiddenCosts}</p>}
            {costs.length > 0 && (
              <Table
                caption={t.costs}
                showCaption
                rows={costs}
                rowKey={({ ref }) => ref}
                columns={[
                  { header: t.rule, cell: ({ reason }) => reason },
                  {
                    header: t.excluded,
                    numeric: true,
                    cell: (cost) => cost.hostsExcluded,
                  },
                  {
                    header: t.alone,
                    numeric: true,
                    cell: (cost) => cost.hostsExcludedAlone ?? t.restricted,
                  },
                ]}
              />
            )}
          </>
        );
      }}
    </Loaded>
  );
}
