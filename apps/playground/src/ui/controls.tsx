import type { JSX } from 'preact'
import { useId } from 'preact/hooks'
import { Icon } from './icon'

interface ChoiceProps<Option extends string> {
  label: string
  options: readonly Option[]
  value: Option
  onChange(value: Option): void
}

/** A choice among a few options, all in view. */
export function Segments<Option extends string>({ label, options, value, onChange }: ChoiceProps<Option>): JSX.Element {
  const name = useId()
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {option}
        </label>
      ))}
    </div>
  )
}

interface SelectProps<Option extends string> extends ChoiceProps<Option> {
  /** What each option is called, if that is not its value. Such names need no label beside them. */
  names?: Record<Option, string>
}

/** A choice from a list. */
export function Select<Option extends string>(props: SelectProps<Option>): JSX.Element {
  const { label, options, names, value, onChange } = props
  const id = useId()
  return (
    <span class="select">
      {!names && <label for={id}>{label}</label>}
      <select
        id={id}
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value as Option)}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {names?.[option] ?? option}
          </option>
        ))}
      </select>
      <Icon name="chevron" />
    </span>
  )
}

interface SwitchesProps<Name extends string> {
  values: Record<Name, boolean>
  /** What each one does. One without a hint is not shown. */
  hints: Partial<Record<Name, string>>
  onChange(values: Record<Name, boolean>): void
}

/** A switch for each of some options, under the name that it has in code. */
export function Switches<Name extends string>({ values, hints, onChange }: SwitchesProps<Name>): JSX.Element {
  return (
    <>
      {(Object.keys(hints) as Name[]).map((name) => (
        <label key={name} class="switch" title={hints[name]}>
          <input
            type="checkbox"
            checked={values[name]}
            onChange={() => onChange({ ...values, [name]: !values[name] })}
          />
          {name}
        </label>
      ))}
    </>
  )
}
