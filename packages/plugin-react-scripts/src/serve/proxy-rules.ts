import { proxyPattern } from '@tool/compat'
import type { ProxyRule } from '@tool/service'
import { isRecord, ToolError } from '@tool/shared-utils'

const DEFAULTS = { secure: false, xfwd: true }

const badProxy = (reason: string): ToolError =>
  new ToolError(`"proxy" in package.json ${reason}.`, {
    code: 'BAD_CONFIG',
    file: 'package.json',
    hint: 'For example: "proxy": "http://localhost:4000"',
  })

/** The form of react-scripts 1, where each key is a regular expression. */
function ruleForKey(key: string, rule: unknown): ProxyRule {
  if (!isRecord(rule) || !rule.target) throw badProxy(`has no "target" for "${key}"`)
  return { ...DEFAULTS, changeOrigin: false, ...rule, context: proxyPattern(key) }
}

/** The `proxy` of package.json. The dev server offers it only what is not one of the app's files. */
export function proxyRules(proxy: unknown, ownSockets: string[]): ProxyRule[] | undefined {
  if (!proxy) return undefined
  if (isRecord(proxy)) return Object.entries(proxy).map(([key, rule]) => ruleForKey(key, rule))
  if (typeof proxy !== 'string' || !/^https?:\/\//.test(proxy)) {
    throw badProxy('must be a URL that starts with http:// or https://')
  }
  const context: ProxyRule['context'] = (path, { method, headers }) =>
    headers.upgrade
      ? !ownSockets.includes(path)
      : method !== 'GET' || !headers.accept?.includes('text/html')
  return [{ ...DEFAULTS, target: proxy, context }]
}
