import { Page } from '../../parts/page.tsx'
import { Loading } from '../../parts/states.tsx'
import { linkTo } from '../../routing/route.ts'
import { useServer } from '../../server/connection.ts'
import { ConfigForm } from './config-form.tsx'
import { ResolvedConfig } from './resolved-config.tsx'

const RESOLVED = {
  id: 'tool:resolved',
  title: 'Resolved config',
  description: 'What the bundler gets, and why',
}

export function ConfigurationView({ item }: { item?: string }) {
  const described = useServer().extensions?.configs
  const configs = [...(described ?? []), RESOLVED]
  const config = configs.find(({ id }) => id === item) ?? configs[0] ?? RESOLVED
  return (
    <Page title="Configuration">
      {!described ? (
        <Loading what="Loading the plugins" />
      ) : (
        <div className="split">
          <nav aria-label="Configs">
            {configs.map(({ id, title, description }) => (
              <a
                key={id}
                href={linkTo('configuration', id)}
                aria-current={id === config.id ? 'page' : undefined}
              >
                <strong>{title}</strong>
                <small className="clip">{description}</small>
              </a>
            ))}
          </nav>
          {config === RESOLVED ? <ResolvedConfig /> : <ConfigForm key={config.id} {...config} />}
        </div>
      )}
    </Page>
  )
}
