import { writeFileSync } from 'node:fs';
import { apiReferenceText } from './apiReference';
import { apiSchemaText } from './apiSchema';

writeFileSync(new URL('../docs/api-reference.md', import.meta.url), apiReferenceText());
writeFileSync(new URL('../docs/api.schema.json', import.meta.url), apiSchemaText());
