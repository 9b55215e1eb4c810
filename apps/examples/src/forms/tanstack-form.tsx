import { revalidateLogic, useForm } from '@tanstack/react-form'
import type { ReactNode } from 'react'
import { type FormProps, Member, schema, type Values } from './member'
import { Button, Input } from './parts'

/** The member's form, on TanStack Form. */
export function TanStackForm({ initial, onSave }: FormProps): ReactNode {
  const form = useForm({
    defaultValues: initial,
    validationLogic: revalidateLogic(),
    // The schema has a check that waits, so it is an async validator.
    validators: { onDynamicAsync: schema },
    // TanStack Form hands over what was typed, not what its schema made of that.
    onSubmit: async ({ value }) => onSave(await Member.parseAsync(value, { source: 'form', byAlias: false })),
  })

  const input = (label: string, name: TextName, type = 'text'): ReactNode => (
    <form.Field name={name}>
      {({ state, handleChange }) => (
        <Input
          label={label}
          name={name}
          type={type}
          error={state.meta.errors[0]?.message}
          value={String(state.value ?? '')}
          onChange={({ target }) => handleChange(target.value)}
        />
      )}
    </form.Field>
  )
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault()
        void form.handleSubmit()
      }}
    >
      {input('Name', 'fullName')}
      {input('Email', 'email', 'email')}
      {input('City', 'address.city')}
      {input('Postcode', 'address.zipCode')}
      <form.Field name="links" mode="array">
        {(links) => (
          <>
            {links.state.value.map((_, index) => (
              <fieldset key={index}>
                {input(`Label ${index + 1}`, `links[${index}].label`)}
                {input(`Link ${index + 1}`, `links[${index}].url`, 'url')}
                <Button onClick={() => links.removeValue(index)}>Remove link {index + 1}</Button>
              </fieldset>
            ))}
            <Button onClick={() => links.pushValue({ label: '', url: '' })}>Add a link</Button>{' '}
            <strong id="links-message">{links.state.meta.errors[0]?.message}</strong>
          </>
        )}
      </form.Field>
      {input('First day', 'joinsOn', 'date')}
      {input('Last day', 'leavesOn', 'date')}
      <form.Field name="wantsNews">
        {({ name, state, handleChange }) => (
          <Input
            label="Newsletter"
            name={name}
            type="checkbox"
            error={state.meta.errors[0]?.message}
            checked={state.value}
            onChange={({ target }) => handleChange(target.checked)}
          />
        )}
      </form.Field>
      <form.Field name="photo">
        {({ name, state, handleChange }) => (
          <Input
            label="Photo"
            name={name}
            type="file"
            error={state.meta.errors[0]?.message}
            onChange={({ target }) => handleChange(target.files?.[0])}
          />
        )}
      </form.Field>
      <button type="submit">Save</button>
    </form>
  )
}

type TextName =
  | 'fullName'
  | 'email'
  | 'joinsOn'
  | 'leavesOn'
  | `address.${keyof Values['address']}`
  | `links[${number}].${keyof Values['links'][number]}`
