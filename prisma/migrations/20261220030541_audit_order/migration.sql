-- DropIndex
DROP INDEX "AuditEntry_operatorId_at_idx";

-- DropIndex
DROP INDEX "AuditEntry_operatorId_subjectType_at_idx";

-- CreateIndex
CREATE INDEX "AuditEntry_operatorId_at_id_idx" ON "AuditEntry"("operatorId", "at", "id");

-- CreateIndex
CREATE INDEX "AuditEntry_operatorId_subjectType_at_id_idx" ON "AuditEntry"("operatorId", "subjectType", "at", "id");
