import { carryOut } from '../change/carry-out.ts'
import { unchanged, type ChangeResult } from '../change/change-options.ts'
import { fitIntoFolder } from '../change/fit-into-folder.ts'
import { withProject } from '../change/with-project.ts'
import type { Context } from '../context.ts'
import { forgiveGuests } from '../plugins/forgive-guests.ts'
import { isAddable } from '../plugins/plugin-spec.ts'
import { withSupply } from '../plugins/with-supply.ts'
import { planProject, type NewProject } from './plan-project.ts'

/** Plans a project, fits it into its folder, and installs it. */
export function createProject(context: Context, project: NewProject): Promise<ChangeResult> {
  const { root, packages, command } = project
  return withSupply(context, root, packages, async (supply) => {
    // npm is asked while the plan is made. The others get new settings from that plan.
    const installs = project.install !== false && !project.dryRun && !project.latest
    const asking = installs && packages.manager === 'npm' && packages.policy().catch(() => {})
    const plan = await planProject(context, supply, project).finally(() => asking)
    const plugins = Object.keys(plan.ledger.plugins).filter(isAddable)
    return withProject(context, root, project, async (session) => {
      const changes = await fitIntoFolder(session, plan.changes, project)
      const forgiving = forgiveGuests(root, packages, plan, plugins)
      const change = { command, packages: forgiving, plugins, isNew: true, testedSet: supply }
      if (changes) return carryOut(session, { ...change, plan: { ...plan, changes } }, project)
      context.logger.info('Nothing was changed.')
      return { ...unchanged(root, project), plugins, cancelled: true }
    })
  })
}
