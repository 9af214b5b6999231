import { useState } from 'react'

export default function ClickCounter() {
  const [count, setCount] = useState(0)

  return (
    <button className="counter" type="button" onClick={() => setCount(count + 1)}>
      Count is {count}
    </button>
  )
}
