import { useForm } from '@tanstack/react-form'
import { type Client, type OrderInputModel, schemasOf } from './shop/index'

interface InputProps<Value> {
  id: string
  field: {
    handleChange(value: NoInfer<Value>): void
    state: { value: Value; meta: { errors: ({ message: string } | undefined)[] } }
  }
  read(text: string): NoInfer<Value>
}

function Input<Value>({ id, field, read }: InputProps<Value>) {
  return (
    <>
      <input id={id} onChange={(event) => field.handleChange(read(event.target.value))} />
      <output htmlFor={id}>{field.state.meta.errors[0]?.message}</output>
    </>
  )
}

export function OrderForm({ client }: { client: Client }) {
  const line = { item: '', price: 0 }
  const defaultValues: OrderInputModel = {
    customer: { email: '' },
    deliverOn: new Date(Number.NaN),
    lines: [line, line],
  }
  const { body } = schemasOf(client.orders.POST)
  const form = useForm({
    defaultValues,
    validators: { onChange: body },
    onSubmit: ({ value }) => client.orders.POST({ body: value }),
  })

  // @ts-expect-error The schema does not fit a form of another type.
  useForm({ defaultValues: { deliverOn: '' }, validators: { onChange: body } })

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault()
        form.handleSubmit()
      }}
    >
      <form.Field name="customer.email">
        {(field) => <Input id="email" field={field} read={String} />}
      </form.Field>
      <form.Field name="deliverOn">
        {(field) => <Input id="day" field={field} read={(text) => new Date(text)} />}
      </form.Field>
      {[0, 1].map((index) => (
        <fieldset key={index}>
          <form.Field name={`lines[${index}].item`}>
            {(field) => <Input id={`item${index}`} field={field} read={String} />}
          </form.Field>
          <form.Field name={`lines[${index}].price`}>
            {(field) => <Input id={`price${index}`} field={field} read={Number} />}
          </form.Field>
        </fieldset>
      ))}
    </form>
  )
}
