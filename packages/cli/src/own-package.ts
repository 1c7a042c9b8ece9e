/** The folder of treemark's package.json. The build puts this code in dist. */
export const PACKAGE_URL = new URL('../', import.meta.url)
