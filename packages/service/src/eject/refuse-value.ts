import { ToolError } from '@tool/shared-utils'
import { resolveChain, resolveRawConfig } from '../chain/resolve-config.ts'
import type { Owner, Registry } from '../plugins/registry.ts'
import type { Project } from '../project/project.ts'
import { toCode, type Writer } from './to-code.ts'
import { Unwritable } from './unwritable.ts'

/** Applies the config functions one more at a time, until the same value is in the way. */
function findAuthor({ registry }: Project, writer: Writer, fault: Unwritable): Owner | undefined {
  const fails = (make: () => unknown): boolean => {
    try {
      toCode(make(), writer)
      return false
    } catch (error) {
      return error instanceof Unwritable && error.message === fault.message
    }
  }
  const chainSteps = [...registry.optionSteps, ...registry.chainSteps]
  const steps = [...chainSteps, ...registry.rawSteps]
  for (const [task, { owner }] of registry.tasks) {
    for (let count = 0; count <= steps.length; count++) {
      const partial: Registry = {
        ...registry,
        optionSteps: [],
        chainSteps: chainSteps.slice(0, count),
        rawSteps: registry.rawSteps.slice(0, Math.max(0, count - chainSteps.length)),
      }
      if (fails(() => resolveRawConfig(partial, resolveChain(partial, task)))) {
        return steps[count - 1]?.owner ?? owner
      }
    }
  }
  return registry.devServerSetups.find(({ setup }) => fails(() => setup))?.owner
}

/** The error for a value that cannot be ejected, which names who put it there. */
export function refuseValue(project: Project, writer: Writer, fault: Unwritable): ToolError {
  const owner = findAuthor(project, writer, fault) ?? { configFile: project.configFile }
  const plugin = 'plugin' in owner ? owner.plugin : undefined
  const author = 'plugin' in owner ? owner.plugin : owner.configFile
  return new ToolError(
    `The config cannot be written as source: ${author} sets ${fault.keys.join('.')} to ${fault.message}.`,
    {
      code: 'CANNOT_EJECT',
      plugin,
      hint:
        `Nothing was changed. ${plugin ? 'Remove that plugin' : 'Take that setting out'}, eject, and add it to the ` +
        'new config by hand. What goes into the chain by module path, with plain options, can be ejected.',
    },
  )
}
