export const PINNED = {
  vite: '8.4.4',
  '@vitejs/plugin-react': '6.3.1',
  '@vitejs/plugin-vue': '6.1.1',
  '@rsbuild/core': '2.3.10',
  '@rsbuild/plugin-react': '2.1.1',
  '@rsbuild/plugin-vue': '1.2.9',
  '@vue/cli': '5.0.9',
  '@vue/cli-service': '5.0.9',
  '@vue/cli-plugin-babel': '5.0.9',
  'core-js': '3.51.0',
  'react-scripts': '5.0.1',
  react: '19.3.1',
  'react-dom': '19.3.1',
  vue: '3.5.47',
}

export const LIBRARIES = { react: ['react', 'react-dom'], vue: ['vue'] }

const BROWSERS = { chrome: 111, edge: 111, firefox: 114, safari: 16.4, ios: 16.4 }
export const BROWSERSLIST = Object.entries(BROWSERS).map(([name, from]) => `${name} >= ${from}`)

const page = (script = '') =>
  `<!doctype html>\n<html><head><meta charset="utf-8"><title>App</title></head><body><div id="app"></div>${script}</body></html>\n`

const ours = (name, features) => ({
  name,
  features,
  bin: '@tool/service/bin/tool-service.cjs',
  serve: (port) => ({ args: ['serve', '--port', port] }),
})

/**
 * Each tool with its defaults, but for what has to be equal: the browsers, and no source maps in
 * a build. Linting is off everywhere.
 */
export const CONTENDERS = {
  rspack: ours('tool, Rspack', ['rspack']),
  webpack: ours('tool, webpack', []),
  vite: {
    name: 'Vite',
    packages: (framework) => ['vite', `@vitejs/plugin-${framework}`],
    bin: 'vite/bin/vite.js',
    serve: (port) => ({ args: ['--port', port, '--host', '127.0.0.1'] }),
    files: (framework) => ({
      'index.html': page('<script type="module" src="/src/index.js"></script>'),
      'vite.config.mjs': `import framework from '@vitejs/plugin-${framework}'
export default {
  plugins: [framework()],
  build: { target: ${JSON.stringify(Object.entries(BROWSERS).map((pair) => pair.join('')))} },
}`,
    }),
  },
  rsbuild: {
    name: 'Rsbuild',
    packages: (framework) => ['@rsbuild/core', `@rsbuild/plugin-${framework}`],
    bin: '@rsbuild/core/bin/rsbuild.js',
    serve: (port) => ({ args: ['dev', '--port', port, '--host', '127.0.0.1'] }),
    files: (framework) => ({
      'rsbuild.config.mjs': `import { plugin${framework === 'vue' ? 'Vue' : 'React'} as framework } from '@rsbuild/plugin-${framework}'
export default { plugins: [framework()], html: { mountId: 'app' } }`,
    }),
  },
  'vue-cli': {
    name: 'Vue CLI',
    only: 'vue',
    packages: () => ['@vue/cli-service', '@vue/cli-plugin-babel', 'core-js'],
    bin: '@vue/cli-service/bin/vue-cli-service.js',
    serve: (port) => ({ args: ['serve', '--port', port, '--host', '127.0.0.1'] }),
    files: () => ({
      'public/index.html': page(),
      'babel.config.js': "module.exports = { presets: ['@vue/cli-plugin-babel/preset'] }",
      'vue.config.js': `module.exports = { productionSourceMap: false, pages: { index: 'src/index.js' } }`,
    }),
  },
  'react-scripts': {
    name: 'react-scripts',
    only: 'react',
    packages: () => ['react-scripts'],
    bin: 'react-scripts/bin/react-scripts.js',
    env: {
      GENERATE_SOURCEMAP: 'false',
      DISABLE_ESLINT_PLUGIN: 'true',
      BUILD_PATH: 'dist',
      BROWSER: 'none',
    },
    serve: (port) => ({ args: ['start'], env: { PORT: port, HOST: '127.0.0.1' } }),
    files: () => ({ 'public/index.html': page() }),
  },
}
