import type { OldProgram } from '@tool/compat/generator'

export const VUE_CLI_SERVICE: OldProgram = {
  bin: 'vue-cli-service',
  packages: ['@vue/cli-service'],
  // Plugins add commands of their own.
  commands: /^[a-z][\w:-]*$/i,
}
