-- A count of whole companies reads only this index.
CREATE INDEX "stored_record_type_scope_revision_idx" ON "stored_record"("type", "scope", "revision");

-- The past is listed and filtered in the same ways as the present.
CREATE INDEX "record_history_type_code_scope_idx" ON "record_history"("type", "code", "scope");
CREATE INDEX "record_history_fields_idx" ON "record_history" USING GIN ("fields" jsonb_path_ops);
