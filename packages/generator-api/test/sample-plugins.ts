const lines = (name, count) =>
  Array.from({ length: count }, (_, n) => `const ${name}${n} = ${n}\n`).join('')

const feature = (name) => (api) => {
  api.extendPackage({
    scripts: { [name]: name },
    dependencies: { [name]: '^1.0.0', shared: `^1.${name.length}.0` },
  })
  api.tree.write(`src/${name}/index.${api.hasPlugin('types') ? 'ts' : 'js'}`, lines(name, 5))
  api.injectImports(api.entryFile, `import ${name} from './${name}'`)
  api.injectAppUse(api.entryFile, name)
}

/** Between them, these use every way that a generator has of changing a project. */
export const samplePlugins = (version = 1) => ({
  '@tool/service'(api) {
    const entry = `src/main.${api.hasPlugin('types') ? 'ts' : 'js'}`
    api.extendPackage({ name: 'app', scripts: { build: 'build' }, browserslist: ['defaults'] })
    api.tree.write(
      entry,
      "import App from './App'\n\nconst app = createApp(App)\n\napp.mount('#app')\n",
    )
    api.tree.write('src/App.js', lines('app', 8).replace('app6 = 6', `app6 = ${version}`))
    api.tree.write('.gitignore', 'dist\n')
    api.tree.write('doomed.txt', 'doomed\n')
  },
  'tool-plugin-router': feature('router'),
  'tool-plugin-store': Object.assign(feature('store'), { before: ['router'] }),
  'tool-plugin-types': (api) => api.tree.write('tsconfig.json', '{\n  "strict": true\n}\n'),
  'tool-plugin-theme': (api) =>
    api.tree.write('src/App.js', lines('app', 8).replace('app1 = 1', 'theme = 1')),
  'tool-plugin-config'(api) {
    api.extendPackage({ browserslist: ['not dead'], tool: { alias: { a: 'b' } } })
    api.tree.write('.gitignore', `${api.tree.read('.gitignore') ?? ''}coverage\n`)
  },
  'tool-plugin-more-config': (api) =>
    api.extendPackage({ tool: { alias: { c: 'd' }, list: [version] } }),
  'tool-plugin-mover'(api) {
    if (api.tree.exists('doomed.txt')) api.tree.rename('doomed.txt', 'moved/saved.txt')
  },
  'tool-plugin-banner': (api) =>
    api.postProcessFiles((files) => {
      if (files['src/App.js']) files['src/App.js'] = `// banner\n${files['src/App.js']}`
    }),
})

/** Makes one edit as a user would, and returns a text that must survive it, if there is one. */
export function editAtRandom(project, random, mark) {
  const [file, text] = random.pick(Object.entries(project.sources()))
  const eol = text.includes('\r\n') ? '\r\n' : '\n'
  const kind = random.int(10)
  if (kind === 0) return void project.write(file, text.replace(/\r?\n/g, '\r\n'))
  if (file.endsWith('.json')) {
    const value = JSON.parse(text)
    const holder = random.pick([value, value.scripts ?? value, value.dependencies ?? value])
    holder[mark] = '1.0.0'
    project.write(
      file,
      `${JSON.stringify(value, null, random.pick([2, 2, '\t']))}\n`.replaceAll('\n', eol),
    )
    return mark
  }
  const all = text.split(eol)
  const at = random.int(all.length)
  if (kind < 4 && all[at] !== '') all[at] += ` // ${mark}`
  else all.splice(at, 0, `// ${mark}`)
  project.write(file, all.join(eol))
  return mark
}
