import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { useFieldArray, useForm } from 'react-hook-form'
import { type Client, schemasOf } from './shop/index'

export function OrderForm({ client }: { client: Client }) {
  const line = { item: '', price: 0 }
  const { control, formState, handleSubmit, register } = useForm({
    resolver: standardSchemaResolver(schemasOf(client.orders.POST).body),
    defaultValues: { customer: { email: '' }, lines: [line, line] },
  })
  const { fields } = useFieldArray({ control, name: 'lines' })
  const { errors } = formState

  // @ts-expect-error The form has its type from the schema, and a request has no `id`.
  errors.id

  return (
    <form onSubmit={handleSubmit((body) => client.orders.POST({ body }))}>
      <input id="email" {...register('customer.email')} />
      <output htmlFor="email">{errors.customer?.email?.message}</output>
      <input id="day" {...register('deliverOn', { valueAsDate: true })} />
      <output htmlFor="day">{errors.deliverOn?.message}</output>
      {fields.map(({ id }, index) => (
        <fieldset key={id}>
          <input id={`item${index}`} {...register(`lines.${index}.item`)} />
          <output htmlFor={`item${index}`}>{errors.lines?.[index]?.item?.message}</output>
          <input
            id={`price${index}`}
            {...register(`lines.${index}.price`, { valueAsNumber: true })}
          />
          <output htmlFor={`price${index}`}>{errors.lines?.[index]?.price?.message}</output>
        </fieldset>
      ))}
    </form>
  )
}
