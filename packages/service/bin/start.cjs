'use strict'

const USAGE = `Usage: tool-service <command> [options]

Commands:
  serve    Start the dev server (alias: start)
  build    Build for production
  inspect  Print the resolved config
  help     List every command, those of this project's plugins too

Run "tool-service <command> --help" for a command's options.`

const argv = process.argv.slice(2)
const isOnly = (...flags) => argv.length === 1 && flags.includes(argv[0])

// VS Code starts programs on "c:", while tools such as Vite ask Windows and get "C:". Node would
// load each module under both names.
const withCapitalDrive = (file) => file.replace(/^[a-z]:/, (drive) => drive.toUpperCase())

if (isOnly('--help', '-h')) {
  console.log(USAGE)
} else if (isOnly('--version', '-v')) {
  console.log(require('../package.json').version)
} else {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error) => {
    if (error.code !== 'EPIPE') throw error
  })
  require('node:module').enableCompileCache?.()
  if (process.platform === 'win32') process.chdir(withCapitalDrive(process.cwd()))
  const entry = require('node:url').pathToFileURL(withCapitalDrive(`${__dirname}/../dist/main.js`))
  import(entry.href).then(async ({ main, reportStall, reportUncaught }) => {
    process.on('uncaughtException', (error) => {
      // A plugin with a listener of its own has chosen to carry on.
      if (process.listenerCount('uncaughtException') === 1)
        process.exit(reportUncaught(error, argv))
    })
    const onStall = () => (process.exitCode = reportStall(argv))
    process.once('beforeExit', onStall)
    const exitCode = await main(argv)
    process.off('beforeExit', onStall)
    if (exitCode !== 0) process.exitCode = exitCode
  })
}
