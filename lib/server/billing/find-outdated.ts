import type { Actor } from '../platform/identity/actor';
import { db } from '../platform/db';

const MOST_PERIODS = 12;

/**
 * The months and years with bills that an upload or a decision's new version has overtaken, and that no run has
 * looked at since. Whether an amount changes is for a preview to say.
 */
export function findOutdated({ operatorId }: Actor<'staff'>): Promise<{ period: string; bills: number }[]> {
  return db.$queryRaw`
    WITH overtaken AS (
      SELECT bill."id", upload."createdAt" AS "at"
      FROM "Bill" bill JOIN "Upload" upload ON upload."pointId" = bill."pointId"
      WHERE bill."operatorId" = ${operatorId} AND upload."createdAt" > bill."issuedAt"
        AND upload."from" <= bill."to" AND upload."to" >= bill."from"
      UNION ALL
      SELECT bill."id", later."publishedAt"
      FROM "DecisionVersion" used
        JOIN "DecisionVersion" later ON later."number" = used."number" AND later."version" > used."version"
        JOIN "Bill" bill ON bill."decisionVersionId" = used."id"
      WHERE used."operatorId" = ${operatorId}
    )
    SELECT left(bill."to", CASE WHEN bill."from" < left(bill."to", 7) AND bill."to" LIKE '%-12-31' THEN 4 ELSE 7 END)
        AS "period",
      count(DISTINCT bill."id")::int AS "bills"
    FROM overtaken JOIN "Bill" bill USING ("id")
    WHERE NOT bill."cancels" AND NOT EXISTS (SELECT FROM "Bill" WHERE "correctsId" = bill."id") AND NOT EXISTS (
      SELECT FROM "BillRunItem" item JOIN "BillRun" run ON run."id" = item."runId"
      WHERE item."pointId" = bill."pointId" AND run."createdAt" > overtaken."at"
        AND bill."to" BETWEEN run."from" AND run."to"
        AND (item."status" = 'unchanged' OR (item."status" = 'billed' AND NOT run."preview")))
    GROUP BY 1 ORDER BY 1 DESC LIMIT ${MOST_PERIODS}`;
}
