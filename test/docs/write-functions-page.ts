// `npm run docs:functions`
import { writeFileSync } from 'node:fs';
import { FUNCTIONS_PAGE, functionsPage } from './functions-page';

writeFileSync(FUNCTIONS_PAGE, functionsPage());
