import { expectChainToHold } from '../support/chain.js';
import { realDocuments } from '../support/documents.js';

describe('the four transforms on real documents', () => {
  for (const { name, document } of realDocuments()) it(name, () => expectChainToHold(document));
});
