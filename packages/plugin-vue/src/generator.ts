import type { Generator } from '@tool/generator-api'

/** Adds Vue, and an app to a project that has no entry yet. */
const generator: Generator = (api) => {
  const { tree, entryFile } = api
  api.extendPackage(({ dependencies, devDependencies }) => ({
    dependencies: { vue: dependencies?.vue ?? devDependencies?.vue ?? '^3.5.0' },
  }))

  const entry = tree.read(entryFile)
  if (entry !== undefined && /['"]vue['"]/.test(entry)) return

  const ts = api.hasPlugin('typescript')
  // The starter page needs the styles and the logo that come with a new project, unless it is bare.
  const starter = entry === undefined && tree.exists('src/assets/starter.css')
  const data = { starter, lang: ts ? ' lang="ts"' : '' }
  const components = starter ? ['components/WelcomePage.vue', 'components/ClickCounter.vue'] : []
  for (const file of ['App.vue', ...components]) {
    if (!tree.exists(`src/${file}`)) api.render({ [`src/${file}`]: `../template/${file}` }, data)
  }

  if (entry === undefined) api.render({ [entryFile]: '../template/main.js' }, data)
  else {
    const step = "import createApp from 'vue' and App from './App.vue'"
    api.exitLog(
      `Kept ${entryFile}. To start Vue, ${step}, and call createApp(App).mount('#app').`,
      'warn',
    )
  }
}

export default generator
