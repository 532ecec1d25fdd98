-- AlterTable
ALTER TABLE "SavedComparison" ADD COLUMN     "outcome" JSONB NOT NULL DEFAULT '{}';

-- CreateTable
CREATE TABLE "PointSummary" (
    "pointId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "figures" JSONB NOT NULL,

    CONSTRAINT "PointSummary_pkey" PRIMARY KEY ("pointId")
);

-- AddForeignKey
ALTER TABLE "PointSummary" ADD CONSTRAINT "PointSummary_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "PrivatePoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;
