import type { Prompt } from '@tool/generator-api'
import type { UiPlugin } from '@tool/ui'

const KEYS: Record<string, string> = {
  name: 'pwa.name',
  themeColor: 'pwa.themeColor',
  backgroundColor: 'pwa.backgroundColor',
  description: 'pwa.manifest.description',
  display: 'pwa.manifest.display',
  skipWaiting: 'pwa.workbox.skipWaiting',
}

const isColour = (value: unknown): true | string =>
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+(\(.*\))?)?$/i.test(value as string) ||
  'Write a CSS colour, such as #0a7d55.'

const PROMPTS: Prompt[] = [
  { name: 'name', message: 'App name', description: "Blank: the package's name." },
  { name: 'description', message: 'Description', description: 'Shown when the app is installed.' },
  {
    name: 'themeColor',
    message: 'Theme colour',
    description: "The colour of the browser's bars.",
    validate: isColour,
  },
  {
    name: 'backgroundColor',
    message: 'Background colour',
    description: 'The colour of the splash screen.',
    validate: isColour,
  },
  {
    name: 'display',
    type: 'list',
    message: 'Window',
    choices: [
      { name: 'The default', value: undefined },
      ...['standalone', 'fullscreen', 'minimal-ui', 'browser'],
    ],
  },
  {
    name: 'skipWaiting',
    type: 'confirm',
    message: 'A new version takes over at once',
    description: 'Open pages may then miss their lazy files.',
  },
]

const valueAt = (data: unknown, key = ''): unknown =>
  key.split('.').reduce((inner, part) => (inner as Record<string, unknown> | null)?.[part], data)

const ui: UiPlugin = ({ describeConfig }) =>
  describeConfig({
    id: 'pwa',
    title: 'PWA',
    description: 'How the installed app looks, and how it updates.',
    onRead: ({ data }) =>
      PROMPTS.map((prompt) => ({
        ...prompt,
        default: valueAt(data.tool, KEYS[prompt.name]) as Prompt['default'],
      })),
    onWrite({ answers, set }) {
      for (const [name, key] of Object.entries(KEYS)) {
        if (name in answers) set('tool', key, answers[name] || undefined)
      }
    },
  })

export default ui
