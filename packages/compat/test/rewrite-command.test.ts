import { describe, expect, test } from 'vitest'
import { BUILD_SCRIPTS } from '../../plugin-build-scripts/src/generator/old-program.ts'
import { REACT_SCRIPTS } from '../../plugin-react-scripts/src/generator/old-program.ts'
import { VUE_CLI_SERVICE } from '../../plugin-vue-cli/src/generator/old-program.ts'
import { seeded, seeds } from '../../shared-utils/test/random.ts'
import { rewriteCommand, SERVICE_FILE as FILE } from '../src/generator/rewrite-scripts.ts'

const PROGRAMS = [VUE_CLI_SERVICE, REACT_SCRIPTS, BUILD_SCRIPTS]
const rewrite = (line: string) => PROGRAMS.reduce(rewriteCommand, line)

test.each([
  ['vue-cli-service', 'tool-service'],
  ['nyc vue-cli-service test:unit', 'nyc tool-service test:unit'],
  ['npx @vue/cli-service build', 'npx tool-service build'],
  ['node ../node_modules/@vue/cli-service/bin/vue-cli-service.js i18n', `node ../${FILE} i18n`],
  [String.raw`node node_modules\@vue\cli-service\bin\vue-cli-service build`, `node ${FILE} build`],
  ['react-scripts --openssl-legacy-provider build', 'tool-service build'],
  ['react-scripts start --openssl-legacy-provider', 'tool-service serve'],
  ['react-scripts --inspect-brk test -i', 'tool-service test --inspect-brk -i'],
  ['npx react-scripts -r ./a.js build', `node -r ./a.js ${FILE} build`],
  [
    'node node_modules/.bin/react-scripts --max_old_space_size=9 build',
    'node --max_old_space_size=9 node_modules/.bin/tool-service build',
  ],
  ['node node_modules/react-scripts/scripts/start.js', `node ${FILE} serve`],
  ['build-scripts start -p 4000 -h=a.test', 'tool-service serve --port 4000 --host=a.test'],
  ['build-scripts start --mode local', 'tool-service serve --build-mode local'],
  ['build-scripts build --mode="local" -p', 'tool-service build --build-mode="local" -p'],
  ['build-scripts build --mode local-eu', 'tool-service build --mode local-eu'],
  [String.raw`sh -c "all \"build-scripts start\""`, String.raw`sh -c "all \"tool-service serve\""`],
])('%s', (line, expected) => expect(rewrite(line)).toBe(expected))

test.each([
  'npm run vue-cli-service -- build',
  'yarn vue-cli-service:build',
  'node scripts/vue-cli-service.js build',
  'patch-package react-scripts',
  'react-scripts eject',
  'eslint build-scripts test',
  'node build-scripts/start.js',
])('%s stays', (line) => expect(rewrite(line)).toBe(line))

const LEADS = [
  ...['', 'npx ', 'yarn ', 'npm exec -- ', 'A=1 B="x && y" ', 'cross-env  A="b c" '],
  ...['dotenv -e .env.ci -- ', 'set A=1&&', 'set "A=b c" && ', 'A=$(git describe) '],
]
const PLACES = ['', './node_modules/.bin/', 'node_modules\\.bin\\']
const FLAGS = ['', ' --mode staging', '  --dest "my 项目 [1]"', " --x='a;b'", ' > log 2>&1']
const JOINS = [' && ', '&&', ' || ', '; ', ' | ', ' & ', '\n']

describe.each(PROGRAMS)('seeded lines with $bin', (program) => {
  const { bin } = program
  const others = [
    ...['tsc -p .', 'rimraf dist\\old', `my-${bin} build`, `${bin}-x build`, `npm run ${bin}`],
    ...[`echo ${bin} build`, `echo "a && ${bin} build"`, `git commit -m '${bin} build'`],
  ]

  test('each call is rewritten, and every other byte stays', () => {
    for (const seed of seeds(300)) {
      const { pick } = seeded(seed)
      const commands = Array.from({ length: pick([1, 2, 3, 5]) }, (): string[] => {
        if (pick([true, false])) return Array(2).fill(pick(others))
        const command = pick(['build', 'test', program === VUE_CLI_SERVICE ? 'serve' : 'start'])
        const [lead, place, flags, gap] = [LEADS, PLACES, FLAGS, [' ', '\t ']].map(pick)
        const quote = pick(['', '', '"', "'"].filter((x) => !x || !(lead + flags).includes(x)))
        const wrap = (call: string) =>
          `${quote && 'concurrently '}${quote}${lead}${place}${call}${flags}${quote}`
        return [bin + gap + command, `tool-service${gap}${command.replace('start', 'serve')}`].map(
          wrap,
        )
      })
      const joins = commands.map((_, index) => (index === 0 ? '' : pick(JOINS)))
      const [line, expected] = [0, 1].map((side) =>
        commands.map((pair, index) => joins[index] + pair[side]).join(''),
      )
      expect(rewriteCommand(line, program), line).toBe(expected)
      expect(rewriteCommand(expected, program), line).toBe(expected)
    }
  })

  test('any text is rewritten once at most, and not at all without the bin', () => {
    const bits = [...' \t\n\r"\'`\\&|;()=$-é', ' ', ' ', 'echo', 'node', 'npx', ' build', ' start']
    for (const seed of seeds(500)) {
      const { pick } = seeded(seed)
      const parts = Array.from({ length: 14 }, () => pick([...bits, bin, bin, `${bin} build `]))
      const once = rewriteCommand(parts.join(''), program)
      expect(rewriteCommand(once, program), parts.join('')).toBe(once)
      const without = parts.join('').replaceAll(bin, 'other')
      expect(rewriteCommand(without, program)).toBe(without)
    }
  })
})
