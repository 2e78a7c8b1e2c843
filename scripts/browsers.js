/** The oldest browsers that the site supports. The build, lint and the tests all read this. */
export const BROWSERS = { safari: '16.4', chrome: '111', firefox: '121' };

export const BROWSER_TARGET = Object.entries(BROWSERS).map(([name, version]) => name + version);
