-- CreateTable
CREATE TABLE "PlanWatch" (
    "userId" TEXT NOT NULL,

    CONSTRAINT "PlanWatch_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "PlanNotice" (
    "userId" TEXT NOT NULL,
    "pointId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "sentAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "PlanNotice_pkey" PRIMARY KEY ("userId","pointId","key")
);

-- CreateIndex
CREATE INDEX "PlanNotice_pointId_idx" ON "PlanNotice"("pointId");

-- AddForeignKey
ALTER TABLE "PlanWatch" ADD CONSTRAINT "PlanWatch_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PlanNotice" ADD CONSTRAINT "PlanNotice_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PlanNotice" ADD CONSTRAINT "PlanNotice_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "PrivatePoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;
