import type { Preset } from './preset.ts'

const withTooling = (framework: string): Preset => ({
  plugins: {
    [framework]: {},
    '@tool/plugin-typescript': {},
    '@tool/plugin-eslint': {},
    '@tool/plugin-rspack': {},
  },
})

export const DEFAULT_PRESET: Preset = withTooling('@tool/plugin-vue')

export const BUILT_IN_PRESETS: Record<string, Preset> = {
  default: DEFAULT_PRESET,
  react: withTooling('@tool/plugin-react'),
}
