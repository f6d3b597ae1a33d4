openapi: 3.1.0
info: { title: Shop, version: "1" }
paths:
  /orders:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Order" }
      responses:
        200: { description: The order was placed. }
components:
  schemas:
    Order:
      type: object
      required: [id, customer, deliverOn, lines]
      properties:
        id: { type: integer, readOnly: true }
        customer:
          type: object
          required: [email]
          properties:
            email: { type: string, format: email }
        deliverOn: { type: string, format: date }
        lines:
          type: array
          items: { $ref: "#/components/schemas/Line" }
    Line:
      type: object
      required: [item, price]
      properties:
        item: { type: string, minLength: 1 }
        price: { type: string, format: decimal, pattern: '^\d+\.\d\d$' }
