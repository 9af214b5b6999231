import { useId } from 'react'
import type { Field, FieldValue, FieldValues } from '../../src/protocol/state.ts'

interface Props {
  field: Field
  value: FieldValue
  onChange: (value: FieldValue) => void
  /** Shows a list's choices at once, with their descriptions. */
  spread?: boolean
}

function Choices({ field, value, onChange }: Props) {
  const group = useId()
  const ticked = [value].flat() as string[]
  const toggle = (key: string): FieldValue => {
    if (field.type === 'list') return key
    return ticked.includes(key) ? ticked.filter((other) => other !== key) : [...ticked, key]
  }
  return (
    <div className="choices">
      {field.choices.map(({ key, label, description }) => (
        <label key={key} className="choice">
          <input
            type={field.type === 'list' ? 'radio' : 'checkbox'}
            name={group}
            checked={ticked.includes(key)}
            onChange={() => onChange(toggle(key))}
          />
          <span>{label}</span>
          {description && <small>{description}</small>}
        </label>
      ))}
    </div>
  )
}

export function FieldInput(props: Props) {
  const { field, value, onChange, spread } = props
  const { type, message, description, error } = field
  const id = useId()
  const shared = { id, 'aria-describedby': `${id}-notes`, 'aria-invalid': Boolean(error) }
  const notes = (
    <div id={`${id}-notes`} className="notes">
      {description && <small>{description}</small>}
      {error && (
        <small className="bad" role="alert">
          {error}
        </small>
      )}
    </div>
  )
  if (type === 'checkbox' || (type === 'list' && spread)) {
    return (
      <fieldset className="field">
        <legend>{message}</legend>
        <Choices {...props} />
        {notes}
      </fieldset>
    )
  }
  const change = ({ target }: { target: { value: string } }): void => onChange(target.value)
  return (
    <div className={type === 'confirm' ? 'field toggle' : 'field'}>
      <label htmlFor={id}>{message}</label>
      {type === 'confirm' ? (
        <input
          {...shared}
          type="checkbox"
          checked={value === true}
          onChange={() => onChange(!value)}
        />
      ) : type === 'list' ? (
        <select {...shared} value={value as string} onChange={change}>
          {field.choices.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...shared}
          type={type === 'password' ? 'password' : 'text'}
          autoComplete="off"
          spellCheck={false}
          value={value as string}
          onChange={change}
        />
      )}
      {notes}
    </div>
  )
}

/** The values of a form: the server's, under those that the user has typed since. */
export const valuesOf = (fields: Field[], typed?: FieldValues): FieldValues => ({
  ...Object.fromEntries(fields.map(({ name, value }) => [name, value])),
  ...typed,
})

export function Fields(props: {
  fields: Field[]
  values: FieldValues
  onChange: (values: FieldValues) => void
}) {
  const { fields, values, onChange } = props
  return (
    <div className="fields">
      {fields.map((field) => (
        <FieldInput
          key={field.name}
          field={field}
          value={values[field.name] ?? field.value}
          onChange={(value) => onChange({ ...values, [field.name]: value })}
        />
      ))}
    </div>
  )
}
