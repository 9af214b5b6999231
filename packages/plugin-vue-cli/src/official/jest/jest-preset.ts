/** The part of `require` that is used. */
interface Require {
  (id: string): unknown
  resolve(id: string): string
}

const STUBBED =
  'css|styl|less|sass|scss|jpe?g|png|svg|gif|eot|otf|webp|ttf|woff2?|mp4|webm|wav|mp3|m4a|aac|oga|avif'

/** The settings of one of Vue CLI's Jest presets. `require` finds the project's packages. */
export default function jestPreset(name: string, require: Require): object {
  const majorOf = (id: string): number =>
    parseInt((require(`${id}/package.json`) as { version: string }).version)
  const jest = majorOf('jest')
  const find = (...ids: string[]): string | undefined =>
    ids.find((id) => {
      try {
        return require.resolve(id)
      } catch {
        return false
      }
    })

  const scoped = `@vue/vue${majorOf('vue')}-jest`
  const vueJest = (jest < 27 ? find('vue-jest', scoped) : find(scoped, 'vue-jest')) ?? scoped
  const hasTypeScript = name.startsWith('typescript')
  const scripts = name === 'no-babel' ? require.resolve('./transformer.js') : 'babel-jest'
  const url = 'http://localhost/'
  return {
    testEnvironment: (jest < 25 && find('jest-environment-jsdom-fifteen')) || 'jsdom',
    ...(jest < 28 ? { testURL: url } : { testEnvironmentOptions: { url } }),
    testMatch: ['**/tests/unit/**/*.spec.[jt]s?(x)', '**/__tests__/*.[jt]s?(x)'],
    moduleFileExtensions: ['js', 'jsx', 'json', 'vue', ...(hasTypeScript ? ['ts', 'tsx'] : [])],
    moduleNameMapper: { '^@/(.*)$': '<rootDir>/src/$1' },
    snapshotSerializers: ['jest-serializer-vue'],
    transform: {
      '^.+\\.vue$': vueJest,
      [`.+\\.(${STUBBED})$`]: 'jest-transform-stub',
      '^.+\\.jsx?$': scripts,
      ...(hasTypeScript && { '^.+\\.tsx?$': 'ts-jest' }),
    },
    ...(name === 'no-babel' && { globals: { 'vue-jest': { transform: { '^jsx?$': scripts } } } }),
    ...(name === 'typescript-and-babel' && { globals: { 'ts-jest': { babelConfig: true } } }),
  }
}
