/** Everything that a team picks at creation. `false` leaves a feature out. */
export const FACTORS = {
  framework: ['vue', 'vue2', 'react'],
  typescript: [false, true],
  engine: ['rspack', 'webpack'],
  manager: ['npm', 'pnpm', 'Yarn 1', 'Yarn 4', 'Bun'],
  router: [false, 'history', 'hash'],
  store: [false, 'usual', 'vuex'],
  css: [false, 'sass', 'less', 'stylus', 'tailwind'],
  eslint: [false, 'recommended', 'standard', 'prettier'],
  babel: [false, true],
  pwa: [false, true],
  vitest: [false, true],
  playwright: [false, true],
}

export const isValid = ({ framework, store }) => !(framework === 'react' && store === 'vuex')

export function toPreset(row) {
  const isReact = row.framework === 'react'
  const plugins = {
    vue: !isReact && { vueVersion: row.framework === 'vue2' ? '2' : '3' },
    react: isReact && {},
    typescript: row.typescript && {},
    rspack: row.engine === 'rspack' && {},
    router: row.router && { history: row.router === 'history' },
    store: row.store && (row.store === 'vuex' ? { library: 'vuex' } : {}),
    css: row.css && { preprocessor: row.css },
    eslint: row.eslint && { config: row.eslint, lintOn: ['save', 'commit'] },
    ...Object.fromEntries(
      ['babel', 'pwa', 'vitest', 'playwright'].map((name) => [name, row[name] && {}]),
    ),
  }
  const chosen = Object.entries(plugins).filter(([, answers]) => answers)
  return {
    plugins: Object.fromEntries(chosen.map(([name, answers]) => [`@tool/plugin-${name}`, answers])),
  }
}

export const nameOf = (row) =>
  Object.entries(row)
    .filter(([, value]) => value)
    .map(([name, value]) =>
      value === true
        ? name
        : /^(framework|engine|manager)$/.test(name)
          ? value
          : `${name}:${value}`,
    )
    .join(', ')
