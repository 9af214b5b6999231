import fs from 'node:fs'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'

/**
 * Are The Types Wrong's "esm-only" profile, as every supported Node can `require` an ES module. It is
 * stricter in one way: a main entry has types under `node10` too, which adopted projects still use.
 */
function matters({ kind, resolutionKind, entrypoint }) {
  return resolutionKind === 'node10' ? entrypoint === '.' : kind !== 'CJSResolvesToESM'
}

/** What publint and Are The Types Wrong find in a tarball, suggestions included. */
export async function checkTarball(file) {
  const bytes = new Uint8Array(fs.readFileSync(file))
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer } })
  const { types, problems = [] } = await checkPackage(createPackageFromTarballData(bytes))
  return [
    ...messages.map((message) => formatMessage(message, pkg, { color: false })),
    ...(pkg.exports && !types ? ['It has no types.'] : []),
    ...problems.filter(matters).map((problem) => JSON.stringify(problem)),
  ]
}
