import { expect, it } from 'vitest';
import { apiReferenceText } from '../../scripts/apiReference';
import { apiSchemaText } from '../../scripts/apiSchema';

it('has the API reference and schema up to date (`npm run docs:api` rewrites them)', async () => {
  await expect(apiReferenceText()).toMatchFileSnapshot('../../docs/api-reference.md');
  await expect(apiSchemaText()).toMatchFileSnapshot('../../docs/api.schema.json');
});
