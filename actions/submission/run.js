import { runFromSource } from '../../scripts/run-from-source.js';

runFromSource('submission');
