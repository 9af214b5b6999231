const PLUGIN_HOSTS: Readonly<Record<string, RegExp>> = {
  '@tool/plugin-vue-cli': /^(?:@vue\/|(?:@[\w.~-]+\/)?vue-)cli-plugin-[\w.~-]+$/,
}

/** The official plugins that run packages written for another tool. */
export const HOST_PLUGIN_IDS: readonly string[] = Object.keys(PLUGIN_HOSTS)

/** The plugin that hosts a package, if the package is named after another tool's scheme. */
export function hostOf(name: string): string | undefined {
  return Object.entries(PLUGIN_HOSTS).find(([, names]) => names.test(name))?.[0]
}
