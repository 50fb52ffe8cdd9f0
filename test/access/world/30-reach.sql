select app_private.write_record(test.id(handle), '{"pronouns": "they", "urgency": "later", "channels": ["email", "call"]}')
from unnest('{gia, hana, sol}'::text[]) handle;
