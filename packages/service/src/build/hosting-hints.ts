import colors from 'picocolors'
import type { ResolvedTask } from '../types/chain.ts'

function whereToHost(publicPath: string): string {
  if (publicPath === 'auto' || publicPath.startsWith('.')) {
    return 'Its addresses are relative, so it works from any folder of a static host.'
  }
  if (/^(\w+:)?\/\//.test(publicPath)) {
    return `The page loads its files from ${publicPath}, so upload them there.`
  }
  const place = publicPath === '/' ? 'the root of a domain' : publicPath
  return `Host it at ${place}. For another address, set "publicPath" in the config.`
}

/** What to know before deploying. There is nothing to say of a build without a page. */
export function hostingHints(tasks: ResolvedTask[], files: string[]): string[] {
  const publicPath = tasks[0]?.config.output?.publicPath ?? 'auto'
  if (typeof publicPath !== 'string' || !files.some((file) => file.endsWith('.html'))) return []
  return [
    whereToHost(publicPath),
    'If the app routes by path, have the host answer unknown paths with index.html.',
  ].map((hint) => colors.dim(`     ${hint}`))
}
