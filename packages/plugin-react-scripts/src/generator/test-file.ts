/** The files that Jest runs. */
export const TEST_FILE: RegExp = /((^|[\\/])__tests__[\\/].*|\.(spec|test))\.[jt]sx?$/
