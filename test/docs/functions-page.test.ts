import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { FUNCTIONS_PAGE, functionsPage } from './functions-page';

describe('docs/functions.md', () => {
  it('is what `npm run docs:functions` writes', () => {
    expect(readFileSync(FUNCTIONS_PAGE, 'utf8')).to.equal(functionsPage());
  });
});
