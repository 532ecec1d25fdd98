-- AlterTable
ALTER TABLE "DecisionVersion" ADD COLUMN     "correctsId" TEXT,
ADD COLUMN     "marks" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "note" TEXT,
ADD COLUMN     "remarks" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "submittedById" TEXT;

-- AlterTable
ALTER TABLE "Publication" ADD COLUMN     "cancelledFrom" VARCHAR(10),
ADD COLUMN     "deliveredOn" VARCHAR(10),
ADD COLUMN     "proposal" JSONB,
ADD COLUMN     "sourceId" TEXT;

-- CreateIndex
CREATE INDEX "Publication_sourceId_idx" ON "Publication"("sourceId");

-- AddForeignKey
ALTER TABLE "DecisionVersion" ADD CONSTRAINT "DecisionVersion_submittedById_fkey" FOREIGN KEY ("submittedById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "DecisionSource"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
