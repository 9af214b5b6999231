import { useEffect, type ReactNode } from 'react'

export function Page(props: { title: string; actions?: ReactNode; children: ReactNode }) {
  useEffect(() => void (document.title = `${props.title} · tool`), [props.title])
  return (
    <>
      <header className="page-head">
        <h1>{props.title}</h1>
        <div className="row">{props.actions}</div>
      </header>
      {props.children}
    </>
  )
}

export function Card(props: {
  title: ReactNode
  actions?: ReactNode
  className?: string
  children: ReactNode
}) {
  return (
    <section className={`card ${props.className ?? ''}`}>
      <header>
        <h2>{props.title}</h2>
        <div className="row">{props.actions}</div>
      </header>
      {props.children}
    </section>
  )
}
