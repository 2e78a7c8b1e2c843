/** @file What browser tests run in their own process, to inject faults and act as other people. */
export { startDemo } from '../../../cli/demo/start-demo.ts';
export { readClient } from '../../../cli/site/client-files.ts';
export { Loop, runInProcess, startLoop } from '../../actions/harness.ts';
