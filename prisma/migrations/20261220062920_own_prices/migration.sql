-- AlterTable
ALTER TABLE "PrivatePoint" ADD COLUMN     "ownPrices" JSONB NOT NULL DEFAULT '[]',
ALTER COLUMN "operatorId" DROP NOT NULL;

-- A link is to one operator's point.
ALTER TABLE "PrivatePoint" ADD CONSTRAINT "PrivatePoint_link_has_operator"
  CHECK ("networkPointId" IS NULL OR "operatorId" IS NOT NULL);
