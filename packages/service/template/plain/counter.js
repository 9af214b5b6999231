export function attachCounter(button<%- ts ? ': HTMLButtonElement' : '' %>) {
  let count = 0
  const render = () => {
    button.textContent = `Count is ${count}`
  }

  button.addEventListener('click', () => {
    count++
    render()
  })
  render()
}
