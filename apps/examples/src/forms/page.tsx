import { toJson } from 'modelcast'
import { type ReactNode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { HookForm } from './hook-form'
import { BLANK, type Member, valuesOf } from './member'
import { Button } from './parts'
import { TanStackForm } from './tanstack-form'

const Form = location.search === '?tanstack' ? TanStackForm : HookForm

/** Signs a member up, shows what would be sent, and then edits that member with the same form. */
function Page(): ReactNode {
  const [member, setMember] = useState<Member>()
  const [isEditing, setEditing] = useState(true)

  function save(saved: Member): void {
    setMember(saved)
    setEditing(false)
  }
  if (isEditing || !member) return <Form initial={member ? valuesOf(member) : BLANK} onSave={save} />
  return (
    <>
      <pre>{toJson(member, { indent: 2 })}</pre>
      <output>{member.photo?.name ?? 'No photo'}</output> <Button onClick={() => setEditing(true)}>Edit</Button>
    </>
  )
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<Page />)
