CREATE TABLE "installation" (
    "id" TEXT PRIMARY KEY
);
INSERT INTO "installation" VALUES (gen_random_uuid()::text);

CREATE TABLE "datasets" (
    "id" TEXT PRIMARY KEY,
    "position" SERIAL NOT NULL,
    "description" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "blobs" TEXT[],
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "datasets_position_key" ON "datasets" ("position");

CREATE TABLE "jobs" (
    "id" TEXT PRIMARY KEY,
    "position" SERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "model" TEXT NOT NULL,
    "datasets" TEXT[],
    "request" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "progress" TEXT NOT NULL,
    "error" TEXT,
    "result" TEXT,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "idempotency_key" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "finished_at" TIMESTAMPTZ(3)
);
CREATE UNIQUE INDEX "jobs_position_key" ON "jobs" ("position");
CREATE UNIQUE INDEX "jobs_idempotency_key_key" ON "jobs" ("idempotency_key");
CREATE INDEX "jobs_state_idx" ON "jobs" ("state");

CREATE TABLE "models" (
    "name" TEXT PRIMARY KEY,
    "last_version" INTEGER NOT NULL
);

CREATE TABLE "versions" (
    "model" TEXT NOT NULL REFERENCES "models" ("name") ON DELETE RESTRICT ON UPDATE CASCADE,
    "version" INTEGER NOT NULL,
    "artifact" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "job_id" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    PRIMARY KEY ("model", "version")
);
CREATE UNIQUE INDEX "versions_job_id_key" ON "versions" ("job_id");

CREATE TABLE "aliases" (
    "model" TEXT NOT NULL REFERENCES "models" ("name") ON DELETE RESTRICT ON UPDATE CASCADE,
    "alias" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "canary_version" INTEGER,
    "canary_share" DOUBLE PRECISION,
    "shadow_version" INTEGER,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,
    PRIMARY KEY ("model", "alias"),
    FOREIGN KEY ("model", "version") REFERENCES "versions" ("model", "version") ON DELETE RESTRICT ON UPDATE CASCADE
);

CREATE TABLE "alias_changes" (
    "position" SERIAL PRIMARY KEY,
    "model" TEXT NOT NULL REFERENCES "models" ("name") ON DELETE RESTRICT ON UPDATE CASCADE,
    "alias" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "canary_version" INTEGER,
    "canary_share" DOUBLE PRECISION,
    "shadow_version" INTEGER,
    "undone" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX "alias_changes_model_alias_idx" ON "alias_changes" ("model", "alias");

CREATE TABLE "evaluations" (
    "id" TEXT PRIMARY KEY,
    "position" SERIAL NOT NULL,
    "model" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "dataset" TEXT,
    "split" TEXT NOT NULL,
    "metrics" TEXT NOT NULL,
    "warnings" TEXT NOT NULL,
    "outcomes" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "evaluations_position_key" ON "evaluations" ("position");
CREATE INDEX "evaluations_model_version_idx" ON "evaluations" ("model", "version");

CREATE TABLE "api_keys" (
    "id" TEXT PRIMARY KEY,
    "position" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "scope" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "prefix" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "api_keys_position_key" ON "api_keys" ("position");
CREATE UNIQUE INDEX "api_keys_hash_key" ON "api_keys" ("hash");
