import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({ entry: ['src/*.ts'], deps: { neverBundle: [/^@tool\/(?!internal\b)/, 'vite'] } }),
  // One readable file that imports only Vite. Each run, and `tool eject`, copies it into the project.
  packageConfig({
    entry: { 'like-the-build': 'src/vite/like-the-build.ts' },
    outDir: 'dist/eject',
    fixedExtension: true,
    dts: false,
    deps: { neverBundle: ['vite'] },
  }),
]
