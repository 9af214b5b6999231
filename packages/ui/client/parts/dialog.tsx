import { useEffect, useId, useRef, type ReactNode } from 'react'

interface Props {
  title: string
  /** Escape was pressed. The dialog stays until it is no longer rendered. */
  onCancel: () => void
  wide?: boolean
  children: ReactNode
}

export function Dialog({ title, onCancel, wide, children }: Props) {
  const element = useRef<HTMLDialogElement>(null)
  const id = useId()
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null
    element.current?.showModal()
    return () => opener?.focus()
  }, [])
  return (
    <dialog
      ref={element}
      className={wide ? 'wide' : undefined}
      aria-labelledby={id}
      onCancel={(event) => (event.preventDefault(), onCancel())}
      // A browser closes it all the same on a second Escape.
      onClose={() => element.current?.showModal()}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  )
}
