import type { RootOptions } from '@tool/generator-api'

const SCRIPTS: Record<string, string> = {
  serve: 'Starts the development server, with hot updates',
  build: 'Builds for production into `dist/`',
  lint: 'Checks the code',
  test: 'Runs the tests',
  'test:unit': 'Runs the unit tests',
  'test:e2e': 'Runs the tests in a browser',
}

/** The README of a new project. */
export function projectReadme(
  { projectName, packageManager }: RootOptions,
  scripts: readonly string[],
): string {
  const run = (script: string): string =>
    ['npm', 'bun'].includes(packageManager)
      ? `${packageManager} run ${script}`
      : `${packageManager} ${script}`
  const commands = Object.entries(SCRIPTS)
    .filter(([script]) => scripts.includes(script))
    .map(([script, purpose]) => `- \`${run(script)}\`: ${purpose}.`)
  return [
    `# ${projectName.replace(/[\\`*<[\]]/g, '\\$&')}`,
    '',
    `Install the dependencies with \`${packageManager} install\`. Then:`,
    '',
    ...commands,
    '',
    '## Changing the set-up',
    '',
    '- `tool add <plugin>` adds a feature, and `tool remove <plugin>` takes it out. Both keep your edits.',
    '- `--dry-run` shows a change first, and `tool undo` takes the last one back.',
    '- Build settings go into `tool.config.js`. `tool inspect` prints the resulting config.',
    '',
    'Commit the `.tool` folder. It records what each plugin wrote, which is how your edits are told apart.',
    '',
  ].join('\n')
}
