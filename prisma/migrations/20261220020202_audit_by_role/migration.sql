-- CreateIndex
CREATE INDEX "AuditEntry_actorRole_at_idx" ON "AuditEntry"("actorRole", "at");
