const lines = (items, line) => items.map(line).join('\n')

const styles = (id) => `.item-${id} {
  margin: ${id % 7}px;
  padding: ${id % 5}px ${id % 11}px;
  border-left: 2px solid hsl(${id % 360} 60% 50%);
}
.item-${id} > button:hover {
  color: hsl(${(id * 7) % 360} 70% 40%);
}
`

const react = {
  shell: (heads) => ({
    'index.js': `import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import App from './App.jsx'

createRoot(document.getElementById('app')).render(createElement(App))
`,
    'App.jsx': `import { lazy, Suspense } from 'react'

${lines(heads, (head, n) => `const Part${n} = lazy(() => import('./${head}.jsx'))`)}

export default function App() {
  return (
    <main>
${lines(heads, (_, n) => `      <Suspense><Part${n} /></Suspense>`)}
    </main>
  )
}
`,
  }),
  component: ({ file, id, children, text }) => ({
    [`${file}.jsx`]: `import { useState } from 'react'
${lines(children, (name) => `import ${name} from './${name}.jsx'`)}
import './Item${id}.css'

export default function Item${id}({ label = 'number ${id}' }) {
  const [count, setCount] = useState(0)
  return (
    <section className="item-${id}" title={label}>
      <button onClick={() => setCount(count + 1)}>${text} {label}: {count}</button>
${lines(children, (name) => `      <${name} />`)}
    </section>
  )
}
`,
    [`${file}.css`]: styles(id),
  }),
}

const vue = {
  shell: (heads) => ({
    'index.js': `import { createApp } from 'vue'
import App from './App.vue'

createApp(App).mount('#app')
`,
    'App.vue': `<script setup>
import { defineAsyncComponent } from 'vue'

${lines(heads, (head, n) => `const Part${n} = defineAsyncComponent(() => import('./${head}.vue'))`)}
</script>

<template>
  <main>
${lines(heads, (_, n) => `    <Part${n} />`)}
  </main>
</template>
`,
  }),
  component: ({ file, id, children, text }) => ({
    [`${file}.vue`]: `<script setup>
import { ref } from 'vue'
${lines(children, (name) => `import ${name} from './${name}.vue'`)}

defineProps({ label: { type: String, default: 'number ${id}' } })
const count = ref(0)
</script>

<template>
  <section class="item-${id}" :title="label">
    <button @click="count++">${text} {{ label }}: {{ count }}</button>
${lines(children, (name) => `    <${name} />`)}
  </section>
</template>

<style scoped>
${styles(id)}</style>
`,
  }),
}

/** The files of each framework's app. Every tool builds the same ones. */
export const SOURCES = { react, vue }
