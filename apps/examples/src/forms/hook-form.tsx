import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import type { ReactNode } from 'react'
import { type FieldPath, useFieldArray, useForm } from 'react-hook-form'
import { type FormProps, schema, type Values } from './member'
import { Button, Input } from './parts'

/** The member's form, on react-hook-form. */
export function HookForm({ initial, onSave }: FormProps): ReactNode {
  const form = useForm({ resolver: standardSchemaResolver(schema), defaultValues: initial })
  const links = useFieldArray({ control: form.control, name: 'links' })
  const { errors } = form.formState

  const input = (label: string, name: FieldPath<Values>, type = 'text'): ReactNode => (
    <Input
      label={label}
      type={type}
      error={form.getFieldState(name, form.formState).error?.message}
      {...form.register(name)}
    />
  )
  return (
    <form noValidate onSubmit={form.handleSubmit(onSave)}>
      {input('Name', 'fullName')}
      {input('Email', 'email', 'email')}
      {input('City', 'address.city')}
      {input('Postcode', 'address.zipCode')}
      {links.fields.map(({ id }, index) => (
        <fieldset key={id}>
          {input(`Label ${index + 1}`, `links.${index}.label`)}
          {input(`Link ${index + 1}`, `links.${index}.url`, 'url')}
          <Button onClick={() => links.remove(index)}>Remove link {index + 1}</Button>
        </fieldset>
      ))}
      <Button onClick={() => links.append({ label: '', url: '' })}>Add a link</Button>{' '}
      <strong id="links-message">{errors.links?.root?.message ?? errors.links?.message}</strong>
      {input('First day', 'joinsOn', 'date')}
      {input('Last day', 'leavesOn', 'date')}
      {input('Newsletter', 'wantsNews', 'checkbox')}
      {input('Photo', 'photo', 'file')}
      <button type="submit">Save</button>
    </form>
  )
}
