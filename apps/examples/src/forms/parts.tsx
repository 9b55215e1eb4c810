import type { ComponentProps, ReactNode } from 'react'

type InputProps = ComponentProps<'input'> & { readonly label: string; readonly error: string | undefined }

/** An input with its label and its message. */
export function Input({ label, error, ...props }: InputProps): ReactNode {
  const messageId = `${props.name}-message`
  return (
    <p>
      <label>
        {label} <input {...props} aria-invalid={error !== undefined} aria-describedby={messageId} />
      </label>{' '}
      <strong id={messageId}>{error}</strong>
    </p>
  )
}

/** A button that does not submit its form. */
export function Button(props: ComponentProps<'button'>): ReactNode {
  return <button type="button" {...props} />
}
