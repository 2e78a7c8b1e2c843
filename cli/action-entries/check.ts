import { openCheckout } from '../../repository/open-checkout.ts';
import { checkWholeSet } from '../check/whole-set.ts';
import { exitCodeOf } from '../outcome.ts';

const base = process.env.INPUT_BASE?.trim() || undefined;
process.exitCode = await exitCodeOf(() => checkWholeSet(openCheckout('.'), base));
