import { useLayoutEffect, useRef, type UIEvent } from 'react'

/** Props that keep an element scrolled to its end, unless the reader has scrolled up. */
export function useTail<T extends HTMLElement>(content: unknown) {
  const ref = useRef<T>(null)
  const isAtEnd = useRef(true)
  useLayoutEffect(() => {
    if (ref.current && isAtEnd.current) ref.current.scrollTop = ref.current.scrollHeight
  }, [content])
  function onScroll({ currentTarget: box }: UIEvent<T>): void {
    isAtEnd.current = box.scrollHeight - box.scrollTop - box.clientHeight < 24
  }
  return { ref, onScroll, tabIndex: 0 }
}
