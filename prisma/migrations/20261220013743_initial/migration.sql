CREATE EXTENSION IF NOT EXISTS btree_gist;
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- CreateEnum
CREATE TYPE "RunItemStatus" AS ENUM ('waiting', 'billed', 'skipped', 'blocked');

-- CreateEnum
CREATE TYPE "VersionStatus" AS ENUM ('draft', 'awaitingApproval', 'published');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('customer', 'staff', 'support', 'admin');

-- CreateEnum
CREATE TYPE "RequestStatus" AS ENUM ('pending', 'approved', 'rejected', 'withdrawn');

-- CreateEnum
CREATE TYPE "CaseStatus" AS ENUM ('open', 'answered', 'closed');

-- CreateEnum
CREATE TYPE "CaseMessageKind" AS ENUM ('question', 'answer', 'note');

-- CreateTable
CREATE TABLE "Session" (
    "id" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Account" (
    "id" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,
    "providerId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "password" TEXT,
    "accessToken" TEXT,
    "refreshToken" TEXT,
    "idToken" TEXT,
    "scope" TEXT,
    "accessTokenExpiresAt" TIMESTAMPTZ(3),
    "refreshTokenExpiresAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Verification" (
    "id" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Verification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TwoFactor" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "backupCodes" TEXT NOT NULL,
    "verified" BOOLEAN NOT NULL DEFAULT true,
    "failedVerificationCount" INTEGER NOT NULL DEFAULT 0,
    "lockedUntil" TIMESTAMPTZ(3),

    CONSTRAINT "TwoFactor_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BillRun" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "to" VARCHAR(10) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "BillRun_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BillRunItem" (
    "runId" TEXT NOT NULL,
    "pointId" TEXT NOT NULL,
    "status" "RunItemStatus" NOT NULL DEFAULT 'waiting',
    "reasons" JSONB,

    CONSTRAINT "BillRunItem_pkey" PRIMARY KEY ("runId","pointId")
);

-- CreateTable
CREATE TABLE "BillCounter" (
    "operatorId" TEXT NOT NULL,
    "year" INTEGER NOT NULL,
    "last" INTEGER NOT NULL,

    CONSTRAINT "BillCounter_pkey" PRIMARY KEY ("operatorId","year")
);

-- CreateTable
CREATE TABLE "Bill" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "customerId" TEXT NOT NULL,
    "pointId" TEXT NOT NULL,
    "runId" TEXT,
    "decisionVersionId" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "to" VARCHAR(10) NOT NULL,
    "correction" INTEGER NOT NULL DEFAULT 0,
    "correctsId" TEXT,
    "net" DECIMAL(16,2) NOT NULL,
    "vat" DECIMAL(16,2) NOT NULL,
    "gross" DECIMAL(16,2) NOT NULL,
    "document" JSONB NOT NULL,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Bill_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DecisionSource" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "fileName" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DecisionSource_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DecisionVersion" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "version" INTEGER,
    "status" "VersionStatus" NOT NULL DEFAULT 'draft',
    "document" JSONB NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "sourceId" TEXT,
    "editedById" TEXT,
    "publishedById" TEXT,
    "publishedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "DecisionVersion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Publication" (
    "number" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "versionId" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "to" VARCHAR(10) NOT NULL,
    "withdrawnAt" TIMESTAMPTZ(3),

    CONSTRAINT "Publication_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "Levy" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "to" VARCHAR(10) NOT NULL,
    "bands" JSONB NOT NULL,
    "source" TEXT NOT NULL,
    "secondary" BOOLEAN NOT NULL,

    CONSTRAINT "Levy_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Customer" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "ico" TEXT,
    "taxId" TEXT,
    "vatId" TEXT,
    "address" TEXT NOT NULL,
    "email" TEXT,
    "searchText" TEXT NOT NULL DEFAULT '',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Customer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NetworkPoint" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "customerId" TEXT NOT NULL,
    "eic" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "endedOn" VARCHAR(10),
    "searchText" TEXT NOT NULL DEFAULT '',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "NetworkPoint_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Operator" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "ico" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "taxId" TEXT,
    "vatId" TEXT,
    "iban" TEXT,
    "email" TEXT,
    "phone" TEXT,
    "ntHours" JSONB,
    "requireApproval" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Operator_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Organisation" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "ico" TEXT,
    "address" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Organisation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "emailVerified" BOOLEAN NOT NULL DEFAULT false,
    "image" TEXT,
    "twoFactorEnabled" BOOLEAN NOT NULL DEFAULT false,
    "role" "Role" NOT NULL,
    "organisationId" TEXT,
    "isOwner" BOOLEAN NOT NULL DEFAULT false,
    "operatorId" TEXT,
    "locale" TEXT NOT NULL DEFAULT 'sk',
    "disabledAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "email" TEXT,
    "role" "Role" NOT NULL,
    "organisationId" TEXT,
    "operatorId" TEXT,
    "customerId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Point" (
    "id" TEXT NOT NULL,
    "changedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Point_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Contract" (
    "pointId" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "rate" TEXT NOT NULL,
    "terms" JSONB NOT NULL,

    CONSTRAINT "Contract_pkey" PRIMARY KEY ("pointId","from")
);

-- CreateTable
CREATE TABLE "Upload" (
    "id" TEXT NOT NULL,
    "pointId" TEXT NOT NULL,
    "rank" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "to" VARCHAR(10) NOT NULL,
    "uploadedById" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Upload_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ProfileMonth" (
    "uploadId" TEXT NOT NULL,
    "pointId" TEXT NOT NULL,
    "month" VARCHAR(7) NOT NULL,
    "channel" TEXT NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "clock" TEXT NOT NULL,
    "values" BYTEA NOT NULL,
    "flags" BYTEA,

    CONSTRAINT "ProfileMonth_pkey" PRIMARY KEY ("uploadId","month","channel")
);

-- CreateTable
CREATE TABLE "UsageTotal" (
    "uploadId" TEXT NOT NULL,
    "pointId" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "to" VARCHAR(10) NOT NULL,
    "usage" JSONB NOT NULL,

    CONSTRAINT "UsageTotal_pkey" PRIMARY KEY ("uploadId","from")
);

-- CreateTable
CREATE TABLE "MeterReading" (
    "pointId" TEXT NOT NULL,
    "day" VARCHAR(10) NOT NULL,
    "vtKwh" DECIMAL(15,3) NOT NULL,
    "ntKwh" DECIMAL(15,3),
    "newMeter" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "MeterReading_pkey" PRIMARY KEY ("pointId","day")
);

-- CreateTable
CREATE TABLE "PrivatePoint" (
    "id" TEXT NOT NULL,
    "organisationId" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "address" TEXT,
    "eic" TEXT,
    "networkPointId" TEXT,
    "linkedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "PrivatePoint_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SavedComparison" (
    "id" TEXT NOT NULL,
    "organisationId" TEXT NOT NULL,
    "pointId" TEXT,
    "name" TEXT NOT NULL,
    "inputs" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SavedComparison_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Claim" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "organisationId" TEXT NOT NULL,
    "privatePointId" TEXT NOT NULL,
    "eic" TEXT NOT NULL,
    "note" TEXT,
    "status" "RequestStatus" NOT NULL DEFAULT 'pending',
    "answer" TEXT,
    "filedById" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "decidedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Claim_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ChangeRequest" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "organisationId" TEXT,
    "privatePointId" TEXT,
    "networkPointId" TEXT,
    "effectiveOn" VARCHAR(10) NOT NULL,
    "change" JSONB NOT NULL,
    "note" TEXT,
    "status" "RequestStatus" NOT NULL DEFAULT 'pending',
    "answer" TEXT,
    "filedById" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "decidedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ChangeRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SeedMark" (
    "key" TEXT NOT NULL,

    CONSTRAINT "SeedMark_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "RateLimit" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "resetAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RateLimit_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actorId" TEXT,
    "actorRole" "Role",
    "operatorId" TEXT,
    "organisationId" TEXT,
    "action" TEXT NOT NULL,
    "values" JSONB NOT NULL,
    "subjectType" TEXT NOT NULL,
    "subjectId" TEXT NOT NULL,
    "details" JSONB,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SupportCase" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "customerId" TEXT NOT NULL,
    "organisationId" TEXT,
    "billId" TEXT,
    "line" INTEGER,
    "subject" TEXT NOT NULL,
    "status" "CaseStatus" NOT NULL DEFAULT 'open',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SupportCase_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CaseMessage" (
    "id" TEXT NOT NULL,
    "caseId" TEXT NOT NULL,
    "kind" "CaseMessageKind" NOT NULL,
    "authorId" TEXT,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CaseMessage_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Session_token_key" ON "Session"("token");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Account_userId_idx" ON "Account"("userId");

-- CreateIndex
CREATE INDEX "Verification_identifier_idx" ON "Verification"("identifier");

-- CreateIndex
CREATE INDEX "TwoFactor_userId_idx" ON "TwoFactor"("userId");

-- CreateIndex
CREATE INDEX "BillRun_operatorId_createdAt_idx" ON "BillRun"("operatorId", "createdAt");

-- CreateIndex
CREATE INDEX "BillRunItem_runId_status_idx" ON "BillRunItem"("runId", "status");

-- CreateIndex
CREATE INDEX "BillRunItem_pointId_idx" ON "BillRunItem"("pointId");

-- CreateIndex
CREATE UNIQUE INDEX "Bill_correctsId_key" ON "Bill"("correctsId");

-- CreateIndex
CREATE INDEX "Bill_customerId_from_idx" ON "Bill"("customerId", "from");

-- CreateIndex
CREATE INDEX "Bill_runId_number_idx" ON "Bill"("runId", "number");

-- CreateIndex
CREATE INDEX "Bill_number_idx" ON "Bill" USING GIN ("number" gin_trgm_ops);

-- CreateIndex
CREATE UNIQUE INDEX "Bill_operatorId_number_key" ON "Bill"("operatorId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "Bill_pointId_from_correction_key" ON "Bill"("pointId", "from", "correction");

-- CreateIndex
CREATE INDEX "DecisionSource_operatorId_idx" ON "DecisionSource"("operatorId");

-- CreateIndex
CREATE INDEX "DecisionVersion_operatorId_status_idx" ON "DecisionVersion"("operatorId", "status");

-- CreateIndex
CREATE INDEX "DecisionVersion_sourceId_idx" ON "DecisionVersion"("sourceId");

-- CreateIndex
CREATE UNIQUE INDEX "DecisionVersion_number_version_key" ON "DecisionVersion"("number", "version");

-- CreateIndex
CREATE UNIQUE INDEX "Publication_versionId_key" ON "Publication"("versionId");

-- CreateIndex
CREATE INDEX "Publication_operatorId_from_idx" ON "Publication"("operatorId", "from");

-- CreateIndex
CREATE INDEX "Levy_operatorId_kind_from_idx" ON "Levy"("operatorId", "kind", "from");

-- CreateIndex
CREATE INDEX "Customer_operatorId_searchText_id_idx" ON "Customer"("operatorId", "searchText", "id");

-- CreateIndex
CREATE INDEX "Customer_searchText_idx" ON "Customer" USING GIN ("searchText" gin_trgm_ops);

-- CreateIndex
CREATE UNIQUE INDEX "Customer_operatorId_ico_key" ON "Customer"("operatorId", "ico");

-- CreateIndex
CREATE INDEX "NetworkPoint_operatorId_searchText_id_idx" ON "NetworkPoint"("operatorId", "searchText", "id");

-- CreateIndex
CREATE INDEX "NetworkPoint_customerId_idx" ON "NetworkPoint"("customerId");

-- CreateIndex
CREATE INDEX "NetworkPoint_searchText_idx" ON "NetworkPoint" USING GIN ("searchText" gin_trgm_ops);

-- CreateIndex
CREATE UNIQUE INDEX "NetworkPoint_operatorId_eic_key" ON "NetworkPoint"("operatorId", "eic");

-- CreateIndex
CREATE UNIQUE INDEX "Operator_ico_key" ON "Operator"("ico");

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE INDEX "User_organisationId_idx" ON "User"("organisationId");

-- CreateIndex
CREATE INDEX "User_operatorId_idx" ON "User"("operatorId");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_tokenHash_key" ON "Invitation"("tokenHash");

-- CreateIndex
CREATE INDEX "Invitation_organisationId_idx" ON "Invitation"("organisationId");

-- CreateIndex
CREATE INDEX "Invitation_operatorId_idx" ON "Invitation"("operatorId");

-- CreateIndex
CREATE INDEX "Invitation_customerId_idx" ON "Invitation"("customerId");

-- CreateIndex
CREATE INDEX "Upload_uploadedById_idx" ON "Upload"("uploadedById");

-- CreateIndex
CREATE UNIQUE INDEX "Upload_pointId_rank_key" ON "Upload"("pointId", "rank");

-- CreateIndex
CREATE INDEX "ProfileMonth_pointId_month_idx" ON "ProfileMonth"("pointId", "month");

-- CreateIndex
CREATE INDEX "UsageTotal_pointId_from_idx" ON "UsageTotal"("pointId", "from");

-- CreateIndex
CREATE UNIQUE INDEX "PrivatePoint_networkPointId_key" ON "PrivatePoint"("networkPointId");

-- CreateIndex
CREATE INDEX "PrivatePoint_organisationId_name_idx" ON "PrivatePoint"("organisationId", "name");

-- CreateIndex
CREATE INDEX "PrivatePoint_operatorId_idx" ON "PrivatePoint"("operatorId");

-- CreateIndex
CREATE INDEX "SavedComparison_organisationId_createdAt_idx" ON "SavedComparison"("organisationId", "createdAt");

-- CreateIndex
CREATE INDEX "SavedComparison_pointId_idx" ON "SavedComparison"("pointId");

-- CreateIndex
CREATE INDEX "Claim_operatorId_status_createdAt_idx" ON "Claim"("operatorId", "status", "createdAt");

-- CreateIndex
CREATE INDEX "Claim_organisationId_createdAt_idx" ON "Claim"("organisationId", "createdAt");

-- CreateIndex
CREATE INDEX "Claim_privatePointId_idx" ON "Claim"("privatePointId");

-- CreateIndex
CREATE INDEX "Claim_filedById_idx" ON "Claim"("filedById");

-- CreateIndex
CREATE INDEX "ChangeRequest_operatorId_status_createdAt_idx" ON "ChangeRequest"("operatorId", "status", "createdAt");

-- CreateIndex
CREATE INDEX "ChangeRequest_organisationId_createdAt_idx" ON "ChangeRequest"("organisationId", "createdAt");

-- CreateIndex
CREATE INDEX "ChangeRequest_privatePointId_idx" ON "ChangeRequest"("privatePointId");

-- CreateIndex
CREATE INDEX "ChangeRequest_networkPointId_idx" ON "ChangeRequest"("networkPointId");

-- CreateIndex
CREATE INDEX "ChangeRequest_filedById_idx" ON "ChangeRequest"("filedById");

-- CreateIndex
CREATE INDEX "RateLimit_resetAt_idx" ON "RateLimit"("resetAt");

-- CreateIndex
CREATE INDEX "AuditEntry_operatorId_at_idx" ON "AuditEntry"("operatorId", "at");

-- CreateIndex
CREATE INDEX "AuditEntry_operatorId_subjectType_at_idx" ON "AuditEntry"("operatorId", "subjectType", "at");

-- CreateIndex
CREATE INDEX "AuditEntry_organisationId_at_idx" ON "AuditEntry"("organisationId", "at");

-- CreateIndex
CREATE INDEX "AuditEntry_subjectId_at_idx" ON "AuditEntry"("subjectId", "at");

-- CreateIndex
CREATE INDEX "SupportCase_operatorId_status_updatedAt_idx" ON "SupportCase"("operatorId", "status", "updatedAt");

-- CreateIndex
CREATE INDEX "SupportCase_customerId_idx" ON "SupportCase"("customerId");

-- CreateIndex
CREATE INDEX "SupportCase_organisationId_idx" ON "SupportCase"("organisationId");

-- CreateIndex
CREATE INDEX "SupportCase_billId_idx" ON "SupportCase"("billId");

-- CreateIndex
CREATE INDEX "CaseMessage_caseId_createdAt_idx" ON "CaseMessage"("caseId", "createdAt");

-- CreateIndex
CREATE INDEX "CaseMessage_authorId_idx" ON "CaseMessage"("authorId");

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TwoFactor" ADD CONSTRAINT "TwoFactor_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BillRun" ADD CONSTRAINT "BillRun_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BillRunItem" ADD CONSTRAINT "BillRunItem_runId_fkey" FOREIGN KEY ("runId") REFERENCES "BillRun"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BillRunItem" ADD CONSTRAINT "BillRunItem_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "NetworkPoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BillCounter" ADD CONSTRAINT "BillCounter_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bill" ADD CONSTRAINT "Bill_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bill" ADD CONSTRAINT "Bill_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bill" ADD CONSTRAINT "Bill_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "NetworkPoint"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bill" ADD CONSTRAINT "Bill_runId_fkey" FOREIGN KEY ("runId") REFERENCES "BillRun"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bill" ADD CONSTRAINT "Bill_decisionVersionId_fkey" FOREIGN KEY ("decisionVersionId") REFERENCES "DecisionVersion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bill" ADD CONSTRAINT "Bill_correctsId_fkey" FOREIGN KEY ("correctsId") REFERENCES "Bill"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DecisionSource" ADD CONSTRAINT "DecisionSource_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DecisionVersion" ADD CONSTRAINT "DecisionVersion_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DecisionVersion" ADD CONSTRAINT "DecisionVersion_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "DecisionSource"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DecisionVersion" ADD CONSTRAINT "DecisionVersion_editedById_fkey" FOREIGN KEY ("editedById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DecisionVersion" ADD CONSTRAINT "DecisionVersion_publishedById_fkey" FOREIGN KEY ("publishedById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "DecisionVersion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Levy" ADD CONSTRAINT "Levy_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Customer" ADD CONSTRAINT "Customer_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NetworkPoint" ADD CONSTRAINT "NetworkPoint_id_fkey" FOREIGN KEY ("id") REFERENCES "Point"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NetworkPoint" ADD CONSTRAINT "NetworkPoint_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NetworkPoint" ADD CONSTRAINT "NetworkPoint_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_organisationId_fkey" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_organisationId_fkey" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contract" ADD CONSTRAINT "Contract_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "Point"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "Point"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_uploadedById_fkey" FOREIGN KEY ("uploadedById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ProfileMonth" ADD CONSTRAINT "ProfileMonth_uploadId_fkey" FOREIGN KEY ("uploadId") REFERENCES "Upload"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ProfileMonth" ADD CONSTRAINT "ProfileMonth_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "Point"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "UsageTotal" ADD CONSTRAINT "UsageTotal_uploadId_fkey" FOREIGN KEY ("uploadId") REFERENCES "Upload"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "UsageTotal" ADD CONSTRAINT "UsageTotal_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "Point"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MeterReading" ADD CONSTRAINT "MeterReading_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "Point"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PrivatePoint" ADD CONSTRAINT "PrivatePoint_id_fkey" FOREIGN KEY ("id") REFERENCES "Point"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PrivatePoint" ADD CONSTRAINT "PrivatePoint_organisationId_fkey" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PrivatePoint" ADD CONSTRAINT "PrivatePoint_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PrivatePoint" ADD CONSTRAINT "PrivatePoint_networkPointId_fkey" FOREIGN KEY ("networkPointId") REFERENCES "NetworkPoint"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedComparison" ADD CONSTRAINT "SavedComparison_organisationId_fkey" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedComparison" ADD CONSTRAINT "SavedComparison_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "PrivatePoint"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Claim" ADD CONSTRAINT "Claim_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Claim" ADD CONSTRAINT "Claim_organisationId_fkey" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Claim" ADD CONSTRAINT "Claim_privatePointId_fkey" FOREIGN KEY ("privatePointId") REFERENCES "PrivatePoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Claim" ADD CONSTRAINT "Claim_filedById_fkey" FOREIGN KEY ("filedById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangeRequest" ADD CONSTRAINT "ChangeRequest_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangeRequest" ADD CONSTRAINT "ChangeRequest_organisationId_fkey" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangeRequest" ADD CONSTRAINT "ChangeRequest_privatePointId_fkey" FOREIGN KEY ("privatePointId") REFERENCES "PrivatePoint"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangeRequest" ADD CONSTRAINT "ChangeRequest_networkPointId_fkey" FOREIGN KEY ("networkPointId") REFERENCES "NetworkPoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangeRequest" ADD CONSTRAINT "ChangeRequest_filedById_fkey" FOREIGN KEY ("filedById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SupportCase" ADD CONSTRAINT "SupportCase_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SupportCase" ADD CONSTRAINT "SupportCase_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SupportCase" ADD CONSTRAINT "SupportCase_organisationId_fkey" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SupportCase" ADD CONSTRAINT "SupportCase_billId_fkey" FOREIGN KEY ("billId") REFERENCES "Bill"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CaseMessage" ADD CONSTRAINT "CaseMessage_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "SupportCase"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CaseMessage" ADD CONSTRAINT "CaseMessage_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Losing the counters in a crash does no harm, and no request should wait for the disk to be counted.
ALTER TABLE "RateLimit" SET UNLOGGED;

-- Published decisions, issued bills and audit entries never change.
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is immutable: % refused', TG_TABLE_NAME, TG_OP USING ERRCODE = 'integrity_constraint_violation';
END $$;

CREATE TRIGGER immutable BEFORE UPDATE OR DELETE ON "DecisionVersion"
  FOR EACH ROW WHEN (OLD."status" = 'published') EXECUTE FUNCTION refuse_change();
CREATE TRIGGER immutable_table BEFORE TRUNCATE ON "DecisionVersion" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER immutable BEFORE UPDATE OR DELETE ON "Bill" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER immutable_table BEFORE TRUNCATE ON "Bill" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER immutable BEFORE UPDATE OR DELETE ON "AuditEntry" FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER immutable_table BEFORE TRUNCATE ON "AuditEntry" EXECUTE FUNCTION refuse_change();

ALTER TABLE "DecisionVersion" ADD CONSTRAINT "DecisionVersion_published_check"
  CHECK (("status" = 'published') = ("version" IS NOT NULL AND "publishedAt" IS NOT NULL));

-- One decision, and one value of each levy, on any day. A day is compared as the number YYYYMMDD.
CREATE FUNCTION days(first_day text, last_day text) RETURNS int4range LANGUAGE sql IMMUTABLE
  AS $$ SELECT int4range(replace(first_day, '-', '')::int, replace(last_day, '-', '')::int, '[]') $$;

ALTER TABLE "Publication" ADD CONSTRAINT "Publication_overlap"
  EXCLUDE USING gist ("operatorId" WITH =, days("from", "to") WITH &&) WHERE ("withdrawnAt" IS NULL)
  DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "Levy" ADD CONSTRAINT "Levy_overlap"
  EXCLUDE USING gist ("operatorId" WITH =, "kind" WITH =, days("from", "to") WITH &&);

ALTER TABLE "User" ADD CONSTRAINT "User_tenant_check" CHECK (
  ("role" = 'customer') = ("organisationId" IS NOT NULL) AND ("role" IN ('staff', 'support')) = ("operatorId" IS NOT NULL)
);

-- Search ignores case and accents. The trigger's arguments name the columns to search.
CREATE FUNCTION keep_search_text() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  fields jsonb := to_jsonb(NEW);
  joined text := (SELECT string_agg(fields ->> name, ' ' ORDER BY place) FROM unnest(TG_ARGV) WITH ORDINALITY AS c(name, place));
BEGIN
  NEW."searchText" := lower(regexp_replace(normalize(joined, NFD), '[\u0300-\u036f]', '', 'g'));
  RETURN NEW;
END $$;

CREATE TRIGGER search_text BEFORE INSERT OR UPDATE ON "Customer"
  FOR EACH ROW EXECUTE FUNCTION keep_search_text('name', 'ico');
CREATE TRIGGER search_text BEFORE INSERT OR UPDATE ON "NetworkPoint"
  FOR EACH ROW EXECUTE FUNCTION keep_search_text('name', 'eic', 'address');
