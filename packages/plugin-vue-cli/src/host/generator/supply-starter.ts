import type { Tree } from '@tool/generator-api'

const BLANK_PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII='

const GREETING = `<template>
  <h1>{{ msg }}</h1>
</template>

<script>
export default { props: { msg: String } }
</script>
`

/** Templates refer to two files of Vue CLI's starter. A project without them gets small ones. */
export function addStarterFiles(tree: Tree, template: string): void {
  const addIfUsed = (file: string, reference: RegExp, content: string | Buffer): void => {
    if (reference.test(template) && !tree.exists(file)) tree.write(file, content)
  }
  addIfUsed('src/components/HelloWorld.vue', /[.@]\/components\/HelloWorld(\.vue)?['"]/, GREETING)
  addIfUsed('src/assets/logo.png', /[.@]\/assets\/logo\.png['"]/, Buffer.from(BLANK_PNG, 'base64'))
}
