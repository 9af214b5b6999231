import type { Adoption } from './open-adoption.ts'

const OLD_BIN =
  /(?:\.[\\/])?node_modules[\\/]@vue[\\/]cli-service[\\/]bin[\\/]vue-cli-service(?:\.js)?|(?<![\w-])vue-cli-service(?![\w-])/g
const NEW_BIN_FILE = 'node_modules/@tool/service/bin/tool-service.cjs'

/** Fields of package.json that hold command lines. */
const FIELDS = ['scripts', 'lint-staged', 'gitHooks', 'husky', 'simple-git-hooks']

const OTHER_FILES = [
  ...['lint-staged.config.js', '.lintstagedrc', '.lintstagedrc.js', '.lintstagedrc.json'],
  ...['.huskyrc', '.husky/pre-commit', '.husky/pre-push', 'Dockerfile', 'Makefile', 'Procfile'],
  ...['netlify.toml', 'vercel.json', '.travis.yml', '.gitlab-ci.yml', '.circleci/config.yml'],
]

function rewrite(value: unknown): unknown {
  if (typeof value === 'string') {
    return value.replace(OLD_BIN, (bin) => (bin.includes('@vue') ? NEW_BIN_FILE : 'tool-service'))
  }
  if (Array.isArray(value)) return value.map(rewrite)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, rewrite(item)]))
}

/** Puts the new bin wherever package.json runs the old one, and names other files that run it. */
export function rewriteScripts({ api, pkg, warn }: Adoption): void {
  for (const field of FIELDS) {
    const next = rewrite(pkg[field])
    if (JSON.stringify(next) === JSON.stringify(pkg[field])) continue
    api.extendPackage({ [field]: next }, { merge: false, forceOverwrite: true })
  }

  const { tree } = api
  const others = [...OTHER_FILES, ...['.github/workflows', 'scripts', 'build'].flatMap(tree.list)]
    .filter((file) => !/\.(png|ico|icns|jpe?g|map)$/.test(file) && tree.exists(file))
    .filter((file) => tree.read(file)?.includes('vue-cli-service'))
  for (const file of others) warn(`${file} runs vue-cli-service. Write tool-service there.`)
}
