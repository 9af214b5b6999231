import type { Generator } from '@tool/generator-api'

/** Adds Vue, and an app to a project that has no entry yet. */
const generator: Generator<{ vueVersion?: string | number }> = (api, { vueVersion }) => {
  const { tree, entryFile } = api
  const ts = api.hasPlugin('typescript')
  let vue2 = String(vueVersion) === '2'
  api.extendPackage(({ dependencies, devDependencies }) => {
    const own = { ...devDependencies, ...dependencies }
    const vue = own.vue ?? (vue2 ? '^2.7.16' : '^3.5.0')
    const major = /^(?:npm:vue@)?[\s~^>=v]*(\d+)/.exec(vue)?.[1]
    if (major) vue2 = major === '2'
    return {
      dependencies: { vue },
      // Later versions of the checker do not know Vue 2.
      ...(vue2 && ts && { devDependencies: { 'vue-tsc': own['vue-tsc'] ?? '~3.0.8' } }),
    }
  })

  const entry = tree.read(entryFile)
  if (entry !== undefined && /['"]vue['"]/.test(entry)) return

  // The starter page needs the styles and the logo that come with a new project, unless it is bare.
  const starter = entry === undefined && tree.exists('src/assets/starter.css')
  const data = { starter, vue2, lang: ts ? ' lang="ts"' : '' }
  const components = starter ? ['components/WelcomePage.vue', 'components/ClickCounter.vue'] : []
  for (const file of ['App.vue', ...components]) {
    if (!tree.exists(`src/${file}`)) api.render({ [`src/${file}`]: `../template/${file}` }, data)
  }

  if (entry === undefined) api.render({ [entryFile]: '../template/main.js' }, data)
  else {
    const [name, call] = vue2
      ? ['Vue', "new Vue({ render: (h) => h(App) }).$mount('#app')"]
      : ['createApp', "createApp(App).mount('#app')"]
    const step = `import ${name} from 'vue' and App from './App.vue'`
    api.exitLog(`Kept ${entryFile}. To start Vue, ${step}, and call ${call}.`, 'warn')
  }
}

export default generator
